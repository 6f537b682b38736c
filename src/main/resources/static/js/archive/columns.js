// The columns of the archive's lists.
import { worstInShort } from "../check/worst-case.js";
import { h } from "../lib/dom.js";
import { batchName, count, mean, nameOf, number, shorten, sizeInWords, time } from "../lib/format.js";
import { isSweep, KINDS, rowsLeft, sweepOf } from "../lib/kinds.js";
import { badge, notReproduced, outcomeOf, progress } from "../parts/badges.js";
import { labelsButton, tagsOf } from "../parts/labels.js";
import { importMark, termMarks, variedInWords } from "../parts/terms.js";

/** @typedef {import("../parts/table.js").Column<any>} Column */

/** @param {Entry} entry */
export function titleOf(entry) {
  if (isSweep(entry)) return batchName(entry);
  return variedInWords(entry) || nameOf(entry);
}

/** @param {Entry} entry @param {boolean} mixed whether other kinds of work stand beside it @returns {Child[]} */
function details(entry, mixed) {
  const { one } = KINDS[entry.kind];
  if (isSweep(entry)) {
    return [
      mixed &&
        (entry.kind === "batches"
          ? `batch of ${count(rowsLeft(entry), "row")}`
          : `sweep of ${count(rowsLeft(entry), "check")}`),
      entry.counts.deleted > 0 && `${number(entry.counts.deleted)} deleted`,
      entry.varied.length > 0 && `varies ${entry.varied.join(", ")}`,
    ];
  }
  const about = [titleOf(entry) !== nameOf({ ...entry, name: null }) && entry.algorithm];
  if (mixed && entry.name) about.push(sizeInWords(entry.n));
  if (mixed) return [one, ...about, entry.kind === "experiments" && `adversary ${entry.adversary}`];
  const href = `#/${sweepOf(entry.kind)}/${entry.batchId}`;
  const batch = h("a", { href }, shorten(entry.batchName || `a ${KINDS[sweepOf(entry.kind)].one}`, 60));
  return [entry.batchId && ["row of ", batch], entry.batchId && entry.name !== entry.batchName && entry.name, ...about];
}

/** @param {Entry} entry */
function outcome(entry) {
  if (entry.kind === "experiments") return outcomeOf(entry);
  if (entry.kind === "checks") return outcomeOf({ ...entry, result: null, check: entry.result });
  const broken = entry.kind === "batches" ? count(entry.violations, "violation") : `${number(entry.violations)} broken`;
  return h(
    "span.badges",
    {},
    entry.notReproduced ? notReproduced(entry.notReproduced) : progress(entry),
    entry.violations > 0 && badge({ tone: "bad", symbol: "✗" }, broken),
  );
}

/** @param {string} title @param {string | undefined} sort @param {(entry: any) => Child} cell @returns {Column} */
const figure = (title, sort, cell) => ({ title, sort, look: "number minor", cell });

const PROCESSORS = figure("n", "n", (each) => (each.n === null ? "every" : number(each.n)));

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
    figure("Rows", "size", (each) => number(rowsLeft(each))),
    figure("Trials", undefined, (each) => number(each.progress.total)),
  ],
  checks: [
    "Check",
    PROCESSORS,
    figure("Outcomes", undefined, (each) => number(each.result?.outcomes)),
    figure("Worst mean", undefined, ({ result }) => worstInShort(result)),
  ],
  "check-batches": ["Sweep", figure("Checks", "size", (each) => number(rowsLeft(each)))],
};

/** @param {string} tab @param {(batch: Batch) => Child} opener @param {() => unknown} edited
 * @returns {Column[]} */
export function columnsOf(tab, opener, edited) {
  const [title, ...figures] = BY_TAB[tab];
  /** @param {Entry} entry */
  const name = (entry) => [
    h("a", { id: `open-${entry.id}`, href: `#/${entry.kind}/${entry.id}` }, titleOf(entry)),
    h(
      "div.details",
      {},
      entry.imported && importMark(),
      details(entry, tab === "all").map((detail) => detail && h("span", {}, detail)),
      termMarks(entry.terms, isSweep(entry) ? null : entry.variedTerms),
      tagsOf(entry),
      isSweep(entry) && opener(entry),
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
