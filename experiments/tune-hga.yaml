# Tunes the hybrid GA at a fixed number of steps. The defaults that it must beat are the paper's settings.
name: hga
instances: ["gnp-400-0.9-{1..2}", "irregular-400-0.8-{1..2}", gnp-500-0.7-1, keller5]
runs: 10
budget: {maxSteps: 3000, restart: true}
solvers:
  - solver: hga
    parameters:
      population: [10, 20, 50, 100]
      mutationRate: [0.002, 0.01, 0.05]
      migrationRate: [0, 0.1, 0.5]
      sigmaShare: [0, 7, 20]
tune:
  runs: 1000
  holdOut: [gnp-450-0.9-3, irregular-450-0.8-3, gnp-600-0.75-3, hamming10-4]
