kind: check
name: On plain IIAB rounds, a check finds a disagreement in commit-adopt with no hint
algorithm: commit-adopt
n: 3
values: 2
weaken: [no-simulation]
