kind: experiment
name: The optimal adversary holds the one-third protocol to its exact worst case of 22/3 rounds
algorithm: one-third-consensus
n: 4
trials: 10000
seed: 1
inputs: {type: explicit, values: [0, 0, 1, 1]}
leaders: vrf
adversary: optimal
