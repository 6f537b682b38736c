# figure: x=n&y=worst&series=algorithm&panels=leaders
kind: check-batch
name: The exact worst case of each n, under the bound for every n, with each protocol at its own resilience
base:
  values: 2
vary:
  algorithm: [probabilistic-consensus, nine-round-consensus, seven-round-consensus, one-third-consensus]
  leaders: [coin, vrf]
  everyN: [false, true]
  n: {from: 3, to: 10}
