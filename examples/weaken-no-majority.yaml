kind: experiment
name: Without a well-behaved majority, processors decide a value that nobody had
n: 4
trials: 5000
seed: 1
inputs: {type: unanimous, value: 1}
corruption: {type: static, count: 2}
adversary: random
weaken: [no-majority]
