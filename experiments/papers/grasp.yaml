# The proposal has no results. This is the study that it proposes, measured against the best-known values.
# A co-k-plex of the complement is a k-plex of the graph, for which those values are published.
paper: grasp
title: Greedy Randomized Adaptive Search Procedure (a thesis proposal on the maximum co-k-plex)
headlines:
  - claim: GRASP can find large co-k-plexes, which are sets of vertices that each have fewer than k neighbours in the set.
    restsOn:
      table: [k = 1, k = 2, k = 3, k = 4, k = 5]
      says: >-
        This is a proposal, and prints no results. Our GRASP reaches the best-known value on {solved} of {rows} DIMACS
        problems, and is {ours}% short of it on average.
  - claim: GRASP can be applied to stock market graphs.
    restsOn:
      table: [
        "Market co-k-plexes, k = 1", "Market co-k-plexes, k = 2", "Market co-k-plexes, k = 3", "Market co-k-plexes, k = 4",
        "Market co-k-plexes, k = 5", "Market k-plexes, k = 1", "Market k-plexes, k = 2", "Market k-plexes, k = 3",
        "Market k-plexes, k = 4", "Market k-plexes, k = 5"
      ]
      says: The proposal only plans this. On graphs from real prices, ours reaches the best-known value on {solved} of {rows} problems.
studies:
  - name: dimacs
    assumed:
      instances: DIMACS graphs of many families that have published values for every k.
      runs: Not given.
      budget: Stopping at the best-known value saves time.
    experiment:
      instances: [
        brock400_4, brock800_4, c-fat200-5, C125.9, C250.9, C500.9, DSJC500.5, gen200_p0.9_44, hamming6-4,
        hamming8-4, hamming10-4, johnson8-4-4, johnson16-2-4, johnson32-2-4, keller5, MANN_a9, p_hat700-1,
        san200_0.7_2, sanr200_0.7
      ]
      problem: co-k-plex
      complement: true
      k: [1, 2, 3, 4, 5]
      runs: 10
      budget: {stopAtBestKnown: true}
      solvers: grasp
    quick:
      runs: 2
      solvers: {solver: grasp, parameters: {iterations: 50}}
    tables:
      - table: k = 1
        of: {solver: grasp, k: 1}
        judge: {gap: best known}
        columns: [instance, best known]
        headings: [Graph, Best-known k-plex]
        rows: &graphs
          - [brock400_4, known]
          - [brock800_4, known]
          - [c-fat200-5, known]
          - [C125.9, known]
          - [C250.9, known]
          - [C500.9, known]
          - [DSJC500.5, known]
          - [gen200_p0.9_44, known]
          - [hamming6-4, known]
          - [hamming8-4, known]
          - [hamming10-4, known]
          - [johnson8-4-4, known]
          - [johnson16-2-4, known]
          - [johnson32-2-4, known]
          - [keller5, known]
          - [MANN_a9, known]
          - [p_hat700-1, known]
          - [san200_0.7_2, known]
          - [sanr200_0.7, known]
      - table: k = 2
        of: {solver: grasp, k: 2}
        judge: {gap: best known}
        columns: [instance, best known]
        headings: [Graph, Best-known k-plex]
        rows: *graphs
      - table: k = 3
        of: {solver: grasp, k: 3}
        judge: {gap: best known}
        columns: [instance, best known]
        headings: [Graph, Best-known k-plex]
        rows: *graphs
      - table: k = 4
        of: {solver: grasp, k: 4}
        judge: {gap: best known}
        columns: [instance, best known]
        headings: [Graph, Best-known k-plex]
        rows: *graphs
      - table: k = 5
        of: {solver: grasp, k: 5}
        judge: {gap: best known}
        columns: [instance, best known]
        headings: [Graph, Best-known k-plex]
        rows: *graphs

  # Section 5.2 plans to apply it to stock market graphs. docs/instances.md says where these come from.
  - name: market-co-k-plexes
    assumed:
      instances: The proposal names no market or threshold. At a low threshold, a co-k-plex is a set of stocks that hardly move together.
      runs: Not given.
      budget: Stopping at the best-known value saves time.
    experiment:
      instances: [market-0.1, market-0.2, market-0.3]
      problem: co-k-plex
      k: [1, 2, 3, 4, 5]
      runs: 10
      budget: {stopAtBestKnown: true}
      solvers: grasp
    quick:
      runs: 2
      solvers: {solver: grasp, parameters: {iterations: 50}}
    tables:
      - table: Market co-k-plexes, k = 1
        of: {solver: grasp, k: 1}
        judge: {gap: best known}
        columns: [instance, best known]
        headings: [Graph, Best-known co-k-plex]
        rows: &market-co-k-plexes [[market-0.1, known], [market-0.2, known], [market-0.3, known]]
      - table: Market co-k-plexes, k = 2
        of: {solver: grasp, k: 2}
        judge: {gap: best known}
        columns: [instance, best known]
        headings: [Graph, Best-known co-k-plex]
        rows: *market-co-k-plexes
      - table: Market co-k-plexes, k = 3
        of: {solver: grasp, k: 3}
        judge: {gap: best known}
        columns: [instance, best known]
        headings: [Graph, Best-known co-k-plex]
        rows: *market-co-k-plexes
      - table: Market co-k-plexes, k = 4
        of: {solver: grasp, k: 4}
        judge: {gap: best known}
        columns: [instance, best known]
        headings: [Graph, Best-known co-k-plex]
        rows: *market-co-k-plexes
      - table: Market co-k-plexes, k = 5
        of: {solver: grasp, k: 5}
        judge: {gap: best known}
        columns: [instance, best known]
        headings: [Graph, Best-known co-k-plex]
        rows: *market-co-k-plexes

  - name: market-k-plexes
    assumed:
      instances: The proposal names no market or threshold. At a high threshold, a k-plex is a set of stocks that move together.
      runs: Not given.
      budget: Stopping at the best-known value saves time.
    experiment:
      instances: [market-0.4, market-0.5, market-0.6]
      problem: k-plex
      k: [1, 2, 3, 4, 5]
      runs: 10
      budget: {stopAtBestKnown: true}
      solvers: grasp
    quick:
      runs: 2
      solvers: {solver: grasp, parameters: {iterations: 50}}
    tables:
      - table: Market k-plexes, k = 1
        of: {solver: grasp, k: 1}
        judge: {gap: best known}
        columns: [instance, best known]
        headings: [Graph, Best-known k-plex]
        rows: &market-k-plexes [[market-0.4, known], [market-0.5, known], [market-0.6, known]]
      - table: Market k-plexes, k = 2
        of: {solver: grasp, k: 2}
        judge: {gap: best known}
        columns: [instance, best known]
        headings: [Graph, Best-known k-plex]
        rows: *market-k-plexes
      - table: Market k-plexes, k = 3
        of: {solver: grasp, k: 3}
        judge: {gap: best known}
        columns: [instance, best known]
        headings: [Graph, Best-known k-plex]
        rows: *market-k-plexes
      - table: Market k-plexes, k = 4
        of: {solver: grasp, k: 4}
        judge: {gap: best known}
        columns: [instance, best known]
        headings: [Graph, Best-known k-plex]
        rows: *market-k-plexes
      - table: Market k-plexes, k = 5
        of: {solver: grasp, k: 5}
        judge: {gap: best known}
        columns: [instance, best known]
        headings: [Graph, Best-known k-plex]
        rows: *market-k-plexes
