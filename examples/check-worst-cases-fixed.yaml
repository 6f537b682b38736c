# figure: x=n&y=worst&series=impersonated&panels=algorithm&at.leaders=vrf
kind: check-batch
name: The exact worst case when everyone is online and a fixed number is impersonated
skipInvalid: true
vary:
  algorithm: [probabilistic-consensus, nine-round-consensus, seven-round-consensus, one-third-consensus]
  leaders: [coin, vrf]
  impersonated: {from: 0, to: 4}
  n: {from: 3, to: 10}
