kind: experiment
name: Santoro and Widmayer's model, where one processor per round loses messages
n: 6
trials: 10000
seed: 1
corruption: {type: mobile, count: 1}
adversary: {type: omission, probability: 0.5}
