# GEM's two readings of its territory: the fixed radius of Table 3.1, and the large, shrinking one of section 3.2.
# All else is the paper's reading (see papers/gem.yaml). The cliques of 17-4-4 are small beside a radius of 30.
name: gem-shrinking-territory
instances: [14-4-7, 17-4-4, 17-6-6, 19-4-6]
runs: 20
budget: {stopAtBestKnown: true}
solvers:
  - gem
  - {solver: gem, parameters: {territoryRadius: 30, shrinkTerritory: true}}
