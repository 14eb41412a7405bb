paper: gem
title: Pallantla, Grenade Explosion Method for Maximum Weight Clique Problem
headlines:
  - claim: GEM beats WT-HSS, the best earlier method, on coding graphs and on random graphs.
    inconclusive: All nine settings of WT-HSS are assumed, and it gets as few as a sixtieth of GEM's evaluations.
    restsOn:
      - table: Graph 4.3
        says: On {graphs} coding graphs GEM averages {ours}% of the best-known weight, and our reconstruction of WT-HSS {theirs}%.
      - table: Graph 4.1
        says: Of {graphs} random graphs they solve {ours}% and {theirs}%.
      - {table: "Graph 4.3, equal work", aside: true, says: "At equal work, the coding graphs give {ours}% and {theirs}%."}
  - claim: GEM is effective on the benchmark graphs, as its Table 4.3 shows.
    restsOn:
      table: Table 4.3
      measure: mean
      orBetter: true
      says: Our runs bear out {upheld} of its {rows} mean weights, and a proof rules out {impossible}.
studies:
  - name: codes
    assumed:
      grenades: 50 is the paper's. The other counts of its Graphs 4.4 and 4.5 are not in its text.
    experiment:
      instances: &codes [
        11-4-4, 12-4-6, 14-4-7, 14-6-6, 16-4-5, 16-8-8, 17-4-4, 17-6-6, 19-4-6, 19-8-8, 20-6-5, 20-6-6,
        20-8-10, 21-10-9, 22-10-10
      ]
      runs: 20
      budget: {stopAtBestKnown: true}
      solvers:
        - solver: gem
          parameters:
            <<: &reading {replaceAbandoned: false, shrapnel: 50, borrowProbability: 0.1, borrowedVertices: 2}
            grenades: [10, 25, 50, 100]
        - wt-hss
    quick: &quick
      instances: [11-4-4, 12-4-6, 14-4-7, 16-4-5, 16-8-8, 17-4-4, 20-6-5]
      runs: 3
      solvers:
        - {solver: gem, parameters: {<<: *reading, grenades: [10, 50]}}
        - {solver: wt-hss, parameters: {generations: 2000}}
    calibration:
      table: Table 4.3
      fit: mean
      experiment:
        instances: [11-4-4, 14-4-7, 16-4-5, 17-4-4, 19-4-6, 20-8-10, 22-10-10]
        seed: 1000
        solvers:
          # A fixed radius of 1, as in Table 3.1.
          - solver: gem
            parameters: {replaceAbandoned: false, shrapnel: [10, 50], borrowProbability: [0.1, 0.5, 0.9], borrowedVertices: [2, 8]}
          # A radius that shrinks, as in section 3.2. A larger one keeps small cliques from moving, which is slow to run.
          - solver: gem
            parameters:
              <<: &shrinking {replaceAbandoned: false, borrowedVertices: 2, shrinkTerritory: true}
              territoryRadius: [4, 8, 30]
              shrapnel: 10
          - {solver: gem, parameters: {<<: *shrinking, territoryRadius: 4}}
          - {solver: gem, parameters: {<<: *shrinking, territoryRadius: [4, 8], ownTerritory: true}}
    readings:
      gem: &readings
        - {replaceAbandoned: true}
        - {shrapnel: 10}
        - {borrowProbability: 0.5}
        - {borrowedVertices: 8}
        - {shrinkTerritory: true, territoryRadius: 8, shrapnel: 10}
      wt-hss: {generations: 100000}
    parameters:
      table: Table 3.1
      caption: Parameters
      rows:
        - [Number of grenades, 50, grenades]
        - [R_t, 1, territoryRadius]
        - [P_ad, 0.60, greedyProbability]
        - [P_delall, 0.50, deleteAllProbability]
        - [C_f, 1.10, repairFactor]
    tables:
      - table: Table 4.3
        of: {solver: gem, grenades: 50}
        caption: GEM on Östergård's coding graphs
        note: >-
          The last two rows are printed as 20-10-9 and 20-10-10, with the sizes of these graphs. Times are seconds, on
          different machines; our runs stop at the best-known value. The territory radius is fixed at 1, as in Table 3.1.
          Section 3.2 shrinks it instead, but no starting radius that was tried (4, 8 and 30) fits better. One of 30 solves
          17-6-6 in nearly every run, and then mostly misses 17-4-4, 20-8-10 and 22-10-10, whose cliques are small.
        judge: {optimum: optimum, best: best, mean: mean, percentOptimal: percentOptimal}
        beside: {vertices: vertices, stdDev: stdDev, seconds: seconds}
        printedRuns: 20
        columns: [instance, vertices, optimum, best, mean, stdDev, percentOptimal, seconds]
        headings: [Instance, n, opt, Best, Avg, St.Dev, "%opt", Time]
        rows:
          - [11-4-4, 150, 34, 34, 34.00, 0.00, 100, 0.029]
          - [12-4-6, 230, 110, 110, 110.00, 0.00, 100, 0.4875]
          - [14-4-7, 223, 282, 282, 280.299, 4.1605, 75, 1.5025]
          - [14-6-6, 807, 42, 42, 42.00, 0.00, 100, 0.204]
          - [16-4-5, 156, 322, 322, 322.00, 0.00, 100, 0.2905]
          - [16-8-8, 2246, 30, 30, 30.00, 0.00, 100, 0.041]
          - [17-4-4, 132, 156, 156, 156.00, 0.00, 100, 0.032]
          - [17-6-6, 558, 70, 70, 70.00, 0.00, 100, 1.087]
          - [19-4-6, 263, 1448, 1448, 1448.00, 0.00, 100, 0.958]
          - [19-8-8, 2124, 62, 62, 62.00, 0.00, 100, 0.9015]
          - [20-6-5, 1302, 83, 83, 83.00, 0.00, 100, 0.0645]
          - [20-6-6, 1490, 190, 190, 189.00, 3.00, 90, 10.7115]
          - [20-8-10, 2510, 83, 83, 83.00, 0.00, 100, 0.065]
          - [21-10-9, 5098, 26, 26, 26.00, 0.00, 100, 0.5615]
          - [22-10-10, 8914, 46, 46, 46.00, 0.00, 100, 1.7015]
    claims:
      - table: Graph 4.3
        claim: GEM's mean weight is higher than that of WT-HSS (our reconstruction, at its assumed length)
        of: {solver: gem, grenades: 50}
        against: {solver: wt-hss}
        figure: {name: graph-4-3, x: solver, y: clique weight (% of the best known)}
      # The paper gives no margins. These are ours.
      - table: Graph 4.4
        claim: With 50 grenades the share of optimal runs is close to the best
        of: {grenades: 50}
        against: {solver: gem}
        more: success
        margin: 5
        figure: {name: graph-4-4, x: grenades, y: runs at the best-known value (%)}
      - table: Graph 4.5
        claim: With 50 grenades the mean weight is close to the best
        of: {grenades: 50}
        against: {solver: gem}
        margin: 1
        figure: {name: graph-4-5, x: grenades, y: clique weight (% of the best known)}

  # More grenades are more work, and GEM does more than our WT-HSS. Here each makes the same number of cliques.
  - name: equal-work
    assumed:
      grenades: As in the study codes.
    departures:
      budget: The paper does not compare at equal work.
    experiment:
      instances: *codes
      runs: 20
      budget: {maxSteps: 50000, stopAtBestKnown: true}
      solvers:
        - {solver: gem, parameters: {<<: *reading, grenades: [10, 25, 50, 100]}}
        - {solver: wt-hss, parameters: {generations: 50000}}
    quick: {<<: *quick, budget: {maxSteps: 2000, stopAtBestKnown: true}}
    readings: {gem: [{shrapnel: 10}, {borrowProbability: 0.5}, {borrowedVertices: 8}]}
    claims:
      - table: Graph 4.3, equal work
        shownIn: Graph 4.3
        claim: At equal work, GEM's mean weight is higher than that of WT-HSS (our reconstruction)
        of: {solver: gem, grenades: 50}
        against: {solver: wt-hss}
      - table: Graph 4.4, equal work
        shownIn: Graph 4.4
        claim: At equal work, the share of optimal runs with 50 grenades is close to the best
        of: {grenades: 50}
        against: {solver: gem}
        more: success
        margin: 5
      - table: Graph 4.5, equal work
        shownIn: Graph 4.5
        claim: At equal work, the mean weight with 50 grenades is close to the best
        of: {grenades: 50}
        against: {solver: gem}
        margin: 1

  - name: normal
    assumed:
      instances: The paper's own random graphs are not available.
      weights: The range of the weights is not given.
    optima: recorded
    experiment:
      instances:
        - "gnp-{100,200,300}-{0.10,0.20,0.30,0.40,0.50,0.60,0.70,0.80}-{1..20}"
        - "gnp-100-{0.90,0.95}-{1..20}"
      weights: uniform:1:10:1
      runs: 1
      budget: {stopAtBestKnown: true}
      solvers: [{solver: gem, parameters: *reading}, wt-hss]
    quick:
      instances: "gnp-100-{0.10,0.50,0.90}-{1..20}"
    readings: {gem: *readings}
    tables:
      - table: Table 4.1
        caption: GEM and WT-HSS on normal random graphs
        note: &percentages >-
          The text calls each percentage the share of 20 graphs that were solved, but some can only be a mean ratio to the
          optimum. GEM's are judged as both, and ours for WT-HSS is the mean ratio. The graphs are our own.
        of: {solver: gem}
        judge: {percentOptimal: GEM, meanRatio: GEM}
        printedRuns: 20
        columns: &normal-columns [name, instance, vertices, density, GEM, WT-HSS]
        headings: ["", "", N, Density, GEM % optimal, WT-HSS % optimal]
        rows: &normal-rows
          - ["n=100 p=0.10", "gnp-100-0.10-{1..20}", 100, 0.10, 100.00, 100.00]
          - ["n=100 p=0.20", "gnp-100-0.20-{1..20}", 100, 0.20, 100.00, 100.00]
          - ["n=100 p=0.30", "gnp-100-0.30-{1..20}", 100, 0.30, 100.00, 100.00]
          - ["n=100 p=0.40", "gnp-100-0.40-{1..20}", 100, 0.40, 100.00, 100.00]
          - ["n=100 p=0.50", "gnp-100-0.50-{1..20}", 100, 0.50, 100.00, 100.00]
          - ["n=100 p=0.60", "gnp-100-0.60-{1..20}", 100, 0.60, 100.00, 100.00]
          - ["n=100 p=0.70", "gnp-100-0.70-{1..20}", 100, 0.70, 100.00, 100.00]
          - ["n=100 p=0.80", "gnp-100-0.80-{1..20}", 100, 0.80, 100.00, 100.00]
          - ["n=100 p=0.90", "gnp-100-0.90-{1..20}", 100, 0.90, 100.00, 99.94]
          - ["n=100 p=0.95", "gnp-100-0.95-{1..20}", 100, 0.95, 100.00, 99.98]
          - ["n=200 p=0.10", "gnp-200-0.10-{1..20}", 200, 0.10, 100.00, 100.00]
          - ["n=200 p=0.20", "gnp-200-0.20-{1..20}", 200, 0.20, 100.00, 100.00]
          - ["n=200 p=0.30", "gnp-200-0.30-{1..20}", 200, 0.30, 100.00, 100.00]
          - ["n=200 p=0.40", "gnp-200-0.40-{1..20}", 200, 0.40, 100.00, 100.00]
          - ["n=200 p=0.50", "gnp-200-0.50-{1..20}", 200, 0.50, 100.00, 100.00]
          - ["n=200 p=0.60", "gnp-200-0.60-{1..20}", 200, 0.60, 100.00, 100.00]
          - ["n=200 p=0.70", "gnp-200-0.70-{1..20}", 200, 0.70, 100.00, 99.92]
          - ["n=200 p=0.80", "gnp-200-0.80-{1..20}", 200, 0.80, 100.00, 99.91]
          - ["n=300 p=0.10", "gnp-300-0.10-{1..20}", 300, 0.10, 100.00, 100.00]
          - ["n=300 p=0.20", "gnp-300-0.20-{1..20}", 300, 0.20, 100.00, 100.00]
          - ["n=300 p=0.30", "gnp-300-0.30-{1..20}", 300, 0.30, 100.00, 100.00]
          - ["n=300 p=0.40", "gnp-300-0.40-{1..20}", 300, 0.40, 100.00, 100.00]
          - ["n=300 p=0.50", "gnp-300-0.50-{1..20}", 300, 0.50, 100.00, 100.00]
          - ["n=300 p=0.60", "gnp-300-0.60-{1..20}", 300, 0.60, 99.91, 99.86]
          - ["n=300 p=0.70", "gnp-300-0.70-{1..20}", 300, 0.70, 100.00, 99.15]
          - ["n=300 p=0.80", "gnp-300-0.80-{1..20}", 300, 0.80, 99.80, 99.39]
      - table: Table 4.1, WT-HSS
        shownIn: Table 4.1
        of: {solver: wt-hss}
        judge: {meanRatio: WT-HSS}
        printedRuns: 20
        notComparable: our WT-HSS is a reconstruction
        columns: *normal-columns
        rows: *normal-rows
    claims:
      - table: Graph 4.1
        claim: GEM solves more of the normal random graphs than WT-HSS (our reconstruction)
        of: {solver: gem}
        against: {solver: wt-hss}
        more: success

  - name: irregular
    assumed:
      instances: The irregular generator is not described. Ours gives each vertex its own edge probability.
      weights: The range of the weights is not given.
    optima: recorded
    experiment:
      instances:
        - "irregular-{100,200,300}-{0.10,0.20,0.30,0.40,0.50,0.60,0.70,0.80}-{1..20}"
        - "irregular-100-{0.90,0.95}-{1..20}"
      weights: uniform:1:10:1
      runs: 1
      budget: {stopAtBestKnown: true}
      solvers: [{solver: gem, parameters: *reading}, wt-hss]
    quick:
      instances: "irregular-100-{0.10,0.50,0.90}-{1..20}"
    readings: {gem: *readings}
    tables:
      - table: Table 4.2
        caption: GEM and WT-HSS on irregular random graphs
        note: *percentages
        of: {solver: gem}
        judge: {percentOptimal: GEM, meanRatio: GEM}
        printedRuns: 20
        notComparable: our irregular graphs are a substitute
        columns: &irregular-columns [name, instance, vertices, density, GEM, WT-HSS]
        headings: ["", "", N, Density, GEM % optimal, WT-HSS % optimal]
        rows: &irregular-rows
          - ["n=100 p=0.10", "irregular-100-0.10-{1..20}", 100, 0.10, 100.00, 100.00]
          - ["n=100 p=0.20", "irregular-100-0.20-{1..20}", 100, 0.20, 100.00, 100.00]
          - ["n=100 p=0.30", "irregular-100-0.30-{1..20}", 100, 0.30, 100.00, 100.00]
          - ["n=100 p=0.40", "irregular-100-0.40-{1..20}", 100, 0.40, 100.00, 100.00]
          - ["n=100 p=0.50", "irregular-100-0.50-{1..20}", 100, 0.50, 100.00, 100.00]
          - ["n=100 p=0.60", "irregular-100-0.60-{1..20}", 100, 0.60, 100.00, 100.00]
          - ["n=100 p=0.70", "irregular-100-0.70-{1..20}", 100, 0.70, 100.00, 100.00]
          - ["n=100 p=0.80", "irregular-100-0.80-{1..20}", 100, 0.80, 100.00, 100.00]
          - ["n=100 p=0.90", "irregular-100-0.90-{1..20}", 100, 0.90, 100.00, 100.00]
          - ["n=100 p=0.95", "irregular-100-0.95-{1..20}", 100, 0.95, 100.00, 100.00]
          - ["n=200 p=0.10", "irregular-200-0.10-{1..20}", 200, 0.10, 100.00, 100.00]
          - ["n=200 p=0.20", "irregular-200-0.20-{1..20}", 200, 0.20, 100.00, 100.00]
          - ["n=200 p=0.30", "irregular-200-0.30-{1..20}", 200, 0.30, 100.00, 100.00]
          - ["n=200 p=0.40", "irregular-200-0.40-{1..20}", 200, 0.40, 100.00, 100.00]
          - ["n=200 p=0.50", "irregular-200-0.50-{1..20}", 200, 0.50, 100.00, 100.00]
          - ["n=200 p=0.60", "irregular-200-0.60-{1..20}", 200, 0.60, 100.00, 100.00]
          - ["n=200 p=0.70", "irregular-200-0.70-{1..20}", 200, 0.70, 100.00, 100.00]
          - ["n=200 p=0.80", "irregular-200-0.80-{1..20}", 200, 0.80, 100.00, 100.00]
          - ["n=300 p=0.10", "irregular-300-0.10-{1..20}", 300, 0.10, 100.00, 100.00]
          - ["n=300 p=0.20", "irregular-300-0.20-{1..20}", 300, 0.20, 100.00, 100.00]
          - ["n=300 p=0.30", "irregular-300-0.30-{1..20}", 300, 0.30, 100.00, 100.00]
          - ["n=300 p=0.40", "irregular-300-0.40-{1..20}", 300, 0.40, 100.00, 100.00]
          - ["n=300 p=0.50", "irregular-300-0.50-{1..20}", 300, 0.50, 100.00, 100.00]
          - ["n=300 p=0.60", "irregular-300-0.60-{1..20}", 300, 0.60, 100.00, 100.00]
          - ["n=300 p=0.70", "irregular-300-0.70-{1..20}", 300, 0.70, 100.00, 100.00]
          - ["n=300 p=0.80", "irregular-300-0.80-{1..20}", 300, 0.80, 100.00, 100.00]
      - table: Table 4.2, WT-HSS
        shownIn: Table 4.2
        of: {solver: wt-hss}
        judge: {meanRatio: WT-HSS}
        printedRuns: 20
        notComparable: our WT-HSS is a reconstruction
        columns: *irregular-columns
        rows: *irregular-rows
    claims:
      # "The same" is a claim each way. The margin is ours.
      - table: Graph 4.2
        claim: GEM solves as many of the irregular graphs (our substitute) as WT-HSS (our reconstruction)
        of: {solver: gem}
        against: {solver: wt-hss}
        more: success
        margin: 1
      - table: Graph 4.2, WT-HSS
        shownIn: Graph 4.2
        claim: WT-HSS (our reconstruction) solves as many of the irregular graphs (our substitute) as GEM
        of: {solver: wt-hss}
        against: {solver: gem}
        more: success
        margin: 1
