kind: experiment
name: A million processors, with churn and a mobile adversary
n: 1000000
trials: 10
seed: 1
participation: churn
corruption: mobile
