// The kinds of work in the archive. Each has one name in the API's routes and in the pages' addresses.

/** A sweep names the kind of its `rows`. Rows come before their sweeps. @type {Record<Kind, KindOfWork>} */
export const KINDS = {
  experiments: { one: "experiment", many: "experiments", inApi: "experiment" },
  batches: { one: "batch", many: "batches", inApi: "batch", rows: "experiments" },
  checks: { one: "check", many: "checks", inApi: "check" },
  "check-batches": { one: "sweep of checks", many: "sweeps of checks", inApi: "check-batch", rows: "checks" },
};

export const ALL_KINDS = /** @type {Kind[]} */ (Object.keys(KINDS));

/** @param {string} path such as `/batches/ID` */
export const kindAt = (path) => /** @type {Kind} */ (path.split(/[/?]/)[1]);

/** @param {Kind} rows */
export const sweepOf = (rows) => ALL_KINDS.find((kind) => KINDS[kind].rows === rows) ?? "batches";

/** @param {Entry} entry @returns {entry is Batch & {kind: "batches" | "check-batches"}} */
export const isSweep = (entry) => Boolean(KINDS[entry.kind].rows);

/** A sweep's `size` also counts the rows that were deleted. @param {Pick<Batch, "size" | "counts">} sweep */
export const rowsLeft = ({ size, counts }) => size - counts.deleted;

/** Gives rows of either kind one shape, in which a check's result stands apart from an experiment's.
 * @param {Json} row as the API sent it @returns {Row} */
export const rowOf = (row) =>
  row.checkId
    ? { ...row, id: row.checkId, path: `/checks/${row.checkId}`, result: null, check: row.result }
    : { ...row, id: row.experimentId, path: `/experiments/${row.experimentId}` };
