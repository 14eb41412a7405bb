# HGAMC's future work: relocation on stagnancy, against plain restarts at equal steps.
# Both arms are the paper's reading (see papers/hgamc.yaml). On keller5 it stagnates after about 27,000 steps.
name: hgamc-relocation
instances: [keller5, "gnp-500-0.9-{1..3}"]
runs: 15
budget: {maxSteps: 100000, restart: true}
solvers:
  - {solver: hgamc, parameters: {relocations: [0, 1000]}}
