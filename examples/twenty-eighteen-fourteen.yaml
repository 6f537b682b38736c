# figure: x=algorithm
kind: batch
name: 20, 18 and 14 rounds on equal terms, each with its measured mean, its proved bound, its broadcasts and its signatures
base:
  n: 101
  trials: 10000
  seed: 1
  adversary: split
vary:
  algorithm: [probabilistic-consensus, nine-round-consensus, seven-round-consensus]
