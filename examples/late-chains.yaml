kind: batch
name: Deterministic consensus decides once N exceeds the number impersonated
base:
  algorithm: deterministic-consensus
  trials: 1
  seed: 1
vary:
  n: [3, 5, 9, 17, 33, 65]
