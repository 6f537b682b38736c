kind: experiment
name: The static sleepy model, where participation changes and the impersonated set does not
n: 31
trials: 10000
seed: 1
participation: {type: random, probability: 0.6}
corruption: {type: static, count: 7, stayOnline: true}
