// Reads a page of the archive. Several lists of the API are merged into one, newest first.
import { queryString } from "../lib/address.js";
import { get } from "../lib/api.js";

export const PAGE_SIZE = 25;

/** @typedef {{kind: Kind, query: Record<string, string | null>}} Source a list of the API, with its filters and order */

/** @param {Source} source @param {number} offset @param {number} limit @param {AbortSignal} signal
 * @returns {Promise<Page<Entry>>} */
async function read({ kind, query }, offset, limit, signal) {
  /** @type {Page<Work>} */
  const { items, total } = await get(`/${kind}${queryString({ ...query, limit, offset })}`, signal);
  return { items: items.map((item) => /** @type {Entry} */ ({ ...item, kind })), total };
}

/** @param {Source} source @param {AbortSignal} signal */
export const totalOf = async (source, signal) => (await read(source, 0, 1, signal)).total;

/** Takes a page from the heads of the lists, which keep what is left.
 * @param {Entry[][]} lists @param {1 | -1} direction 1 takes the newest first */
function takePage(lists, direction) {
  const age = (/** @type {Entry[]} */ list) => -direction * Date.parse(list[0].createdAt);
  /** @type {Entry[]} */
  const page = [];
  while (page.length < PAGE_SIZE && lists.some((list) => list.length > 0)) {
    const next = lists.filter((list) => list.length > 0).reduce((best, list) => (age(list) < age(best) ? list : best));
    page.push(...next.splice(0, 1));
  }
  return page;
}

/** A page starts at one offset in each list, so a late page costs no more than the first.
 * @param {Source[]} sources @param {number[]} offsets @param {AbortSignal} signal */
export async function pageAt(sources, offsets, signal) {
  const pages = await Promise.all(sources.map((source, index) => read(source, offsets[index], PAGE_SIZE, signal)));
  const left = pages.map((page) => [...page.items]);
  const entries = takePage(left, 1);
  return {
    entries,
    total: d3.sum(pages.map((page) => page.total)),
    next: pages.map((page, index) => offsets[index] + page.items.length - left[index].length),
  };
}

/** Where the page before these offsets starts.
 * @param {Source[]} sources @param {number[]} offsets @param {AbortSignal} signal */
export async function offsetsBefore(sources, offsets, signal) {
  const earlier = await Promise.all(
    sources.map(async (source, index) => {
      const end = Math.min(offsets[index], await totalOf(source, signal));
      const start = Math.max(0, end - PAGE_SIZE);
      return { start, left: end > 0 ? (await read(source, start, end - start, signal)).items.reverse() : [] };
    }),
  );
  takePage(earlier.map(({ left }) => left).reverse(), -1);
  return earlier.map(({ start, left }) => start + left.length);
}
