instances: [gnp-60-0.7-1]
runs: 3
budget: {maxSteps: 20}
solvers: [{solver: greedy, parameters: {draws: [1, 4]}}, tabu]
