instances: ["gnp-50-0.7-{1..3}"]
weights: mod10
runs: 3
budget: {maxSteps: 30}
solvers: {solver: tabu, parameters: {tenure: {from: 2, to: 20}}}
tune: {runs: 50, default: {tenure: 1}}
