kind: check
name: With stolen keys, a check finds a well-behaved processor whose message is not delivered
algorithm: no-equivocation
n: 3
values: 2
weaken: [stolen-keys]
