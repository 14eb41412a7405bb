# Seeded runs and published values on both sides of each threshold of the verdict rule.
# CommittedVerdictsTest hashes the resulting rows, so a change to this file changes "the rule" in basis.json.
paper: cases
title: Rule cases
headlines:
  - {claim: holds, restsOn: ahead}
  - {claim: fails, restsOn: behind}
  - {claim: partly holds, restsOn: best}
  - {claim: needs all, restsOn: {table: best, needsAll: true}}
  - {claim: or better, restsOn: {table: size, orBetter: true}}
  - {claim: aside, restsOn: [ahead, {table: behind, aside: true}]}
  - {claim: each instance, restsOn: each}
  - {claim: unsettled, restsOn: tied}
  - {claim: inconclusive, restsOn: ahead, inconclusive: By design.}
  - {claim: not comparable, restsOn: substitute}
  - {claim: untestable, untestable: No data.}
studies:
  - name: main
    experiment:
      instances: [keller4, hamming6-4, gnp-40-0.5-1]
      runs: 40
      solvers: {solver: hga, parameters: {population: 3, generations: [0, 3]}}
    quick: {runs: 8, instances: [keller4, gnp-40-0.5-1]}
    readings: {hga: [{population: 6}]}
    calibration: {table: mean, fit: mean, experiment: {instances: gnp-40-0.5-1}}
    tables:
      - {table: optimum, of: &weak {generations: 0}, judge: {optimum: p}, columns: [instance, p],
         rows: [[keller4, 10], [keller4, 11], [keller4, 12], [gnp-40-0.5-1, 2], [gnp-40-0.5-1, 20]]}
      - {table: best, of: *weak, judge: {best: p}, columns: [instance, p],
         rows: [[keller4, 7], [keller4, 8], [keller4, 9], [keller4, 10], [keller4, 11], [keller4, 12], [keller4, 10.5], [keller4, known], [hamming6-4, 4], [gnp-40-0.5-1, 6], [gnp-40-0.5-1, 7], [gnp-40-0.5-1, 9], [gnp-40-0.5-1, known]]}
      - {table: best of many, of: *weak, judge: {best: p}, printedRuns: 100, columns: [instance, p],
         rows: [[gnp-40-0.5-1, 6], [gnp-40-0.5-1, 9]]}
      - {table: single run, of: *weak, judge: {singleRun: p}, columns: [instance, p],
         rows: [[keller4, 5], [keller4, 6], [keller4, 7], [keller4, 8], [keller4, 9], [keller4, 10], [keller4, 11], [keller4, 12], [gnp-40-0.5-1, 4], [gnp-40-0.5-1, 5], [gnp-40-0.5-1, 6], [gnp-40-0.5-1, 7], [gnp-40-0.5-1, 8], [gnp-40-0.5-1, 9]]}
      - {table: average weight, of: *weak, judge: {averageWeight: p}, columns: [instance, p, size],
         rows: [[keller4, 0.98, 9], [keller4, 0.99, 9], [keller4, 1.00, 9], [keller4, 1.01, 9], [keller4, 1.02, 9], [keller4, 1.50, 9]]}
      - {table: size, of: *weak, judge: {size: p}, columns: [instance, p],
         rows: [[keller4, 8], [keller4, 9], [keller4, 10], [keller4, 11], [keller4, 12]]}
      - {table: gap, of: *weak, judge: {gap: p}, columns: [instance, p],
         rows: [[keller4, known], [gnp-40-0.5-1, known], [gnp-40-0.5-1, 9]]}
      - {table: mean, of: *weak, judge: {mean: p}, columns: [instance, p],
         rows: [[keller4, 7.2], [keller4, 7.3], [keller4, 7.4], [keller4, 7.5], [keller4, 7.6], [keller4, 7.7], [keller4, 7.8], [keller4, 7.9], [keller4, 8.0], [keller4, 8.1], [keller4, 8.2], [keller4, 8.3], [keller4, 8.4], [keller4, 8.5], [keller4, 8.6], [keller4, 8.7], [keller4, 8.8], [keller4, 8.9], [keller4, 11.5], [hamming6-4, 4.0], [hamming6-4, 3.9], [gnp-40-0.5-1, 6.1]]}
      - {table: mean with deviation, of: *weak, judge: {mean: p}, printedRuns: 20, columns: [instance, p, stdDev],
         rows: [[keller4, 7.2, 0.5], [keller4, 7.4, 0.5], [keller4, 7.6, 0.5], [keller4, 7.8, 0.5], [keller4, 8.0, 0.5], [keller4, 8.2, 0.5], [keller4, 8.4, 0.5], [keller4, 8.6, 0.5], [keller4, 8.8, 0.5], [keller4, 8.0, 2]]}
      - {table: percent optimal, of: *weak, judge: {percentOptimal: p}, printedRuns: 100, columns: [instance, p],
         rows: [[keller4, 0], [keller4, 5], [keller4, 10], [keller4, 20], [keller4, 50], [keller4, 7.3], ["{hamming6-4,keller4}", 40], ["{hamming6-4,keller4}", 50], ["{hamming6-4,keller4}", 60], ["{hamming6-4,keller4}", 80], [hamming6-4, 90], [hamming6-4, 100], [gnp-40-0.5-1, 50]]}
      - {table: mean ratio, of: *weak, judge: {meanRatio: p}, printedRuns: 50, columns: [instance, p],
         rows: [[keller4, 66], [keller4, 68], [keller4, 70], [keller4, 72], [keller4, 74], [keller4, 76], [keller4, 78], [keller4, 80], ["{hamming6-4,keller4}", 80], ["{hamming6-4,keller4}", 85], ["{hamming6-4,keller4}", 90]]}
      - {table: percent solved, of: *weak, judge: {percentSolved: p}, columns: [instance, p],
         rows: [["{hamming6-4,keller4}", 40], ["{hamming6-4,keller4}", 50], ["{hamming6-4,keller4}", 100], [gnp-40-0.5-1, 100]]}
      - {table: percent behind, of: *weak, judge: {percentBehind: p}, reference: &strong {generations: 3}, columns: [instance, p],
         rows: [["{hamming6-4,keller4}", 0], ["{hamming6-4,keller4}", 10], ["{keller4,gnp-40-0.5-1}", 0], ["{keller4,gnp-40-0.5-1}", 5]]}
      - {table: optimum behind, of: optimum, judge: {percentBehind: p}, reference: *weak, columns: [instance, p],
         rows: [["{hamming6-4,keller4}", 0], [gnp-40-0.5-1, 0]]}
      - {table: substitute, of: *weak, judge: {best: p}, notComparable: Other graphs, columns: [instance, p],
         rows: [[keller4, 9], [keller4, 12]]}
      - {table: doubtful, of: *weak, judge: {best: p}, inputsInDoubt: true, columns: [instance, p],
         rows: [[keller4, 9], [keller4, 12]]}
      - {table: column, of: *weak, judge: {best: p}, columns: [instance, p],
         rows: [[keller4, 7], [hamming6-4, 3], [gnp-40-0.5-1, 5]]}
    claims:
      - {table: ahead, claim: c, of: *strong, against: *weak}
      - {table: behind, claim: c, of: *weak, against: *strong}
      - {table: tied, claim: c, of: *weak, against: *strong, instances: hamming6-4}
      - {table: unbeaten, claim: c, of: *weak, against: *strong, unbeaten: true, eachInstance: true}
      - {table: each, claim: c, of: *strong, against: *weak, eachInstance: true}
      - {table: success, claim: c, of: *strong, against: *weak, more: success}
      - {table: steps, claim: c, of: *strong, against: *weak, more: steps}
      - {table: variety, claim: c, of: *strong, against: *weak, more: variety}
      - {table: margin 1, claim: c, of: *weak, against: *strong, margin: 1, eachInstance: true}
      - {table: margin 5, claim: c, of: *weak, against: *strong, margin: 5, eachInstance: true}
      - {table: margin 20, claim: c, of: *weak, against: *strong, margin: 20}
      - {table: printed best, claim: c, of: *weak, printed: {table: column, column: p, measure: best}}
      - {table: printed mean, claim: c, of: *weak, printed: {table: column, column: p, measure: mean}, margin: 5}
  - name: minimisation
    experiment: {instances: keller4, problem: vertex-cover, runs: 12, solvers: {solver: hga, parameters: {population: 2, generations: [0, 1, 4]}}}
    quick: {budget: {maxSteps: 20}}
    tables:
      - {table: cover best, of: *weak, judge: {best: p}, columns: [instance, p],
         rows: [[keller4, 150], [keller4, 156], [keller4, 157], [keller4, 158], [keller4, 160], [keller4, 165]]}
      - {table: cover mean, of: *weak, judge: {mean: p}, columns: [instance, p],
         rows: [[keller4, 156.0], [keller4, 158.0], [keller4, 160.0], [keller4, 162.0], [keller4, 164.0]]}
    claims:
      - {table: several competitors, claim: c, of: {generations: 4}, against: {generations: [0, 1]}}
      - {table: between competitors, claim: c, of: {generations: 1}, against: {generations: [0, 4]}}
  - name: graphs
    experiment: {instances: "gnp-50-0.7-{1..10}", runs: 10, solvers: {solver: hga, parameters: {population: 2, generations: [0, 8]}}}
    quick: {instances: gnp-50-0.7-1}
    tables:
      - {table: graphs behind, of: *weak, reference: {generations: 8}, judge: {percentBehind: p}, columns: [instance, p],
         rows: [[&graphs "gnp-50-0.7-{1..10}", -9], [*graphs, 3], [*graphs, 7], [*graphs, 20]]}
      - {table: graphs solved, of: *weak, judge: {percentSolved: p}, columns: [instance, p], rows: [[*graphs, 10], [*graphs, 100]]}
      - {table: graphs column, of: *weak, judge: {best: p}, columns: [instance, p],
         rows: [[gnp-50-0.7-1, 5], [gnp-50-0.7-2, 5], [gnp-50-0.7-3, 5], [gnp-50-0.7-4, 5], [gnp-50-0.7-5, 5], [gnp-50-0.7-6, 5], [gnp-50-0.7-7, 5], [gnp-50-0.7-8, 5]]}
    claims:
      - {table: above printed, claim: c, of: *weak, printed: {table: graphs column, column: p, measure: best}}
  - name: failures
    experiment:
      instances: johnson8-2-4
      runs: 4
      solvers:
        - {external: flaky, command: [sh, -c, "test $(($0 % 2)) = 0 && echo v 1 6", "{seed}", "{graph}"]}
        - {solver: hga, parameters: {population: 2, generations: 0}}
    tables:
      - {table: failed, of: {solver: flaky}, judge: {best: p}, columns: [instance, p],
         rows: [[johnson8-2-4, 1], [johnson8-2-4, 2], [johnson8-2-4, 5]]}
    claims:
      - {table: own runs failed, claim: c, of: {solver: flaky}, against: {solver: hga}}
      - {table: other runs failed, claim: c, of: {solver: hga}, against: {solver: flaky}}
