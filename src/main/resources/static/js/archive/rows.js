// Opens a sweep in the archive to show its rows, a few at a time.
import { worstInShort } from "../check/worst-case.js";
import { remember } from "../lib/address.js";
import { get } from "../lib/api.js";
import { fill, h } from "../lib/dom.js";
import { ended, follow } from "../lib/follow.js";
import { batchName, interval, mean } from "../lib/format.js";
import { isSweep, KINDS, rowOf, rowsLeft } from "../lib/kinds.js";
import { outcomeOf } from "../parts/badges.js";
import { failure, loading } from "../parts/states.js";
import { pager } from "../parts/table.js";
import { termMarks, variedInWords } from "../parts/terms.js";
import { liveList } from "./list.js";

const PAGE_SIZE = 10;

/** @typedef {Row & {kind: Kind}} ListedRow */
/** @typedef {import("../parts/table.js").Column<ListedRow>} Column */

/** @param {Row} row */
const titleOf = (row) => variedInWords(row) || row.name || row.id;

/** @type {Record<"experiments" | "checks", Column[]>} */
const FIGURES = {
  experiments: [
    { title: "Mean", look: "number", cell: (row) => mean(row.result) },
    { title: "95% interval", look: "number minor", cell: (row) => interval(row.result) },
  ],
  checks: [{ title: "Worst mean", look: "number", cell: (row) => worstInShort(row.check) }],
};

/** @type {Column} */
const PARAMETERS = {
  title: "Parameters",
  look: "name",
  cell: (row) => [
    h("a", { id: `open-${row.id}`, href: `#${row.path}` }, titleOf(row)),
    h("div.details", {}, termMarks(row.terms, row.variedTerms)),
  ],
};

/** @param {Batch & {kind: Kind}} batch @param {import("./selection.js").Selection} ticks @param {AbortSignal} closed */
function rowList(batch, ticks, closed) {
  const kind = KINDS[batch.kind].rows ?? "experiments";
  const columns = [PARAMETERS, ...FIGURES[kind], { title: "Result", look: "outcome", cell: outcomeOf }];
  const list = liveList({ id: batch.id, columns, ticks, titleOf });
  const pages = h("div");
  const holder = h("div.batch-rows", { role: "group", "aria-label": `Rows of ${batchName(batch)}` }, loading());
  let turning = new AbortController();
  /** @param {number} offset */
  async function turn(offset) {
    turning.abort();
    turning = new AbortController();
    const signal = AbortSignal.any([closed, turning.signal]);
    /** @returns {Promise<{rows: Row[], total: number}>} */
    const load = async () => {
      const sweep = await get(`/${batch.kind}/${batch.id}?limit=${PAGE_SIZE}&offset=${offset}`, signal);
      return { rows: sweep.rows.map(rowOf), total: rowsLeft(sweep) };
    };
    /** @param {{rows: Row[], total: number}} page */
    const show = ({ rows, total }) => {
      if (!holder.contains(pages)) fill(holder, list.element, pages);
      list.show(rows.map((row) => ({ ...row, kind })));
      fill(pages, pager(offset, PAGE_SIZE, total, turn, `rows-${batch.id}`));
    };
    try {
      await follow(signal, load, show, ({ rows }) => rows.every(ended));
    } catch (error) {
      if (!signal.aborted)
        fill(
          holder,
          failure(error, () => turn(offset)),
        );
    }
  }
  turn(0);
  return holder;
}

/** The button that opens a batch, and the line under it. The address says which are open.
 * @param {View} view @param {import("./selection.js").Selection} ticks @param {AbortSignal} signal
 * @param {() => number} span how many columns the line covers @param {() => void} redraw */
export function batchOpener(view, ticks, signal, span, redraw) {
  const open = new Set(view.query.get("open")?.split(","));
  /** @type {Map<string, {line: HTMLElement, closing: AbortController}>} */
  const shown = new Map();

  /** @param {Batch} batch */
  function button({ id }) {
    const onclick = () => {
      if (!open.delete(id)) open.add(id);
      shown.get(id)?.closing.abort();
      shown.delete(id);
      element.ariaExpanded = String(open.has(id));
      remember(view, { open: [...open].join(",") });
      redraw();
    };
    const attributes = { id: `rows-${id}`, type: "button", "aria-expanded": String(open.has(id)), onclick };
    const element = h("button.link.opener", attributes, "Rows");
    return element;
  }

  /** @param {Entry} entry */
  function under(entry) {
    if (!isSweep(entry) || !open.has(entry.id)) return null;
    if (!shown.has(entry.id)) {
      const closing = new AbortController();
      const rows = rowList(entry, ticks, AbortSignal.any([signal, closing.signal]));
      shown.set(entry.id, { closing, line: h("tr.opened", {}, h("td", { colspan: span() }, rows)) });
    }
    return shown.get(entry.id)?.line ?? null;
  }
  return { button, under };
}
