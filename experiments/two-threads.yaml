# The exact search on one thread and on two. Run it with --workers 1. It needs the DIMACS files.
name: two-threads
instances: [p_hat500-3, san1000]
weights: [unit, mod200]
renumber: true
runs: 10
solvers:
  - solver: exact
    parameters: {threads: [1, 2]}
