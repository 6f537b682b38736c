kind: batch
name: With one processor impersonated, the wait after stabilization still grows with the stabilization round
base:
  algorithm: deterministic-consensus
  n: 1000
  trials: 1
  seed: 1
  participation: {type: committees, size: 2}
  corruption: {type: static, count: 1, stayOnline: true}
vary:
  participation.stableFrom: [25, 46, 83, 153]
