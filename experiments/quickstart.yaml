# A first study: which of four parameters matter, and how should they be set?
# These graphs are generated, so nothing needs downloading. The last five have weights.
name: quickstart
instances: [keller5, hamming10-4, MANN_a27, 12-4-6, 14-4-7, 16-4-5, 17-6-6, 19-4-6]
runs: 20
seed: 1
# Equal steps for every configuration. A step makes one maximal clique.
budget: {maxSteps: 10000, restart: true}
solvers:
  - solver: gem
    parameters: {grenades: [10, 25, 50], shrapnel: 10}
  - solver: hga
    parameters:
      mutationRate: [0.001, 0.01, 0.1]
      migrationRate: [0, 0.1]
      sigmaShare: [0, 20]
