# figure: x=algorithm&series=name
kind: batch
name: Each protocol's resilience, its best and worst mean latency, and the broadcasts and signatures that they cost
base:
  n: 22
  trials: 2000
  seed: 1
# Each protocol runs at its own resilience. At best the inputs are equal and the impersonated are silent.
cases:
  - {algorithm: probabilistic-consensus, corruption.below: "1/2", name: best, inputs: unanimous, adversary: silent}
  - {algorithm: probabilistic-consensus, corruption.below: "1/2", name: worst}
  - {algorithm: nine-round-consensus, corruption.below: "1/2", name: best, inputs: unanimous, adversary: silent}
  - {algorithm: nine-round-consensus, corruption.below: "1/2", name: worst}
  - {algorithm: one-third-consensus, corruption.below: "1/3", name: best, inputs: unanimous, adversary: silent}
  - {algorithm: one-third-consensus, corruption.below: "1/3", name: worst}
