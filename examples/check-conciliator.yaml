kind: check
name: The probabilistic conciliator is always valid, and agrees after every good election
algorithm: probabilistic-conciliator
n: 5
values: 2
