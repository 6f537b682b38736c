// What a figure can show of each row.
import { meanOf, percentileOf } from "../latency/estimates.js";
import { lawPercentile } from "../latency/law.js";
import { checkOutcome } from "../parts/badges.js";

/** A row's result, or else what it has so far. @param {Row} row @returns {Result | Sample | null} */
export const sampleOf = (row) => row.result ?? (row.partial?.trials ? row.partial : null);

/** @param {(sample: Sample) => Estimate} estimate @returns {Measure["estimate"]} */
const ofSample = (estimate) => (row) => {
  const sample = sampleOf(row);
  return sample && estimate(sample);
};

/** @param {string} figure what the law bounds @param {(law: Law, bound: number) => number} byLaw @returns {Measure["bound"]} */
const byTheory = (figure, byLaw) => (row) => {
  const { law, bound } = row.result?.theory ?? {};
  if (bound == null) return null;
  return law
    ? { value: byLaw(law, bound), name: `bound on ${figure}` }
    : { value: bound, name: "bound on every trial" };
};

/** @type {Measure} */
const MEAN = {
  name: "mean",
  title: "mean latency (rounds)",
  estimate: ofSample(meanOf),
  bound: byTheory("the mean", (_, bound) => bound),
};

/** @param {50 | 95 | 99} percent @returns {Measure} */
const percentile = (percent) => ({
  name: `p${percent}`,
  option: percent === 50 ? "median (p50)" : undefined,
  title: `${percent === 50 ? "median" : `p${percent}`} latency (rounds)`,
  estimate: ofSample((sample) => percentileOf(sample, percent)),
  bound: byTheory(percent === 50 ? "the median" : `p${percent}`, (law) => lawPercentile(law, percent / 100)),
});

/** An undecided trial would have gone on sending. @param {"broadcasts" | "signatures"} name @returns {Measure} */
const cost = (name) => ({
  name,
  title: `mean ${name} per trial`,
  estimate: ({ result }) =>
    result?.cost ? { value: result.cost[name], interval: null, atLeast: result.undecided > 0 } : null,
  lacking: "Protocols with chains, and results from before 0.3.0, have no cost.",
});

export const DIFFERENCE = "difference";

/** @param {Baseline} baseline @returns {Measure} */
const difference = (baseline) => ({
  name: DIFFERENCE,
  option: "difference in means",
  title: "difference in means (rounds)",
  estimate(row) {
    if (baseline.holds(row)) return row.result?.latency.mean == null ? null : { value: 0, interval: null };
    return row.difference?.mean == null ? null : { value: row.difference.mean, interval: row.difference.ci95 };
  },
  lacking: "A trial is undecided, or the baseline has no result to match.",
});

/** A check of one n has its exact worst case, and one for every n its bound. @param {Row} row @returns {Estimate | null} */
export function worstOf({ check }) {
  if (check?.worstCase?.unbounded) return { value: Infinity, interval: null, atLeast: true };
  const value = check?.worstCase?.mean ?? check?.bound?.mean;
  return value == null ? null : { value, interval: null };
}

/** @param {boolean} everyN whether all rows are checks for every n @returns {Measure} */
const worst = (everyN) => ({
  name: "worst",
  option: everyN ? "bound for every n" : "exact worst case",
  title: `${everyN ? "bound on the" : "worst-case"} mean latency (rounds)`,
  points: everyN ? "bound for every n" : "exact worst case",
  estimate: worstOf,
  bound: ({ ceiling }) => (ceiling == null ? null : { value: ceiling, name: "bound for every n" }),
  lacking: "The protocol runs once, the check is incomplete, or no bound holds for every n.",
});

export const HOLDS = "holds";

/** @type {Measure} */
const OUTCOME = {
  name: HOLDS,
  option: "what holds",
  title: "outcome of each check",
  estimate: ({ check }) => (check ? { value: 0, interval: null, outcome: checkOutcome(check) } : null),
};

/** The first is the default. @param {Study} study @returns {Measure[]} */
export function measuresOf({ of, baseline, rows, parameters, shared }) {
  if (of === "checks") {
    const latency = worst(Boolean(shared.everyN));
    const sized = parameters.some(({ path }) => path === "n" || path === "impersonated");
    const timeless = rows.some((row) => row.check) && !rows.some(worstOf);
    return sized && !timeless ? [latency, OUTCOME] : [OUTCOME, latency];
  }
  return [
    ...(baseline ? [difference(baseline)] : []),
    MEAN,
    percentile(50),
    percentile(95),
    percentile(99),
    ...(rows.some((row) => row.result?.cost) ? [cost("broadcasts"), cost("signatures")] : []),
  ];
}
