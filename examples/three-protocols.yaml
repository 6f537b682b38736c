# figure: x=corruption.below&series=algorithm&panels=adversary
kind: batch
name: Three protocols side by side; the one-third protocol is the fastest, and breaks once a third may be impersonated
base:
  n: 31
  trials: 1000
  seed: 1
  maxRounds: 200
vary:
  adversary: [split, random]
  algorithm: [probabilistic-consensus, nine-round-consensus, one-third-consensus]
  corruption.below: ["1/4", "1/3", "2/5", "1/2"]
