// Keeps the rows of a batch up to date. It reads them page by page, and again only where something has changed.
import { queryString } from "../lib/address.js";
import { get } from "../lib/api.js";
import { ended } from "../lib/follow.js";
import { rowOf, rowsLeft } from "../lib/kinds.js";

const PAGE_SIZE = 1000;

/** While many pages come in, what has come is shown this often. */
const SHOW_EVERY_MS = 1500;

/** Gives a function that catches up with the service, and answers with the batch's standing.
 * @param {string} path @param {string | null} baseline @param {AbortSignal} signal
 * @param {(batch: Batch & {rows: Row[]}) => unknown} show called if rows have changed */
export function rowReader(path, baseline, signal, show) {
  /** @type {Row[][]} */
  let pages = [];
  let deleted = 0;

  /** A difference also waits for its baseline's row, which may be on another page. @param {Row} row */
  const settled = (row) => ended(row) && (!baseline || !row.result || Boolean(row.difference));

  /** @param {Batch} batch */
  function caughtUp({ counts, progress }) {
    const rows = pages.flat();
    return (
      rows.filter(ended).length >= counts.completed + counts.failed + counts.cancelled &&
      d3.sum(rows, (/** @type {Row} */ row) => row.progress.done) >= progress.done
    );
  }

  return async function catchUp() {
    /** @type {Batch} */
    const brief = await get(`${path}?rows=false`, signal);
    // A deleted row moves all that follow it.
    if (brief.counts.deleted !== deleted) [pages, deleted] = [[], brief.counts.deleted];
    /** @type {Batch | undefined} */
    let whole;
    let [unshown, shownAt] = [false, pages.length > 0 ? performance.now() : -Infinity];
    const showRows = async () => {
      await show({ ...whole, ...brief, rows: pages.flat() });
      [unshown, shownAt] = [false, performance.now()];
    };
    for (let index = 0; index === 0 || index * PAGE_SIZE < rowsLeft(brief); index++) {
      if (pages[index] && (pages[index].every(settled) || (!ended(brief) && caughtUp(brief)))) continue;
      /** @type {Batch} */
      const page = await get(path + queryString({ limit: PAGE_SIZE, offset: index * PAGE_SIZE, baseline }), signal);
      [whole, pages[index], unshown] = [page, (page.rows ?? []).map(rowOf), true];
      if (performance.now() - shownAt > SHOW_EVERY_MS) await showRows();
    }
    if (unshown) await showRows();
    return brief;
  };
}
