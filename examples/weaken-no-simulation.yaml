kind: experiment
name: Without the simulation, commit-adopt loses agreement
algorithm: commit-adopt
n: 3
trials: 5000
seed: 1
adversary: random
weaken: [no-simulation]
