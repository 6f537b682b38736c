// What a figure can show of each row.
import { checkOutcome } from "../parts/badges.js";
import { isForEveryN } from "./study.js";

/** A row's result, or else what it has so far. @param {Row} row @returns {Result | Sample | null} */
export const sampleOf = (row) => row.result ?? (row.partial?.trials ? row.partial : null);

/** @param {"mean" | "p50" | "p95" | "p99"} name @param {string} word @param {string} bounded @returns {Measure} */
const latency = (name, word = name, bounded = word) => ({
  name,
  option: word === name ? name : `${word} (${name})`,
  title: `${word} latency (rounds)`,
  estimate: ({ estimates }) => estimates?.[name] ?? null,
  bound({ estimates, result }) {
    const value = estimates?.[name].bound;
    return value == null ? null : { value, name: `bound on ${result?.theory.law ? bounded : "every trial"}` };
  },
});

/** An undecided trial would have gone on sending. @param {"broadcasts" | "signatures"} name @returns {Measure} */
const cost = (name) => ({
  name,
  title: `mean ${name} per trial`,
  estimate: ({ result }) =>
    result?.cost ? { value: result.cost[name], interval: null, atLeast: result.undecided > 0 } : null,
  lacking: () => "The cost was not counted",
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
  lacking: () => "A trial is undecided, or the baseline has no result to match",
});

/** A check of one n has its exact worst case, and one for every n its bound. @param {Row} row @returns {Estimate | null} */
export function worstOf({ check }) {
  if (check?.worstCase?.unbounded) return { value: Infinity, interval: null, atLeast: true };
  const value = check?.worstCase?.mean ?? check?.bound?.mean;
  return value == null ? null : { value, interval: null };
}

/** Why a check that has ended has no worst case or bound. @param {Row} row */
export function whyNoWorst({ check }) {
  if (check?.smallN?.length && check.complete) return "No bound found";
  if (check?.holds === false) return "A property is broken";
  return check?.complete ? "A worst case does not apply" : "The check is incomplete";
}

/** @param {boolean} everyN whether all rows are checks for every n @returns {Measure} */
const worst = (everyN) => ({
  name: "worst",
  option: everyN ? "bound for every n" : "exact worst case",
  title: `${everyN ? "bound on the" : "worst-case"} mean latency (rounds)`,
  points: everyN ? "bound for every n" : "exact worst case",
  estimate: worstOf,
  bound: ({ ceiling }) =>
    ceiling?.check?.bound ? { value: ceiling.check.bound.mean, name: "bound for every n" } : null,
  lacking: whyNoWorst,
});

/** @type {Measure} */
const RESILIENCE = {
  name: "resilience",
  title: "resilience (largest impersonated share)",
  points: "resilience",
  estimate({ check }) {
    const { share, largest } = check?.resilience ?? {};
    return share == null || !largest ? null : { value: share, interval: null, fraction: largest };
  },
  lacking: ({ check }) => (check?.resilience ? "It breaks under any share" : "No resilience was established"),
};

export const HOLDS = "holds";

/** @type {Measure} */
const OUTCOME = {
  name: HOLDS,
  option: "what holds",
  title: "outcome of each check",
  estimate: ({ check }) => (check ? { value: 0, interval: null, outcome: checkOutcome(check) } : null),
};

/** The first is the default. @param {Study} study @returns {Measure[]} */
export function measuresOf({ of, baseline, rows, parameters }) {
  if (of === "checks") {
    const rounds = worst(rows.every(isForEveryN));
    const sized = parameters.some(({ path }) => path === "n" || path === "impersonated");
    const timeless = rows.some((row) => row.check) && !rows.some(worstOf);
    return [
      ...(rows.some((row) => row.check?.resilience) ? [RESILIENCE] : []),
      ...(sized && !timeless ? [rounds, OUTCOME] : [OUTCOME, rounds]),
    ];
  }
  return [
    ...(baseline ? [difference(baseline)] : []),
    latency("mean", "mean", "the mean"),
    latency("p50", "median", "the median"),
    latency("p95"),
    latency("p99"),
    ...(rows.some((row) => row.result?.cost) ? [cost("broadcasts"), cost("signatures")] : []),
  ];
}
