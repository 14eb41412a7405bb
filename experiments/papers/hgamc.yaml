paper: hgamc
title: Huang, Finding Maximum Clique with a Genetic Algorithm
headlines:
  - claim: HGAMC finds the maximum clique of more than 92% of the DIMACS graphs.
    restsOn:
      table: Abstract
      says: Some run finds the best-known clique on {solved} of {graphs} graphs, which is {ours}%.
  - claim: HGAMC is comparable to one of the best algorithms of its time, Marchiori's HGA.
    restsOn:
      - table: Section 5.2, HGA
        says: On {graphs} graphs its best cliques average {ours}% of the best-known size, and those printed for HGA {theirs}%.
      - table: Section 5.2, HGA's means
        says: The means are {ours}% and {theirs}%.
  - claim: HGAMC runs fast.
    untestable: The paper's times are from a machine of 2002, and cannot be compared with ours.
studies:
  - name: dimacs
    assumed:
      instances: The paper's 64 graphs are not listed. These are the 65 original DIMACS graphs no larger than keller6.
      budget: Stopping at the optimum saves time and changes no value.
    experiment:
      instances: &graphs "{brock200_1,brock200_2,brock200_3,brock200_4,brock400_1,brock400_2,brock400_3,\
        brock400_4,brock800_1,brock800_2,brock800_3,brock800_4,c-fat200-1,c-fat200-2,\
        c-fat200-5,c-fat500-1,c-fat500-2,c-fat500-5,c-fat500-10,hamming6-2,hamming6-4,\
        hamming8-2,hamming8-4,hamming10-2,hamming10-4,johnson8-2-4,johnson8-4-4,johnson16-2-4,\
        johnson32-2-4,keller4,keller5,keller6,MANN_a9,MANN_a27,MANN_a45,\
        p_hat300-1,p_hat300-2,p_hat300-3,p_hat500-1,p_hat500-2,p_hat500-3,p_hat700-1,\
        p_hat700-2,p_hat700-3,p_hat1000-1,p_hat1000-2,p_hat1000-3,p_hat1500-1,p_hat1500-2,\
        p_hat1500-3,san200_0.7_1,san200_0.7_2,san200_0.9_1,san200_0.9_2,san200_0.9_3,san400_0.5_1,\
        san400_0.7_1,san400_0.7_2,san400_0.7_3,san400_0.9_1,san1000,sanr200_0.7,sanr200_0.9,\
        sanr400_0.5,sanr400_0.7}"
      runs: 200
      budget: {stopAtBestKnown: true}
      solvers:
        solver: hgamc
        parameters:
          population: 500
          offspringSelectProbability: 0.5
          scalingRatio: 4
          stretchFitness: true
          tieReplacesParent: true
          wholeGraphDegrees: false
          updateDegrees: true
          degreeClasses: false
    quick: {runs: 2}
    calibration:
      table: Table 2
      fit: mean
      experiment:
        instances: &half [
          c-fat200-1, johnson16-2-4, keller4, keller5, hamming8-2, san200_0.7_1, san400_0.9_1, sanr400_0.5, brock200_1,
          brock800_1, p_hat700-1, p_hat1500-1, MANN_a45
        ]
        runs: 20
        seed: 1000
        solvers:
          # A tie replaces the parent, under three scalings: none below a ratio of 4, always to 4, and always to 16.
          - solver: hgamc
            parameters:
              <<: &ties {tieReplacesParent: true, degreeClasses: false, population: [100, 200, 500], offspringSelectProbability: [0.1, 0.5]}
              stretchFitness: [false, true]
          - {solver: hgamc, parameters: {<<: *ties, scalingRatio: 16}}
          # A tie displaces the worst member.
          - {solver: hgamc, parameters: {tieReplacesParent: false, stretchFitness: [false, true]}}
          # The other extractions, none of which comes near MANN_a45's mean.
          - {solver: hgamc, parameters: {degreeClasses: true, population: 200, updateDegrees: [true, false]}}
          - {solver: hgamc, parameters: {degreeClasses: true, population: 200, wholeGraphDegrees: true}}
    readings:
      hgamc:
        - {tieReplacesParent: false}
        - {population: 200, offspringSelectProbability: 0.1}
    tables:
      # A whole-number average is written with the one decimal that the tables otherwise have.
      - table: Table 1
        caption: Results of HGAMC
        note: Times are seconds, on different machines; our runs stop at the best-known value.
        beside: {vertices: vertices, edges: edges, optimum: bestKnown, seconds: seconds}
        of: {solver: hgamc}
        judge: {best: best, mean: mean}
        printedRuns: 200
        columns: [instance, vertices, edges, optimum, best, mean, seconds]
        headings: [Graph, Node, Edge, Max clique, Best, Avg. size, Avg. time]
        rows:
          - [c-fat200-1, 200, 1534, 12, 12, 12.0, 0.02]
          - [c-fat500-1, 500, 4459, 14, 14, 14.0, 0.12]
          - [johnson16-2-4, 120, 5460, 8, 8, 8.0, 0.04]
          - [johnson32-2-4, 496, 107880, 16, 16, 16.0, 0.32]
          - [keller4, 171, 9435, 11, 11, 11.0, 0.05]
          - [keller5, 776, 225990, 27, 27, 26.1, 2.32]
          - [keller6, 3361, 4619898, 59, 55, 53.2, 103.4]
          - [hamming10-2, 1024, 518656, 512, 512, 512.0, 67.69]
          - [hamming8-2, 256, 31616, 128, 128, 128.0, 3.54]
          - [san200_0.7_1, 200, 13930, 30, 30, 22.0, 0.1]
          - [san400_0.5_1, 400, 39900, 13, 13, 8.6, 0.2]
          - [san400_0.9_1, 400, 71820, 100, 100, 98.6, 0.96]
          - [sanr200_0.7, 200, 13868, 18, 18, 16.7, 0.08]
          - [sanr400_0.5, 400, 39900, 13, 13, 12.4, 0.22]
          - [san1000, 1000, 250500, 15, 10, 9.3, 1.02]
          - [brock200_1, 200, 14834, 21, 21, 18.2, 0.1]
          - [brock400_1, 400, 59723, 27, 25, 22.7, 0.24]
          - [brock800_1, 800, 207505, 23, 21, 20.3, 1.68]
          - [p_hat300-1, 300, 10933, 8, 8, 8.0, 0.12]
          - [p_hat500-1, 500, 31569, 9, 9, 8.8, 0.34]
          - [p_hat700-1, 700, 60999, 11, 11, 9.5, 0.54]
          - [p_hat1000-1, 1000, 122253, 10, 10, 9.6, 1.00]
          - [p_hat1500-1, 1500, 284923, 12, 12, 10.2, 2.78]
          - [MANN_a27, 378, 70551, 126, 126, 123.4, 0.70]
          - [MANN_a45, 1035, 533115, 345, 339, 336.2, 5.48]
      - table: Table 2
        caption: HGAMC beside other algorithms
        note: >-
          GAMC is quoted and not built. Ours for HGA is hga without migration and sharing. Our HGAMC is the closest to these
          means, on 13 of the graphs, of 23 readings: two rules for a child that ties with its parent, three fitness
          scalings, populations of 100 to 500, two chances of mutation and four extractions. The runs cannot tell it from
          16 of the others. Most of the error that remains is on p_hat700-1, p_hat1000-1, keller6 and san1000, where our
          means are above the printed ones. For keller6 and p_hat700-1 the paper's own two tables differ by about as much, or more.
        beside: {Best DIMACS: bestKnown}
        of: {solver: hgamc}
        judge: {best: best, mean: mean}
        printedRuns: 200
        columns: [instance, best, mean, GAMC best, GAMC mean, HGA best, HGA mean, Best DIMACS]
        headings: [Graph, HGAMC best, HGAMC avg., GAMC best, GAMC avg., HGA best, HGA avg., Best DIMACS]
        rows: &table-2
          - [c-fat200-1, 12, 12.0, 12, "-", 12, 12.0, 12]
          - [c-fat500-1, 14, 14.0, 14, "-", 14, 14.0, 14]
          - [johnson16-2-4, 8, 8.0, 8, "-", 8, 8.0, 8]
          - [johnson32-2-4, 16, 16.0, 16, "-", 16, 16.0, 16]
          - [keller4, 11, 11.0, 11, "-", 11, 11.0, 11]
          - [keller5, 27, 26.4, 18, "-", 27, 26.3, 27]
          - [keller6, 55, 51.88, "-", "-", 53, 51.4, 59]
          - [hamming10-2, 512, 512.0, 512, "-", 512, 512.0, 512]
          - [hamming8-2, 128, 128.0, 128, "-", 128, 128.0, 128]
          - [san200_0.7_1, 30, 29.6, 30, "-", 30, 30.0, 30]
          - [san400_0.5_1, 13, 8.6, 7, "-", 13, 9.8, 13]
          - [san400_0.9_1, 100, 100.0, 50, "-", 100, 100.0, 100]
          - [sanr200_0.7, 18, 18.0, 17, "-", 18, 17.4, 18]
          - [sanr400_0.5, 13, 12.9, 12, "-", 13, 11.9, 13]
          - [san1000, 10, 9.3, 8, "-", 15, 10.5, 15]
          - [brock200_1, 21, 20.3, 20, "-", 21, 18.2, 21]
          - [brock400_1, 25, 24.2, 20, "-", 25, 23.6, 27]
          - [brock800_1, 21, 20.3, 18, "-", 21, 19.2, 23]
          - [p_hat300-1, 8, 8.0, 8, "-", 8, 8.0, 8]
          - [p_hat500-1, 9, 9.0, 9, "-", 9, 9.0, 9]
          - [p_hat700-1, 11, 10.4, 8, "-", 11, 10.3, 11]
          - [p_hat1000-1, 10, 9.6, 8, "-", 10, 9.9, 10]
          - [p_hat1500-1, 12, 11.1, 10, "-", 11, 10.4, 12]
          - [MANN_a27, 126, 123.5, 125, "-", 125, 125.0, 126]
          - [MANN_a45, 339, 336.2, 337, "-", 342, 342.0, 345]
      - table: Abstract
        of: {solver: hgamc}
        judge: {percentSolved: percent}
        printedRuns: 200
        caption: The maximum clique is found on more than 92% of the graphs
        columns: [name, instance, percent]
        headings: [Graphs, "", "% solved by some run"]
        rows:
          - [65 graphs, *graphs, 92]
      - table: Section 5.2
        caption: The families that are always solved, and the other algorithms
        note: '"Always" is read as on every graph, by some run. The averages in Table 1 rule out every run.'
        of: {solver: hgamc}
        judge: {percentSolved: percent}
        printedRuns: 200
        columns: [name, instance, percent]
        headings: [Family, "", "% solved by some run"]
        rows:
          - [C-FAT, "c-fat{200-1,200-2,200-5,500-1,500-2,500-5,500-10}", 100]
          - [JOHNSON, "johnson{8-2-4,8-4-4,16-2-4,32-2-4}", 100]
          - [HAMMING, "hamming{6,8,10}-{2,4}", 100]
          - [SANR, "sanr{200_0.7,200_0.9,400_0.5,400_0.7}", 100]
          - [P-HAT, "p_hat{300,500,700,1000,1500}-{1,2,3}", 100]
    claims:
      - table: Section 5.2, GAMC
        shownIn: Section 5.2
        claim: HGAMC is better than GAMC overall
        of: {solver: hgamc}
        printed: {table: Table 2, column: GAMC best, measure: best}
      # The paper gives no margin. This one is ours.
      - table: Section 5.2, HGA
        shownIn: Section 5.2
        claim: HGAMC's bests are comparable to those of Marchiori's HGA
        of: {solver: hgamc}
        printed: {table: Table 2, column: HGA best, measure: best}
        margin: 5
      - table: Section 5.2, HGA's means
        shownIn: Section 5.2
        claim: HGAMC's means are comparable to those of Marchiori's HGA
        of: {solver: hgamc}
        printed: {table: Table 2, column: HGA mean, measure: mean}
        margin: 5

  - name: marchiori
    assumed:
      runs: Not given for this column.
      population: Not given for this column.
      generations: Not given for this column.
      mutationRate: Not given for this column.
      crossoverRate: Not given for this column.
      mutateByReplacement: Not given for this column.
      budget: Stopping at the optimum saves time and changes no value.
    experiment:
      instances: [
        c-fat200-1, c-fat500-1, johnson16-2-4, johnson32-2-4, keller4, keller5, keller6, hamming10-2,
        hamming8-2, san200_0.7_1, san400_0.5_1, san400_0.9_1, sanr200_0.7, sanr400_0.5, san1000, brock200_1,
        brock400_1, brock800_1, p_hat300-1, p_hat500-1, p_hat700-1, p_hat1000-1, p_hat1500-1, MANN_a27,
        MANN_a45
      ]
      runs: 100
      budget: {stopAtBestKnown: true}
      solvers:
        - label: Marchiori's HGA
          solver: hga
          parameters: {population: 100, generations: 100, mutationRate: 0.01, mutateByReplacement: true, migrationRate: 0, sigmaShare: 0}
    quick: {runs: 2}
    calibration:
      table: Table 2, Marchiori's HGA
      fit: mean
      experiment:
        instances: *half
        runs: 20
        seed: 1000
        solvers:
          - solver: hga
            parameters:
              <<: &operators {mutationRate: [0.01, 0.1], mutateByReplacement: [true, false], migrationRate: 0, sigmaShare: 0}
              population: [50, 100]
              generations: [20, 100]
          - {solver: hga, parameters: {<<: *operators, population: 10, generations: [100, 1000]}}
    readings:
      hga:
        - {population: 10, generations: 1000}
        - {mutateByReplacement: false}
    tables:
      - table: Table 2, Marchiori's HGA
        shownIn: Table 2
        of: {solver: hga}
        judge: {best: HGA best, mean: HGA mean}
        columns: [instance, HGAMC best, HGAMC mean, GAMC best, GAMC mean, HGA best, HGA mean, Best DIMACS]
        rows: *table-2
