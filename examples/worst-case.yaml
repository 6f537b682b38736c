# figure: figure=tail
kind: experiment
name: The split adversary reaches the paper's bound, with 10k rounds in one trial of 2^k
n: 7
trials: 20000
seed: 1
