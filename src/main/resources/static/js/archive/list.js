// A table of work that follows its progress. A line is drawn anew only when it changes, so that no click is lost.
import { fill } from "../lib/dom.js";
import { line, table } from "../parts/table.js";

/**
 * The cells with the look `outcome` show progress.
 * @template {import("./selection.js").Pickable} T
 * @param {object} parts
 * @param {string} parts.id
 * @param {import("../parts/table.js").Column<T>[]} parts.columns
 * @param {import("./selection.js").Selection} parts.ticks
 * @param {(item: T) => string} parts.titleOf
 * @param {(item: T) => HTMLElement | null} [parts.under] a line that stands under an item's own
 * @param {string} [parts.order]
 * @param {(order: string) => unknown} [parts.reorder]
 */
export function liveList({ id, columns, ticks, titleOf, under, order, reorder }) {
  /** @type {T[]} */
  let items = [];
  /** @type {Map<string, HTMLElement>} */
  let drawn = new Map();
  /** @type {import("../parts/table.js").Column<T>[]} */
  const all = [
    {
      title: ticks.box(`all-${id}`, "all on this page", () => items),
      look: "tick",
      cell: (item) => ticks.box(item.id, titleOf(item), () => [item]),
    },
    ...columns,
  ];
  const element = table(all, [], order, reorder);
  const body = element.querySelectorAll("tbody")[0];
  const live = all.findIndex((column) => column.look === "outcome");

  /** @param {T[]} latest */
  function show(latest) {
    const before = drawn;
    items = latest;
    drawn = new Map();
    const lines = items.flatMap((item) => {
      const key = JSON.stringify({ ...item, progress: null, counts: null, partial: null, violations: null });
      const own = before.get(key) ?? line(all, item);
      drawn.set(key, own);
      fill(own.children[live], all[live].cell(item));
      return [own, under?.(item) ?? []].flat();
    });
    if (lines.length !== body.rows.length || lines.some((each, index) => each !== body.rows[index])) fill(body, lines);
    ticks.refresh();
  }
  return { element, show };
}
