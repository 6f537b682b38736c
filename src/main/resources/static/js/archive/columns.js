// The columns of the archive's lists.
import { h } from "../lib/dom.js";
import { batchName, count, mean, nameOf, number, shorten, time } from "../lib/format.js";
import { badge, findings, holdsBadge, progress } from "../parts/badges.js";
import { labelsButton, tagsOf } from "../parts/labels.js";
import { parametersInWords } from "../parts/spec.js";

/** @typedef {import("../parts/table.js").Column<any>} Column */

/** @param {Entry} entry */
export function titleOf(entry) {
  if (entry.kind === "batches") return batchName(entry);
  const parameters = entry.kind === "experiments" && entry.parameters && parametersInWords(entry.parameters);
  return parameters || nameOf(entry);
}

/** @param {Entry} entry @param {boolean} mixed whether other kinds of work stand beside it @returns {Child[]} */
function details(entry, mixed) {
  if (entry.kind === "batches") {
    return [
      mixed && `batch of ${count(entry.size, "row")}`,
      entry.varied.length > 0 && `varies ${entry.varied.join(", ")}`,
    ];
  }
  const about = [titleOf(entry) !== nameOf({ ...entry, name: null }) && entry.algorithm];
  if (mixed && entry.name) about.push(`n = ${number(entry.n)}`);
  if (entry.kind === "checks") return [mixed && "check", ...about];
  if (mixed) return ["experiment", ...about, `adversary ${entry.adversary}`];
  const batch = h("a", { href: `#/batches/${entry.batchId}` }, shorten(entry.batchName || "a batch", 60));
  return [entry.batchId && ["row of ", batch], entry.batchId && entry.name !== entry.batchName && entry.name, ...about];
}

/** @param {Entry} entry */
function outcome(entry) {
  if (entry.kind === "experiments") return findings(entry.result) ?? progress(entry);
  if (entry.kind === "checks") return entry.result ? holdsBadge(entry.result.holds) : progress(entry);
  const broken = entry.violations > 0 && count(entry.violations, "violation");
  return h("span.badges", {}, progress(entry), broken && badge({ tone: "bad", symbol: "✗" }, broken));
}

/** @param {string} title @param {string | undefined} sort @param {(entry: any) => string} cell @returns {Column} */
const figure = (title, sort, cell) => ({ title, sort, look: "number minor", cell });

const PROCESSORS = figure("n", "n", (each) => number(each.n));

/** The title of the name's column, and the columns that follow it. @type {Record<string, [string, ...Column[]]>} */
const BY_TAB = {
  all: ["Name", figure("Mean", undefined, (each) => (each.kind === "experiments" ? mean(each.result) : ""))],
  experiments: [
    "Experiment",
    { title: "Adversary", sort: "adversary", look: "minor", cell: (each) => each.adversary },
    PROCESSORS,
    figure("Trials", "trials", (each) => number(each.progress.total)),
    figure("Mean", "mean", (each) => mean(each.result)),
  ],
  batches: [
    "Batch",
    figure("Rows", "size", (each) => number(each.size)),
    figure("Trials", undefined, (each) => number(each.progress.total)),
  ],
  checks: [
    "Check",
    PROCESSORS,
    figure("Outcomes", undefined, (each) => number(each.result?.outcomes)),
    figure("Worst mean", undefined, ({ result }) =>
      result?.worstCase?.unbounded ? "unbounded" : number(result?.worstCase?.mean),
    ),
  ],
};

/** @param {string} tab @param {(batch: Batch) => Child} opener @param {() => unknown} edited @returns {Column[]} */
export function columnsOf(tab, opener, edited) {
  const [title, ...figures] = BY_TAB[tab];
  /** @param {Entry} entry */
  const name = (entry) => [
    h("a", { id: `open-${entry.id}`, href: `#/${entry.kind}/${entry.id}` }, titleOf(entry)),
    h(
      "div.details",
      {},
      details(entry, tab === "all").map((detail) => detail && h("span", {}, detail)),
      tagsOf(entry),
      entry.kind === "batches" && opener(entry),
    ),
    entry.notes && h("div.details", {}, shorten(entry.notes, 140)),
  ];
  /** @param {Entry} entry */
  const edit = (entry) =>
    labelsButton(`/${entry.kind}/${entry.id}`, entry, edited, {
      id: `edit-${entry.id}`,
      class: "link",
      "aria-label": `Edit ${titleOf(entry)}`,
    });
  return [
    { title, sort: "name", look: "name", cell: name },
    ...figures,
    { title: "Result", look: "outcome", cell: outcome },
    { title: "Submitted", sort: "created", look: "minor muted", cell: (entry) => time(entry.createdAt) },
    { title: "", cell: edit },
  ];
}
