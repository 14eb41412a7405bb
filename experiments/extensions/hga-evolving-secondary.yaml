# The hybrid GA's future work: a second population that evolves.
# Both arms are the paper's reading (see papers/hga.yaml), and make 9,000 cliques.
name: hga-evolving-secondary
instances: [keller5, hamming10-4, "gnp-300-0.8-{1..3}"]
runs: 30
budget: {maxSteps: 9000}
solvers:
  - solver: hga
    parameters: {secondarySize: 1, generations: 100000, evolveSecondary: [false, true]}
