kind: check
name: Keeping only the first value of an origin, the deterministic conciliator can be split
algorithm: deterministic-conciliator
n: 3
values: 2
extraction: first-value
