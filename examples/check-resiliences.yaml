# figure: figure=heat&y=holds&x=below&series=algorithm
kind: check-batch
name: For every n, each protocol is safe up to its resilience, and at none of these larger shares
base:
  everyN: true
vary:
  algorithm: [probabilistic-consensus, nine-round-consensus, one-third-consensus]
  below: ["1/4", "1/3", "2/5", "1/2", "3/5"]
