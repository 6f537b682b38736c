# figure: x=n&series=adversary
kind: batch
name: Measured latency beside the paper's 20 rounds, across n and adversaries
base:
  trials: 1000
  seed: 1
vary:
  n: [7, 31, 101]
  adversary: [split, random, silent]
