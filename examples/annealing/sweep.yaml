# cliquebench run sweep.yaml --plugin target/annealing.jar
name: annealing
instances: [keller4, "gnp-200-0.9-{1..2}"]
budget: {maxSteps: 20000}
solvers:
  - solver: annealing
    parameters:
      temperature: {from: 0.1, to: 10, steps: 5, scale: log}
