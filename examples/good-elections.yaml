kind: batch
name: The mean latency is 10 rounds divided by the probability of a good election
base:
  n: 7
  trials: 10000
  seed: 1
vary:
  leaders.probability: [0.1, 0.25, 0.5, 0.75, 1]
