kind: check
name: Probabilistic consensus is safe over all rounds, and its worst-case mean is exactly 20
algorithm: probabilistic-consensus
n: 5
values: 2
