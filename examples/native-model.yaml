kind: experiment
name: In the no-equivocation model itself, consensus takes 10 rounds on average
n: 7
trials: 10000
seed: 1
model: no-equivocation
