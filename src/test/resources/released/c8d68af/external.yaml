instances: [gnp-30-0.5-1, friends.csv]
runs: 2
budget: {timeLimit: 10s}
solvers:
  - {external: v-lines, command: [sh, -c, "echo v 1", sh, "{graph}"]}
  - external: first-edge
    command: [sh, first-edge.sh, "{graph}", "{timeLimit}", "{tenure}", "{strategy}"]
    parameters: {tenure: [0.5, 4], strategy: greedy}
    patterns: {vertices: '^clique: (.*)'}
  - external: every-key
    command: [sh, -c, "echo set 0 weight 1 after 0.001 proven", sh, "{graph}"]
    format: metis
    complement: true
    firstVertex: 0
    grace: 1500ms
    patterns: {vertices: 'set (\d+)', value: 'weight (\d+)', seconds: 'after (\S+)', optimal: 'OPTIMAL'}
  - {external: value-only, command: [sh, -c, "echo size 2"], patterns: {value: 'size (\d+)'}}
  - {external: failing, command: [sh, -c, exit 3]}
