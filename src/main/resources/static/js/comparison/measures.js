// What a figure can show of each row.
import { meanOf, percentileOf } from "../latency/estimates.js";
import { lawPercentile } from "../latency/law.js";

/** A row's result, or else what it has so far. @param {Row} row @returns {Result | Sample | null} */
export const sampleOf = (row) => row.result ?? (row.partial?.trials ? row.partial : null);

/** @param {(sample: Sample) => Estimate} estimate @returns {Measure["estimate"]} */
const ofSample = (estimate) => (row) => {
  const sample = sampleOf(row);
  return sample && estimate(sample);
};

/** @type {Measure} */
const MEAN = {
  name: "mean",
  title: "mean latency (rounds)",
  estimate: ofSample(meanOf),
  bound: (theory) => theory.bound,
  lawBound: "bound on the mean",
};

/** @param {50 | 95 | 99} percent @returns {Measure} */
const percentile = (percent) => ({
  name: `p${percent}`,
  title: `${percent === 50 ? "median" : `p${percent}`} latency (rounds)`,
  estimate: ofSample((sample) => percentileOf(sample, percent)),
  bound: ({ law, bound }) => (law ? lawPercentile(law, percent / 100) : bound),
  lawBound: `bound on ${percent === 50 ? "the median" : `p${percent}`}`,
});

export const DIFFERENCE = "difference";

/** @param {Baseline} baseline @returns {Measure} */
const difference = (baseline) => ({
  name: DIFFERENCE,
  title: "difference in means (rounds)",
  estimate(row) {
    if (baseline.holds(row)) return row.result?.latency.mean == null ? null : { value: 0, interval: null };
    return row.difference?.mean == null ? null : { value: row.difference.mean, interval: row.difference.ci95 };
  },
  bound: () => null,
});

const PLAIN = [MEAN, percentile(50), percentile(95), percentile(99)];

/** The first is the default. @param {Baseline | null} baseline */
export const measuresOf = (baseline) => (baseline ? [difference(baseline), ...PLAIN] : PLAIN);
