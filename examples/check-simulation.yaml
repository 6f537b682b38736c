kind: check
name: Two IIAB rounds simulate a no-equivocation round, however the impersonated change between them
algorithm: no-equivocation
n: 4
values: 2
