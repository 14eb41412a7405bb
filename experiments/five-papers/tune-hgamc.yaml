# Finds the tuned hgamc of ../five-papers.yaml, on graphs that are not in that study, at a budget between its two.
name: five-papers-hgamc
instances: [
  brock400_4, brock800_4, gen400_p0.9_65, gnp-800-0.9-1, hamming8-4, p_hat500-3, p_hat1000-3, san200_0.9_2, san400_0.7_2,
  frb35-17-2, frb40-19-2, frb50-23-2
]
weights: file
renumber: true
budget: {cpuLimit: 160ms, restart: true}
solvers:
  - solver: hgamc
    parameters:
      population: {from: 10, to: 500, scale: log}
      stagnancy: {from: 20, to: 5000, scale: log}
      offspringSelectProbability: {from: 0, to: 1.0}
      lastMutationRate: {from: 0.005, to: 0.2, scale: log}
      scalingRatio: {from: 1, to: 16, scale: log}
tune: {runs: 1000}
