# The winner of 'cliquebench tune'.
name: tuning-tuned
instances:
- {graph: gnp-50-0.7-1}
- {graph: gnp-50-0.7-3}
- {graph: gnp-50-0.7-2}
problem: [clique]
weights: [mod10]
complement: false
renumber: false
runs: 3
seed: 3
budget: {maxSteps: 30}
solvers:
- solver: tabu
  parameters: {tenure: 8}
