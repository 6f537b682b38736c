kind: experiment
name: The same equivocation in a simulated round, where everyone delivers lambda for it
algorithm: no-equivocation
n: 3
trials: 1
seed: 1
inputs: {type: explicit, values: [0, 0, 1]}
adversary: equivocate
