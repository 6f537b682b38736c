kind: check
name: Keeping every value of an origin, the deterministic conciliator agrees under its assumption
algorithm: deterministic-conciliator
n: 4
values: 2
