kind: experiment
name: Classical authenticated agreement, where fixed sets and a known f give agreement in f + 2 rounds
algorithm: deterministic-conciliator
n: 7
trials: 10000
seed: 1
corruption: {type: static, count: 3}
conciliatorRounds: 4
adversary: random
