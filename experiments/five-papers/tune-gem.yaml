# Finds the tuned gem of ../five-papers.yaml, on graphs that are not in that study, at a budget between its two.
name: five-papers-gem
instances: [
  brock400_4, brock800_4, gen400_p0.9_65, gnp-800-0.9-1, hamming8-4, p_hat500-3, p_hat1000-3, san200_0.9_2, san400_0.7_2,
  frb35-17-2, frb40-19-2, frb50-23-2
]
weights: [file, mod200]
renumber: true
budget: {cpuLimit: 160ms, restart: true}
solvers:
  - solver: gem
    parameters:
      grenades: {from: 1, to: 100, scale: log}
      shrapnel: {from: 1, to: 100, scale: log}
      abandonAfter: {from: 5, to: 500, scale: log}
      greedyProbability: {from: 0, to: 1.0}
      borrowProbability: {from: 0, to: 1.0}
      replacedVertices: {from: 1, to: 8}
tune: {runs: 1000}
