# Finds the tuned hga of ../five-papers.yaml, on graphs that are not in that study, at a budget between its two.
name: five-papers-hga
instances: [
  brock400_4, brock800_4, gen400_p0.9_65, gnp-800-0.9-1, hamming8-4, p_hat500-3, p_hat1000-3, san200_0.9_2, san400_0.7_2,
  frb35-17-2, frb40-19-2, frb50-23-2
]
weights: [file, mod200]
renumber: true
budget: {cpuLimit: 160ms, restart: true}
solvers:
  - solver: hga
    parameters:
      population: {from: 2, to: 200, scale: log}
      generations: {from: 10, to: 10000, scale: log}
      mutationRate: {from: 0.001, to: 0.5, scale: log}
      migrationRate: {from: 0, to: 0.5}
      sigmaShare: [0, 3, 10, 20, 50, 100, 200]
      relaxedVertices: {from: 0, to: 10}
tune:
  runs: 1000
  default: {population: 100, generations: 50, mutationRate: 0.01, migrationRate: 0.1, sigmaShare: 20, relaxedVertices: 3}
