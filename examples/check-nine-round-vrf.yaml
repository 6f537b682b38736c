kind: check
name: Nine-round consensus with vrf leaders and fixed sets has a worst-case mean of 27/2, and a witness
algorithm: nine-round-consensus
n: 3
values: 2
leaders: vrf
impersonated: 1
