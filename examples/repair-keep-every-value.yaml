kind: batch
name: Keeping one value per origin never decides, and keeping every value decides in round 7
base:
  algorithm: deterministic-consensus
  n: 3
  trials: 1
  seed: 1
  maxRounds: 300
  adversary: equivocate
vary:
  extraction: [first-value, all-values]
