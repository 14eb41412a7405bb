instances: [keller4]
runs: 3
budget: {maxSteps: 200}
solvers: {solver: hga, parameters: {population: [10, 20]}}
