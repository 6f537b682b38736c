// What a law says of the latency at worst: after its lead-in, each period ends a trial with one probability.
import { number } from "../lib/format.js";

const LARGEST_DENOMINATOR = 200;

/** The share of trials that are undecided after a round. @param {Law} law @param {number} round */
export const undecidedAfter = ({ period, probability, leadIn = 0 }, round) =>
  (1 - probability) ** Math.max(0, Math.floor((round - leadIn) / period));

/** The round at which the line through the ends of the periods falls to a share. @param {Law} law @param {number} share */
export const roundAt = ({ period, probability, leadIn = 0 }, share) =>
  leadIn + period * (probability === 1 ? 1 : Math.log(share) / Math.log1p(-probability));

/** As a fraction, where a short one is exact. @param {number} probability */
function chance(probability) {
  for (let whole = 1; whole <= LARGEST_DENOMINATOR; whole++) {
    const part = Math.round(probability * whole);
    if (part > 0 && Math.abs(part / whole - probability) < 1e-12) return whole === 1 ? "1" : `${part}/${whole}`;
  }
  return String(Number(probability.toPrecision(4)));
}

/** How the bound on the mean follows from the law, as in "10 ÷ 1/2 = 20". @param {Law} law */
export const arithmetic = ({ period, probability, leadIn = 0 }) =>
  `${leadIn ? `${leadIn} + ` : ""}${period} ÷ ${chance(probability)} = ${number(leadIn + period / probability)}`;

/** The same in words. @param {Law} law @param {string} event what ends a trial */
export const whyBound = (law, event = "succeeds") =>
  `A period is ${law.period} rounds, and ${event} with probability ${chance(law.probability)}` +
  `${law.leadIn ? `; ${law.leadIn} more rounds come on top` : ""}: ${arithmetic(law)}.`;
