instances: [keller4, gnp-60-0.7-1]
weights: mod10
runs: 2
budget: {maxSteps: 300}
solvers: [gem, hga, hgamc]
