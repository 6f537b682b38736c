kind: check
name: Probabilistic consensus is safe for every number of processors, and its mean is at most 20 rounds
algorithm: probabilistic-consensus
everyN: true
