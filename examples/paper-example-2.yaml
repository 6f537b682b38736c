kind: experiment
name: The paper's Example 2, where two of four are a majority for processor 1, which hears of three
algorithm: commit-adopt
n: 4
trials: 1
seed: 1
inputs: {type: explicit, values: [0, 0, 1, 1]}
corruption: {type: explicit, rounds: [[4]]}
adversary:
  type: scripted
  sends:
    # Processor 4 signs for itself alone, and then makes itself heard of by all but processor 1.
    - {round: 1, from: 4, to: [4], messages: ["<4,1,1>"]}
    - {round: 2, from: 4, to: [2, 3, 4], messages: ["<4,2,<4,1,1>>"]}
