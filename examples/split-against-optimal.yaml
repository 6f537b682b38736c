# figure: x=n&series=adversary&panels=leaders&at.corruption.count=1
kind: batch
name: From the split inputs, the optimal adversary delays the one-third protocol no longer than split does
base:
  algorithm: one-third-consensus
  trials: 20000
  seed: 1
  inputs: split
cases:
  - {n: 5, corruption.count: 1}
  - {n: 7, corruption.count: 1}
  - {n: 10, corruption.count: 1}
  - {n: 10, corruption.count: 2}
vary:
  leaders: [coin, vrf]
  adversary: [split, optimal]
