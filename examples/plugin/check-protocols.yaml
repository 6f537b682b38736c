kind: check-batch
name: The resilience of each consensus protocol, and its bound for every n
notes: >-
  Both figures are computed, and each bound is that under the protocol's own resilience. bba-star and ba-star are after
  Chen and Micali: their rounds are plain, their thresholds are shares of those heard of, nobody halts, and the coin is
  the leader's. deterministic-consensus is missing, since its chains of signatures have no check for every n.
base:
  everyN: true
  below: largest
vary:
  algorithm:
    - probabilistic-consensus
    - nine-round-consensus
    - seven-round-consensus
    - one-third-consensus
    - bba-star
    - ba-star
    - three-quarters
  leaders: [coin, vrf]
