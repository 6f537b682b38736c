kind: check-batch
name: Which thresholds and resiliences keep the three-quarters protocol safe for every n
base:
  algorithm: three-quarters
  everyN: true
vary:
  constants.enough: {from: 0.6, to: 0.9, step: 0.05}
  below: {from: 0.1, to: 0.35, step: 0.05}
