// Tables whose headers can sort them, and the buttons that page through them.
import { h } from "../lib/dom.js";
import { number } from "../lib/format.js";

/**
 * @template T
 * @typedef {{title: Child, cell: (item: T) => Child, sort?: string, look?: string}} Column
 */

/** Lets what is too wide scroll sideways. While it does, it says so, and the keyboard can reach it.
 * @param {HTMLElement} content */
function scrolling(content) {
  const hint = h("p.scroll-hint", { hidden: true }, "Scroll sideways for more columns →");
  const frame = h("div.scroll", {}, hint, content);
  function update() {
    hint.hidden = frame.scrollWidth <= frame.clientWidth;
    if (hint.hidden) frame.removeAttribute("tabindex");
    else frame.tabIndex = 0;
  }
  // The hint changes the frame's height, which is an error within the observer's own turn.
  const watcher = new ResizeObserver(() => requestAnimationFrame(update));
  [frame, content].forEach((element) => watcher.observe(element));
  return frame;
}

/** @template T @param {Column<T>[]} columns @param {T} item */
export const line = (columns, item) =>
  h(
    "tr",
    {},
    columns.map(({ cell, look }) => h("td", { class: look }, cell(item))),
  );

/** An order is a column's `sort`, with a minus in front for descending.
 * @template T
 * @param {Column<T>[]} columns @param {T[]} items @param {string} order @param {(order: string) => unknown} [reorder] */
export function table(columns, items, order = "", reorder) {
  const headers = columns.map(({ title, sort, look }) => {
    if (!title || look === "tick") return h("td", { class: look }, title);
    if (!sort || !reorder) return h("th", { class: look, scope: "col" }, title);
    const direction = order === sort ? "ascending" : order === `-${sort}` ? "descending" : null;
    const onclick = () => reorder(order === sort ? `-${sort}` : sort);
    return h(
      "th",
      { class: look, scope: "col", "aria-sort": direction },
      h("button.sorter", { id: `sort-${sort}`, onclick }, title),
    );
  });
  const lines = items.map((item) => line(columns, item));
  return scrolling(h("table.list", {}, h("thead", {}, h("tr", {}, headers)), h("tbody", {}, lines)));
}

/** At either end a button stays in reach of the keyboard, so that the focus is not lost.
 * @param {number} offset @param {number} size @param {number} total @param {(offset: number) => unknown} turn
 * @param {string} name tells it from other pagers on the page */
export function pager(offset, size, total, turn, name = "page") {
  if (offset === 0 && total <= size) return null;
  const last = Math.max(0, Math.ceil(total / size) - 1) * size;
  /** @param {string} label @param {boolean} off @param {number} target */
  const button = (label, off, target) =>
    h(
      "button",
      { id: `${label.toLowerCase()}-${name}`, "aria-disabled": off && "true", onclick: () => off || turn(target) },
      label,
    );
  return h(
    "div.pager",
    {},
    offset < total && `${number(offset + 1)}–${number(Math.min(total, offset + size))} of ${number(total)}`,
    button("Previous", offset === 0, Math.min(last, Math.max(0, offset - size))),
    button("Next", offset + size >= total, offset + size),
  );
}
