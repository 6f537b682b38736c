// The tables under a study's figure: its rows, and those that a batch left out.
import { numberIn, queryString, remember } from "../lib/address.js";
import { fill, h } from "../lib/dom.js";
import { download } from "../lib/download.js";
import { fileName } from "../lib/format.js";
import { action } from "../parts/actions.js";
import { card } from "../parts/layout.js";
import { settingsAsWritten } from "../parts/spec.js";
import { pager, table } from "../parts/table.js";
import { TROUBLES } from "./alarms.js";
import { columnsOf } from "./columns.js";

const PAGE_SIZE = 50;
const SKIPPED_PAGE_SIZE = 10;
const WORDS = new Intl.Collator("en", { numeric: true });

/** The paths of the table, ready for more of a query, and of all trials. @typedef {{table: string, trials?: string}} Downloads */

/** Numbers sort as numbers, and rows without a value come last either way.
 * @param {Row[]} rows @param {import("./columns.js").Column[]} columns @param {string} order */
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

/** Gives the card, a function that shows a study in it, and one that narrows it to the rows with some trouble.
 * @param {View} view @param {Study["of"]} of @param {Downloads} downloads */
export function resultsCard(view, of, { table: tablePath, trials }) {
  const content = h("div", { id: "results" });
  /** @type {Study} */
  let shown;
  /** @param {Record<string, string | number | null>} changes */
  function update(changes) {
    remember(view, changes);
    show(shown);
  }
  /** @param {Study} study */
  function show(study) {
    const only = Object.entries(TROUBLES).find(([name]) => name === view.query.get("only"))?.[1];
    const rows = only ? study.rows.filter(only.befell) : study.rows;
    shown = study;
    const columns = columnsOf(study);
    const order = view.query.get("sort") ?? "";
    const offset = numberIn(view, "offset", 0, Math.max(0, rows.length - 1));
    fill(
      content,
      only &&
        h(
          "p.lead",
          {},
          `Only the rows that ${only.told}. `,
          h("button.link", { id: "list-all", onclick: () => update({ only: null, offset: null }) }, "Show all rows"),
        ),
      table(columns, sorted(rows, columns, order).slice(offset, offset + PAGE_SIZE), order, (sort) =>
        update({ sort, offset: null }),
      ),
      pager(offset, PAGE_SIZE, rows.length, (next) => update({ offset: next || null })),
    );
  }
  /** @param {string} format @param {string} ending */
  const saveTable = (format, ending) =>
    download(
      fileName(shown.title, ending),
      tablePath + queryString({ format, baseline: view.query.get("baseline") }).slice(1),
    );
  const tools = [
    action("Download CSV", () => saveTable("csv", ".csv"), { id: "download-csv" }),
    action("LaTeX table", () => saveTable("latex", ".tex"), { id: "download-latex" }),
    trials &&
      action("Every trial as CSV", () => download(`trials-${view.parts[1]}.csv`, trials), { id: "download-trials" }),
  ];
  const element = card(of === "checks" ? "Checks" : "Experiments", tools, content);
  /** @param {string} trouble */
  function narrow(trouble) {
    update({ only: trouble, offset: null });
    document.getElementById("list-all")?.focus({ preventScroll: true });
    element.scrollIntoView();
  }
  return { element, show, narrow };
}

/** @param {NonNullable<Batch["skipped"]>} skipped */
export function skippedCard(skipped) {
  if (skipped.length === 0) return null;
  const content = h("div", { id: "skipped" });
  /** @param {number} offset */
  const show = (offset) =>
    fill(
      content,
      table(
        [
          { title: "Parameters", cell: (each) => settingsAsWritten(each.parameters, " = ") },
          { title: "Reason", look: "wrap", cell: (each) => each.reason },
        ],
        skipped.slice(offset, offset + SKIPPED_PAGE_SIZE),
      ),
      pager(offset, SKIPPED_PAGE_SIZE, skipped.length, show, "skipped"),
    );
  show(0);
  return card(["Skipped", h("small", {}, "The model forbids these rows.")], null, content);
}
