kind: check
name: Commit-adopt holds against every adversary, with 116 outcomes for 3 processors and 2 values
algorithm: commit-adopt
n: 3
values: 2
