kind: experiment
name: With stolen keys, a growing adversary tampers with what the well-behaved sent
algorithm: no-equivocation
n: 5
trials: 5000
seed: 1
corruption: growing
adversary: random
weaken: [stolen-keys]
