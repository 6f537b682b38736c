kind: check
name: Without a well-behaved majority, a check breaks both properties of commit-adopt
algorithm: commit-adopt
n: 3
values: 2
weaken: [no-majority]
