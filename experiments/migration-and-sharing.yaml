# Do the hybrid GA's migration and sharing depend on each other? This runs all four combinations on the graphs of
# four-parameters.yaml, with ten times its evaluations. docs/findings.md has the answer. To make it again:
#   ./cliquebench instances fetch dimacs
#   ./cliquebench run experiments/migration-and-sharing.yaml
instances: [
  brock200_2, brock400_2, brock800_2, C250.9, C500.9, C1000.9, DSJC1000.5, gen200_p0.9_44, gen400_p0.9_55, hamming10-4,
  keller5, MANN_a27, p_hat1500-1, san400_0.7_3, san1000, sanr200_0.9
]
renumber: true
runs: 10
budget: {maxSteps: 100000}
solvers:
  - {solver: hga, parameters: {generations: 100000, migrationRate: [0, 0.1], sigmaShare: [0, 20]}}
views:
  - {name: Migration and sharing, select: hga}
