paper: small
title: A small paper
studies:
  - name: main
    optima: {maxSteps: 100000}
    experiment:
      instances: [keller4, gnp-40-0.5-1]
      runs: 5
      budget: {stopAtBestKnown: true}
      solvers: {solver: hga, parameters: {population: [4, 20], generations: 5}}
    calibration:
      table: Table 1
      fit: mean
      experiment: {instances: [keller4], seed: 1000}
    tables:
      - table: Table 1
        of: {population: 20}
        judge: {best: best, mean: average}
        printedRuns: 10
        columns: [instance, best, average]
        rows: [[keller4, 11, 10.5]]
    claims:
      - {table: Section 5, claim: A larger population finds larger cliques, of: {population: 20}, against: {solver: hga}}
