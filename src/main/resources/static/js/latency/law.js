// What a law says of the latency at worst: after its lead-in, each period ends a trial with one probability.

/** The share of trials that are undecided after a round. @param {Law} law @param {number} round */
export const undecidedAfter = ({ period, probability, leadIn = 0 }, round) =>
  (1 - probability) ** Math.max(0, Math.floor((round - leadIn) / period));

/** The round at which the line through the ends of the periods falls to a share. @param {Law} law @param {number} share */
export const roundAt = ({ period, probability, leadIn = 0 }, share) =>
  leadIn + period * (probability === 1 ? 1 : Math.log(share) / Math.log1p(-probability));
