# GEM's future work: an exact search over the union of a few grenades, at equal steps.
# Both arms are the paper's reading (see papers/gem.yaml).
name: gem-exact-union
instances: [14-4-7, 17-6-6, 19-4-6, keller5, hamming10-4]
runs: 30
budget: {maxSteps: 100000, stopAtBestKnown: true}
solvers:
  - {solver: gem, parameters: {unionGrenades: [0, 4]}}
