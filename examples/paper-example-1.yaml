kind: experiment
name: The paper's Example 1, where two processors see opposite majorities and commit differently
algorithm: commit-adopt
n: 3
trials: 1
seed: 1
weaken: [no-simulation]
inputs: {type: explicit, values: [0, 0, 1]}
adversary:
  type: scripted
  sends:
    - {round: 1, from: 1, to: [2], messages: ["0"]}
    - {round: 1, from: 1, to: [3], messages: ["1"]}
    - {round: 2, from: 1, to: [2], messages: ["propose-commit(0)"]}
    - {round: 2, from: 1, to: [3], messages: ["propose-commit(1)"]}
