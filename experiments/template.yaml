# An experiment. Check it with 'cliquebench run FILE --dry-run', and run it without that option.
# A list of values is swept, and lists multiply. The results go to results/NAME, where NAME is this file's.

# Names, paths relative to this file, or patterns in quotes. 'cliquebench instances list' shows the names.
instances: [keller5, "gnp-300-0.8-{1..2}"]

problem: clique  # or independent-set, vertex-cover, k-plex, co-k-plex (with k: 2)
weights: file    # or unit, mod200, uniform:1:100:7

runs: 10  # for each instance and configuration
seed: 1

# With steps alone, the runs are the same on every machine. There are also timeLimit: 10s and stopAtBestKnown: true.
budget: {maxSteps: 3000, restart: true}

# 'cliquebench solvers NAME' lists a solver's parameters.
solvers:
  - tabu
  - solver: hga
    parameters:
      population: [20, 100]
      mutationRate: {from: 0.001, to: 0.1, steps: 3, scale: log}
    # Instead of the whole grid:
    # sample: {method: latin-hypercube, size: 20}

# For 'cliquebench run FILE --slurm':
# slurm: {partition: main, account: lab, time: 2h, memory: 4G, concurrency: 50}
