// The columns of the archive's three lists.
import { h } from "../lib/dom.js";
import { batchName, mean, nameOf, number, time } from "../lib/format.js";
import { findings, holdsBadge, progress } from "../parts/badges.js";

/**
 * @template T
 * @typedef {import("../parts/table.js").Column<T>} Column
 */

/** @type {Column<Work>} */
const STATUS = { title: "Status", sort: "status", cell: progress };

/** @type {Column<Work>} */
const CREATED = { title: "Submitted", sort: "created", look: "minor muted", cell: (work) => time(work.createdAt) };

/** @type {Column<{n: number}>} */
const PROCESSORS = { title: "n", sort: "n", look: "number minor", cell: (work) => number(work.n) };

/** @param {string} path @param {string} name @param {Child[]} details */
const titled = (path, name, ...details) => [h("a", { href: `#${path}` }, name), h("div.details", {}, details)];

/** @param {(experiment: Experiment) => Child} box @returns {Column<Experiment>[]} */
export const experimentColumns = (box) => [
  { title: "", cell: box },
  {
    title: "Experiment",
    sort: "name",
    look: "name",
    cell: (each) =>
      titled(
        `/experiments/${each.id}`,
        nameOf(each),
        each.name && h("span", {}, each.algorithm),
        each.batchId && h("a", { href: `#/batches/${each.batchId}` }, "in a batch"),
        each.tags.map((tag) => h("span.tag", {}, tag)),
      ),
  },
  { title: "Adversary", sort: "adversary", look: "minor", cell: (each) => each.adversary },
  PROCESSORS,
  { title: "Trials", sort: "trials", look: "number minor", cell: (each) => number(each.progress.total) },
  { title: "Mean", sort: "mean", look: "number minor", cell: (each) => mean(each.result) },
  { title: "Result", cell: (each) => findings(each.result) ?? progress(each) },
  CREATED,
];

/** @type {Column<Batch>[]} */
export const BATCH_COLUMNS = [
  {
    title: "Batch",
    sort: "name",
    look: "name",
    cell: (each) => titled(`/batches/${each.id}`, batchName(each), each.varied.join(" × ")),
  },
  { title: "Experiments", sort: "size", look: "number minor", cell: (each) => number(each.size) },
  { title: "Trials", look: "number minor", cell: (each) => number(each.progress.total) },
  { ...STATUS, sort: undefined },
  CREATED,
];

/** @type {Column<Check>[]} */
export const CHECK_COLUMNS = [
  {
    title: "Check",
    sort: "name",
    look: "name",
    cell: (each) => titled(`/checks/${each.id}`, nameOf(each), each.name && each.algorithm),
  },
  PROCESSORS,
  { title: "Outcomes", look: "number minor", cell: (each) => number(each.result?.outcomes) },
  { title: "Result", cell: (each) => (each.result ? holdsBadge(each.result.holds) : progress(each)) },
  CREATED,
];
