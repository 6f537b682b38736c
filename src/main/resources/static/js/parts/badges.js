// Small marks of status, verdict and progress. Each has a word and a symbol beside its colour.
import { h } from "../lib/dom.js";
import { ended } from "../lib/follow.js";
import { count, number } from "../lib/format.js";

export const VERDICTS = {
  matches: { tone: "good", symbol: "=" },
  below: { tone: "info", symbol: "↓" },
  exceeds: { tone: "bad", symbol: "↑" },
  unknown: { tone: "plain", symbol: "?" },
};

const STATUSES = {
  queued: { tone: "plain", symbol: "…" },
  running: { tone: "info", symbol: "▸" },
  completed: { tone: "quiet", symbol: "✓" },
  failed: { tone: "bad", symbol: "✗" },
  cancelled: { tone: "plain", symbol: "■" },
};

/** @param {{tone: string, symbol: string}} look @param {string} text */
export const badge = ({ tone, symbol }, text) =>
  h(`span.badge.${tone}`, {}, h("span", { "aria-hidden": "true" }, symbol), text);

/** @param {Status} status */
export const statusBadge = (status) => badge(STATUSES[status], status);

/** A bar while the work runs, and its status afterwards. Work of one step can only show that it is busy.
 * @param {{status: Status, progress: Progress}} work */
export function progress(work) {
  if (ended(work)) return statusBadge(work.status);
  const { done, total } = work.progress;
  const busy = total <= 1 && work.status === "running";
  return h(
    "span.progress",
    {},
    h("progress", { max: total, value: busy ? null : done, "aria-label": `${number(done)} of ${number(total)}` }),
    busy || work.status === "queued" ? work.status : `${Math.floor((100 * done) / total)}%`,
  );
}

/** @param {number | null} [rows] how many of a sweep */
export const notReproduced = (rows) =>
  badge({ tone: "bad", symbol: "✗" }, `${rows ? `${count(rows, "row")} ` : ""}did not reproduce`);

/** The verdict, and whatever else about a result must not be missed. @param {Result} result @param {Child} verdict */
const findings = (result, verdict) =>
  h(
    "span.badges",
    {},
    verdict || badge(VERDICTS[result.theory.verdict], result.theory.verdict),
    result.violations > 0 && badge({ tone: "bad", symbol: "✗" }, count(result.violations, "violation")),
    result.undecided > 0 && badge({ tone: "warn", symbol: "!" }, `${number(result.undecided)} undecided`),
  );

/** What a check can say of a property, or of all of them. */
export const OUTCOMES = {
  holds: { tone: "good", symbol: "✓", word: "holds" },
  endless: { tone: "warn", symbol: "∞", word: "safe, but may never decide" },
  untested: { tone: "warn", symbol: "–", word: "not tested" },
  partly: { tone: "warn", symbol: "–", word: "not all tested" },
  incomplete: { tone: "warn", symbol: "?", word: "incomplete" },
  broken: { tone: "bad", symbol: "✗", word: "broken" },
};

/** @param {CheckResult["properties"][number]} finding @param {boolean} complete whether its check was */
export function propertyOutcome({ holds, tested }, complete) {
  if (holds === false) return OUTCOMES.broken;
  if (tested === 0) return OUTCOMES.untested;
  return holds && complete ? OUTCOMES.holds : OUTCOMES.incomplete;
}

/** @param {CheckResult} result */
export function checkOutcome({ holds, complete, worstCase }) {
  if (holds === false) return OUTCOMES.broken;
  if (!complete) return OUTCOMES.incomplete;
  if (!holds) return OUTCOMES.partly;
  return worstCase?.unbounded ? OUTCOMES.endless : OUTCOMES.holds;
}

/** @param {typeof OUTCOMES.holds} outcome */
export const outcomeBadge = (outcome) => badge(outcome, outcome.word);

/** How an experiment or a check stands. That an import did not reproduce takes the place of any good news.
 * @param {Pick<Row, "status" | "progress" | "result" | "check" | "reproduced">} work */
export function outcomeOf(work) {
  const doubt = work.reproduced === false && notReproduced();
  if (work.result) return findings(work.result, doubt);
  const outcome = work.check && checkOutcome(work.check);
  return h(
    "span.badges",
    {},
    doubt,
    outcome ? !(doubt && outcome.tone === "good") && outcomeBadge(outcome) : progress(work),
  );
}

/** A statement that stands out. @param {{tone: string, symbol: string}} look @param {Child} title @param {Child[]} more */
export const callout = ({ tone, symbol }, title, ...more) =>
  h(
    `div.callout.${tone}`,
    {},
    h("span.symbol", { "aria-hidden": "true" }, symbol),
    h("div", {}, h("strong", {}, title), h("div", {}, more)),
  );

/** For the page of an experiment or a check. @param {Work} work */
export const reproductionCallout = ({ reproduced }) =>
  reproduced === false &&
  callout(
    { tone: "bad", symbol: "✗" },
    "It did not reproduce the bundle that it came from.",
    "This page shows what ran here. The page of its sweep says where that departs from the bundle.",
  );

/** What the service says of a spec that is legal, but probably not what was meant. @param {string[]} [warnings] */
export const warningsOf = (warnings = []) =>
  warnings.map((warning) => callout({ tone: "warn", symbol: "!" }, "Is this what you meant?", warning));
