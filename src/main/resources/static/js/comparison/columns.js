// The columns of a study's table.
import { worstInShort } from "../check/worst-case.js";
import { h } from "../lib/dom.js";
import { decimals, interval, mean, number, shorten } from "../lib/format.js";
import { badge, checkOutcome, outcomeOf } from "../parts/badges.js";
import { sampleOf, worstOf } from "./measures.js";
import { ANY, nameOfRow, termOf } from "./parameters.js";

/** Past this many, the parameters of picked experiments come last, so that they do not push the figures out of sight. */
const MOST_LEADING = 4;

/** @typedef {import("../parts/table.js").Column<Row> & {key?: (row: Row) => number | string | null | undefined}} Column */

/** Figures that more trials will change are set apart. @param {Row} row @param {string} text */
const figure = (row, text) => (row.result || !sampleOf(row) ? text : h("i.muted", { title: "partial" }, text));

/** @param {string} title @param {(latency: Sample["latency"]) => number | null} read @returns {Column} */
function latency(title, read) {
  /** @param {Row} row */
  const key = (row) => {
    const sample = sampleOf(row);
    return sample && read(sample.latency);
  };
  return { title, sort: title.toLowerCase(), look: "number minor", key, cell: (row) => figure(row, number(key(row))) };
}

/** @param {Parameter} parameter @returns {Column} */
const parameterColumn = ({ path, numeric, numbers, label, unused }) => ({
  title: path,
  sort: `at.${path}`,
  look: numeric ? "number" : "wrap",
  key: (row) => (unused(row) ? null : numeric ? numbers.get(label(row)) : label(row)),
  cell: (row) => (unused(row) ? "–" : shorten(label(row), 60)),
});

/** A setting in which the rows differ although nobody varied it. @param {string} path @returns {Column} */
const unequalColumn = (path) => ({
  title: h("span", { title: "Not varied, but not equal" }, `≠ ${path}`),
  sort: `at.${path}`,
  look: "number unequal",
  key: (row) => termOf(row, path)?.number ?? termOf(row, path)?.value,
  cell: (row) => termOf(row, path)?.value ?? "–",
});

/** @type {Column} */
const NAME = { title: "Name", sort: "name", key: nameOfRow, cell: (row) => shorten(nameOfRow(row), 40) };

/** @type {Column[]} */
const MEANS = [
  {
    ...latency("Mean", (each) => each.mean ?? each.meanAtLeast),
    look: "number strong",
    cell: (row) => figure(row, mean(sampleOf(row))),
  },
  { title: "95% interval", look: "number minor", cell: (row) => figure(row, interval(sampleOf(row))) },
];

/** @param {number} value */
const signed = (value) => (value > 0 ? "+" : value < 0 ? "−" : "") + decimals(Math.abs(value));

/** @param {Baseline} baseline @returns {Column[]} */
const differences = ({ holds }) => [
  {
    title: "Difference",
    sort: "difference",
    look: "number strong",
    key: (row) => (holds(row) ? 0 : row.difference?.mean),
    cell: (row) => (holds(row) ? "baseline" : row.difference?.mean == null ? "–" : signed(row.difference.mean)),
  },
  {
    title: "Its 95% interval",
    look: "number",
    cell(row) {
      const { ci95, paired } = row.difference ?? {};
      return ci95 && !holds(row) ? ci95.map(signed).join(" to ") + (paired ? "" : ", unpaired") : "–";
    },
  },
];

/** @type {Column[]} */
const SPREAD = [
  latency("p50", (each) => each.p50),
  latency("p95", (each) => each.p95),
  latency("p99", (each) => each.p99),
  latency("Max", (each) => each.max),
];

/** @param {string} title @param {"broadcasts" | "signatures"} name @returns {Column} */
const cost = (title, name) => ({
  title,
  sort: name,
  look: "number minor",
  key: (row) => row.result?.cost?.[name],
  cell: ({ result }) => (result?.cost ? (result.undecided > 0 ? "≥ " : "") + number(result.cost[name]) : "–"),
});

const COST = [cost("Broadcasts", "broadcasts"), cost("Signatures", "signatures")];

/** @type {Column} */
const RESILIENCE = {
  title: "Resilience",
  sort: "resilience",
  look: "number strong",
  key: ({ check }) => check?.resilience && (check.resilience.share ?? 0),
  cell: ({ check }) => (check?.resilience ? (check.resilience.largest ?? "none") : "–"),
};

/** @type {Column[]} */
const OF_CHECKS = [
  {
    title: "Worst mean",
    sort: "worst",
    look: "number strong",
    key: (row) => worstOf(row)?.value,
    cell: (row) => worstInShort(row.check),
  },
  {
    title: "States",
    sort: "states",
    look: "number minor",
    key: (row) => row.check?.states,
    cell: (row) => number(row.check?.states),
  },
  {
    title: "Result",
    sort: "result",
    key: ({ check }) => check && checkOutcome(check).word,
    cell: (row) =>
      h("span.badges", { title: row.error ?? row.check?.summary }, outcomeOf(row), row.check?.violation?.property),
  },
];

/** @type {Column[]} */
const VERDICT = [
  {
    title: "Bound",
    sort: "bound",
    look: "number minor",
    key: (row) => row.result?.theory.bound,
    cell: (row) => number(row.result?.theory.bound),
  },
  {
    title: "Result",
    sort: "result",
    key: ({ result }) => result && `${result.violations} ${result.theory.verdict}`,
    cell: (row) =>
      h(
        "span.badges",
        { title: row.error },
        outcomeOf(row),
        !row.result && sampleOf(row) && badge({ tone: "plain", symbol: "◌" }, "partial"),
        row.result?.precisionReached === false && badge({ tone: "warn", symbol: "!" }, "precision not reached"),
      ),
  },
];

/** @type {Column} */
const REPRODUCED = {
  title: "Reproduced",
  sort: "reproduced",
  key: ({ reproduced }) => (reproduced == null ? null : Number(reproduced)),
  look: "wrap",
  cell: ({ reproduced, discrepancies = [] }) => [
    reproduced == null
      ? "–"
      : reproduced
        ? badge({ tone: "good", symbol: "✓" }, "yes")
        : badge({ tone: "bad", symbol: "✗" }, "no"),
    discrepancies.length > 0 && h("div.details", {}, shorten(discrepancies.join("; "), 300)),
  ],
};

/** @type {Column} */
const OPEN = {
  title: "",
  cell: (row) => h("a", { id: `open-${row.id}`, href: `#${row.path}`, title: row.name }, "Open"),
};

/** @param {Study} study */
export function columnsOf({ of, parameters, unequal, rows, picked, baseline }) {
  const settings = [
    ...parameters.filter(({ path }) => path !== ANY).map((each) => parameterColumn(each)),
    ...unequal.filter((path) => !parameters.some((each) => each.path === path)).map(unequalColumn),
  ];
  const imported = rows.some((row) => "reproduced" in row);
  // The percentiles give way, so that the verdict stays in sight. The figure and the downloads have them.
  const crowded = !picked && settings.length > MOST_LEADING;
  const ofExperiments = [
    ...MEANS,
    ...(baseline ? differences(baseline) : imported || crowded ? [] : SPREAD),
    ...(rows.some((row) => row.result?.cost) ? COST : []),
    ...VERDICT,
  ];
  const ofChecks = [...(rows.some((row) => row.check?.resilience) ? [RESILIENCE] : []), ...OF_CHECKS];
  const figures = [...(of === "checks" ? ofChecks : ofExperiments), ...(imported ? [REPRODUCED] : []), OPEN];
  if (!picked && settings.length > 0) return [...settings, ...figures];
  return settings.length > MOST_LEADING ? [NAME, ...figures, ...settings] : [NAME, ...settings, ...figures];
}
