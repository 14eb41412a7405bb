# What do GEM's grenade count and the hybrid GA's three rates do? Each is swept alone, with the others as the paper
# advises, and every run makes the same number of cliques. docs/findings.md has the answers. To make them again:
#   ./cliquebench instances fetch dimacs
#   ./cliquebench bench --experiment experiments/four-parameters.yaml --quick -f 3 keller5
instances: [
  brock200_2, brock400_2, brock800_2, C250.9, C500.9, C1000.9, DSJC1000.5, gen200_p0.9_44, gen400_p0.9_55, hamming10-4,
  keller5, MANN_a27, p_hat1500-1, san400_0.7_3, san1000, sanr200_0.9
]
renumber: true
runs: 30
# The hybrid GA gets more generations than the budget allows. GEM starts again if all its grenades are abandoned.
budget: {maxSteps: 10000, restart: true}
solvers:
  - solver: gem
    parameters: {grenades: [1, 2, 5, 10, 20, 50, 100, 200]}
  - solver: hga
    parameters:
      <<: &paper {generations: 100000}
      mutationRate: [0, 0.01, 0.05, 0.1, 0.2, 0.5, 1]
  - {solver: hga, parameters: {<<: *paper, migrationRate: [0, 0.01, 0.05, 0.2, 0.5, 1]}}
  - {solver: hga, parameters: {<<: *paper, sigmaShare: [0, 3, 10, 50, 100, 200, 1000]}}
views:
  - {name: Grenade count, select: gem, figure: grenades}
  - {name: "Grenade count, with a fifth of the work", select: gem, at: 2000steps}
  - {name: Mutation rate, select: hga migrationRate=0.1 sigmaShare=20, figure: mutation-rate}
  - {name: Migration rate, select: hga mutationRate=0.01 sigmaShare=20, figure: migration-rate}
  - {name: Sharing radius, select: hga mutationRate=0.01 migrationRate=0.1, figure: sigma-share}
