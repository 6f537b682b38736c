kind: experiment
name: No processor is online twice, and consensus still takes 20 rounds
n: 2000
trials: 2000
seed: 1
maxRounds: 400
participation: {type: committees, size: 5}
corruption: mobile
