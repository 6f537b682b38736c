// The sortable table under the plot.
import { numberIn, remember } from "../lib/address.js";
import { fill, h } from "../lib/dom.js";
import { download } from "../lib/download.js";
import { interval, mean, number, shorten } from "../lib/format.js";
import { action } from "../parts/actions.js";
import { findings, progress } from "../parts/badges.js";
import { card } from "../parts/layout.js";
import { pager, table } from "../parts/table.js";
import { ANY, labelOf, MOST_TELLING } from "./arrange.js";

const PAGE_SIZE = 50;
const WORDS = new Intl.Collator("en", { numeric: true });

/** @typedef {import("../parts/table.js").Column<Row> & {key?: (row: Row) => number | string | null | undefined}} Column */

/** @param {string} title @param {(result: Result) => number | null} read @param {string} look @returns {Column} */
function numbers(title, read, look = "number minor") {
  /** @param {Row} row */
  const key = (row) => row.result && read(row.result);
  return { title, sort: title.toLowerCase(), look, key, cell: (row) => number(key(row)) };
}

/** @param {string} path @param {Row[]} rows @returns {Column} */
function parameter(path, rows) {
  /** @param {Row} row */
  const key = (row) => {
    const value = row.parameters[path];
    return value == null || typeof value === "number" ? value : labelOf(row, path);
  };
  const look = rows.some((row) => typeof key(row) === "string") ? undefined : "number";
  return { title: path, sort: `at.${path}`, look, key, cell: (row) => shorten(labelOf(row, path), 60) };
}

/** @type {Column} */
const NAME = {
  title: "Experiment",
  sort: "name",
  key: (row) => labelOf(row, ANY),
  cell: (row) => shorten(labelOf(row, ANY), 40),
};

/** @type {Column[]} */
const FIGURES = [
  {
    ...numbers("Mean", ({ latency }) => latency.mean ?? latency.meanAtLeast, "number strong"),
    cell: (row) => mean(row.result),
  },
  { title: "95% interval", look: "number minor", cell: (row) => interval(row.result) },
  numbers("p50", ({ latency }) => latency.p50),
  numbers("p99", ({ latency }) => latency.p99),
  numbers("Max", ({ latency }) => latency.max),
  numbers("Bound", ({ theory }) => theory.bound),
  {
    title: "Result",
    sort: "result",
    key: ({ result }) => result && `${result.violations} ${result.theory.verdict}`,
    cell: (row) => h("span", { title: row.error }, findings(row.result) ?? progress(row)),
  },
  { title: "", cell: (row) => h("a", { href: `#/experiments/${row.experimentId}`, title: row.name }, "Open") },
];

/** Many parameters come last, so that they do not push the figures out of sight.
 * @param {string[]} varied @param {Row[]} rows @param {boolean} named */
function columnsOf(varied, rows, named) {
  const parameters = varied.map((path) => parameter(path, rows));
  if (!named) return [...parameters, ...FIGURES];
  return varied.length > MOST_TELLING ? [NAME, ...FIGURES, ...parameters] : [NAME, ...parameters, ...FIGURES];
}

/** Numbers sort as numbers, and rows without a value come last either way.
 * @param {Row[]} rows @param {Column[]} columns @param {string} order */
function sorted(rows, columns, order) {
  const key = columns.find((column) => column.sort === order.replace(/^-/, ""))?.key;
  if (!key) return rows;
  const sign = order.startsWith("-") ? -1 : 1;
  return rows
    .map((row) => ({ row, value: key(row) }))
    .sort(({ value: a }, { value: b }) => {
      if (a == null || b == null) return Number(a == null) - Number(b == null);
      return sign * (typeof a === "number" && typeof b === "number" ? a - b : WORDS.compare(String(a), String(b)));
    })
    .map(({ row }) => row);
}

/** Gives the card, and a function that shows rows in it. @param {View} view @param {string} csvPath
 * @param {boolean} named whether each row shows its name */
export function results(view, csvPath, named) {
  const content = h("div", { id: "results" });
  /** @param {string[]} varied @param {Row[]} rows */
  function show(varied, rows) {
    const columns = columnsOf(varied, rows, named);
    const order = view.query.get("sort") ?? "";
    const offset = numberIn(view, "offset", 0, Math.max(0, rows.length - 1));
    /** @param {Record<string, string | number | null>} changes */
    const update = (changes) => {
      remember(view, changes);
      show(varied, rows);
    };
    fill(
      content,
      table(columns, sorted(rows, columns, order).slice(offset, offset + PAGE_SIZE), order, (sort) =>
        update({ sort, offset: null }),
      ),
      pager(offset, PAGE_SIZE, rows.length, (next) => update({ offset: next || null })),
    );
  }
  const csv = action("Download CSV", () => download("comparison.csv", csvPath), { id: "download-csv" });
  return { element: card("Experiments", csv, content), show };
}
