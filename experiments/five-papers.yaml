# Which of the five papers' algorithms is best, and how far is each from a modern solver? Every run gets the same CPU
# time. docs/findings.md has the answers. To make them again:
#   ./cliquebench instances fetch dimacs bhoslib
#   ./cliquebench run experiments/five-papers.yaml
instances: [
  brock200_2, brock400_2, brock800_2, C250.9, C500.9, C1000.9, c-fat500-5, DSJC500.5, DSJC1000.5, gen200_p0.9_44,
  gen400_p0.9_55, hamming10-4, johnson32-2-4, keller5, MANN_a27, MANN_a45, p_hat300-3, p_hat700-2, p_hat1500-1,
  san200_0.9_3, san400_0.7_3, san1000, sanr200_0.9, sanr400_0.7,
  frb30-15-1, frb35-17-1, frb40-19-1, frb45-21-1, frb50-23-1, frb53-24-1
]
weights: [file, mod200]
renumber: true
runs: 10
budget: {cpuLimit: 500ms, restart: true, stopAtBestKnown: true}
solvers:
  # The defaults are the algorithms that `reproduce` judges.
  - {label: GEM (paper), solver: gem}
  - {label: ELS (paper), solver: els}
  - {label: GRASP (paper), solver: grasp}
  - {label: HGA (paper), solver: hga}
  - {label: HGAMC (paper), solver: hgamc}
  # The winners of `tune` on the files in five-papers/. For ELS and GRASP, the paper's setting won.
  - label: GEM (tuned)
    solver: gem
    parameters:
      {grenades: 63, shrapnel: 2, abandonAfter: 251, greedyProbability: 0.997, borrowProbability: 0.45, replacedVertices: 8}
  - label: HGA (tuned)
    solver: hga
    parameters:
      {population: 18, generations: 852, mutationRate: 0.003556, migrationRate: 0.0551, sigmaShare: 3, relaxedVertices: 0}
  - label: HGAMC (tuned)
    solver: hgamc
    parameters:
      {population: 68, stagnancy: 100, offspringSelectProbability: 0.847, lastMutationRate: 0.03118, scalingRatio: 1}
  - pls
  - tabu
  - auto
views:
  - {name: "Unweighted, 500 ms", select: weights=file, baseline: auto, figure: head-to-head}
  - {name: "Weighted, 500 ms", select: weights=mod200, baseline: auto, figure: head-to-head}
  - {name: "Unweighted, 50 ms", select: weights=file, at: 50ms, baseline: auto, figure: head-to-head-short}
  - {name: "Weighted, 50 ms", select: weights=mod200, at: 50ms, baseline: auto, figure: head-to-head-short}
  - {name: "The five as published, unweighted, 500 ms", select: ["* (paper)", weights=file]}
  - {name: "The five as published, weighted, 500 ms", select: ["* (paper)", weights=mod200]}
  - {name: "The five as published, unweighted, 50 ms", select: ["* (paper)", weights=file], at: 50ms}
  - {name: "The five as published, weighted, 50 ms", select: ["* (paper)", weights=mod200], at: 50ms}
  - {name: "The five tuned, unweighted, 500 ms", select: ["* (tuned)", els, grasp, weights=file]}
  - {name: "The five tuned, weighted, 500 ms", select: ["* (tuned)", els, grasp, weights=mod200]}
  - {name: "The five tuned, unweighted, 50 ms", select: ["* (tuned)", els, grasp, weights=file], at: 50ms}
  - {name: "The five tuned, weighted, 50 ms", select: ["* (tuned)", els, grasp, weights=mod200], at: 50ms}
