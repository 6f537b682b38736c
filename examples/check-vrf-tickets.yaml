# figure: x=n&y=worst
kind: check-batch
name: With VRF tickets the exact worst case of the paper's algorithm grows with n, and never passes 20
base:
  algorithm: probabilistic-consensus
  values: 2
  leaders: vrf
vary:
  everyN: [false, true]
  n: [3, 5, 7]
