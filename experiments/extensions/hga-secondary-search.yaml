# The hybrid GA's future work: a local search of its own for the second population.
# Both arms are the paper's reading (see papers/hga.yaml), and make 9,000 cliques.
name: hga-secondary-search
instances: [keller5, hamming10-4, "gnp-300-0.8-{1..3}"]
runs: 30
budget: {maxSteps: 9000}
solvers:
  - solver: hga
    parameters: {secondarySize: 1, generations: 100000, secondaryMoves: [0, 10]}
