kind: check
name: With up to half impersonated, the one-third protocol loses agreement and may never decide
algorithm: one-third-consensus
n: 3
values: 2
below: 1/2
