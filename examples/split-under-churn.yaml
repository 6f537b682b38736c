# figure: x=n&series=algorithm
kind: batch
name: Among a few processors that come and go, split falls short of the worst case
base:
  trials: 20000
  seed: 1
  participation: {type: random, probability: 0.5}
  corruption: mobile
vary:
  algorithm: [probabilistic-consensus, nine-round-consensus, one-third-consensus]
  n: {from: 3, to: 10}
