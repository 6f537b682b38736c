kind: batch
name: With VRF tickets an election is good as often as a processor is well-behaved
base:
  n: 21
  trials: 10000
  seed: 1
  leaders: vrf
vary:
  corruption.count: [1, 4, 7, 10]
