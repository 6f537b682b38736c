// The columns of the archive's lists.
import { worstInShort } from "../check/worst-case.js";
import { fill, h } from "../lib/dom.js";
import { batchName, count, mean, nameOf, number, shorten, sizeInWords, time } from "../lib/format.js";
import { isSweep, KINDS, sweepOf } from "../lib/kinds.js";
import { badge, checkOutcome, findings, outcomeBadge, progress } from "../parts/badges.js";
import { labelsButton, tagsOf } from "../parts/labels.js";
import { parametersInWords } from "../parts/spec.js";
import { importMark, sweepMarks, termMarks } from "../parts/terms.js";

/** @typedef {import("../parts/table.js").Column<any>} Column */

/** @param {Entry} entry */
export function titleOf(entry) {
  if (isSweep(entry)) return batchName(entry);
  return (entry.parameters && parametersInWords(entry.parameters)) || nameOf(entry);
}

/** @param {Entry} entry @param {boolean} mixed whether other kinds of work stand beside it @returns {Child[]} */
function details(entry, mixed) {
  const { one } = KINDS[entry.kind];
  if (isSweep(entry)) {
    return [
      mixed &&
        (entry.kind === "batches" ? `batch of ${count(entry.size, "row")}` : `sweep of ${count(entry.size, "check")}`),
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

/** A sweep's terms take requests of their own, and follow. Without them its page still has them.
 * @param {Entry} entry @param {Protocol[]} protocols @param {AbortSignal} signal @returns {Child} */
function terms(entry, protocols, signal) {
  if (!isSweep(entry)) return termMarks(entry.spec, protocols);
  const marks = h("span.terms");
  sweepMarks(`/${entry.kind}/${entry.id}`, protocols, signal).then(
    (found) => fill(marks, found),
    () => marks.remove(),
  );
  return marks;
}

/** @param {Entry} entry */
function outcome(entry) {
  if (entry.kind === "experiments") return findings(entry.result) ?? progress(entry);
  if (entry.kind === "checks") return entry.result ? outcomeBadge(checkOutcome(entry.result)) : progress(entry);
  const broken = entry.kind === "batches" ? count(entry.violations, "violation") : `${number(entry.violations)} broken`;
  return h("span.badges", {}, progress(entry), entry.violations > 0 && badge({ tone: "bad", symbol: "✗" }, broken));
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
    figure("Rows", "size", (each) => number(each.size)),
    figure("Trials", undefined, (each) => number(each.progress.total)),
  ],
  checks: [
    "Check",
    PROCESSORS,
    figure("Outcomes", undefined, (each) => number(each.result?.outcomes)),
    figure("Worst mean", undefined, ({ result }) => worstInShort(result)),
  ],
  "check-batches": ["Sweep", figure("Checks", "size", (each) => number(each.size))],
};

/** @param {string} tab @param {(batch: Batch) => Child} opener @param {() => unknown} edited
 * @param {Protocol[]} protocols @param {AbortSignal} signal @returns {Column[]} */
export function columnsOf(tab, opener, edited, protocols, signal) {
  const [title, ...figures] = BY_TAB[tab];
  /** @param {Entry} entry */
  const name = (entry) => [
    h("a", { id: `open-${entry.id}`, href: `#/${entry.kind}/${entry.id}` }, titleOf(entry)),
    h(
      "div.details",
      {},
      entry.imported && importMark(),
      details(entry, tab === "all").map((detail) => detail && h("span", {}, detail)),
      terms(entry, protocols, signal),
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
