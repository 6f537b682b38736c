kind: experiment
name: Participation that changes only in round N + 1 splits the deterministic conciliator
algorithm: deterministic-conciliator
n: 5
trials: 1
seed: 1
conciliatorRounds: 2
participation: {type: explicit, rounds: ["1-3", "1-3", "1,4-5"]}
corruption: {type: static, count: 1}
