kind: experiment
name: Commit-adopt takes four IIAB rounds
algorithm: commit-adopt
n: 5
trials: 1000
seed: 1
adversary: random
