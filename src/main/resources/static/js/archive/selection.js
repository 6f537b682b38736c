// The tick boxes of the archive, and the buttons that compare or delete what is ticked.
import { go } from "../lib/address.js";
import { post } from "../lib/api.js";
import { fill, h } from "../lib/dom.js";
import { count, number } from "../lib/format.js";
import { ALL_KINDS, KINDS, rowsLeft } from "../lib/kinds.js";
import { action, toast } from "../parts/actions.js";

/** @typedef {{kind: Kind, id: string}} Pickable */
/** @typedef {ReturnType<typeof selection>} Selection */

/** What is ticked outlasts paging and filtering. @param {View} view */
export function selection(view) {
  /** @type {Map<string, Pickable>} */
  const picked = new Map();
  /** What each box stands for: one entry, or a page of them. @type {WeakMap<Element, () => Pickable[]>} */
  const targets = new WeakMap();
  const bar = h("div.buttons.selection");
  /** @param {Kind} kind */
  const idsOf = (kind) => [...picked.values()].filter((each) => each.kind === kind).map((each) => each.id);

  async function deleteAll() {
    const parts = ALL_KINDS.filter((kind) => idsOf(kind).length > 0).map((kind) => {
      const { one, many, rows } = KINDS[kind];
      const sweeps = rows ? idsOf(kind).map((id) => picked.get(id)) : [];
      return count(idsOf(kind).length, one, many) + (rows ? ` of ${count(d3.sum(sweeps, rowsLeft), "row")}` : "");
    });
    const what = new Intl.ListFormat("en").format(parts);
    if (!confirm(`Delete ${what}, with all results, for good?`)) return;
    try {
      // Rows go first, since their sweep may go too.
      for (const kind of ALL_KINDS) {
        if (idsOf(kind).length > 0) await post(`/${kind}/delete`, { ids: idsOf(kind) });
      }
      toast(`Deleted ${what}.`);
    } finally {
      if (!view.signal.aborted) view.revisit();
    }
  }

  /** @param {HTMLInputElement} box */
  function mark(box) {
    const ticked = (targets.get(box)?.() ?? []).map((each) => picked.has(each.id));
    box.checked = ticked.length > 0 && ticked.every(Boolean);
    box.indeterminate = !box.checked && ticked.some(Boolean);
  }

  function refresh() {
    view.root.querySelectorAll("input").forEach((box) => targets.has(box) && mark(box));
  }

  function changed() {
    refresh();
    const ids = idsOf("experiments");
    const disabled = ids.length < 2 || ids.length < picked.size;
    const compare = () => go(view, `/comparison?ids=${ids.join(",")}`);
    fill(
      bar,
      picked.size === 0
        ? h("span.muted", {}, "Tick entries to compare or delete them.")
        : [
            h("span", { role: "status" }, `${number(picked.size)} ticked`),
            action("Compare", compare, { id: "compare", disabled, title: "Two or more experiments or rows" }),
            action("Delete", deleteAll, { id: "delete-ticked", class: "danger" }),
            action("Untick all", () => set([...picked.values()], false)),
          ],
    );
  }

  /** @param {Pickable[]} entries @param {boolean} ticked */
  function set(entries, ticked) {
    entries.forEach((each) => (ticked ? picked.set(each.id, each) : picked.delete(each.id)));
    changed();
  }

  /** @param {string} id @param {string} label @param {() => Pickable[]} entries */
  function box(id, label, entries) {
    const element = /** @type {HTMLInputElement} */ (
      h("input", {
        id: `pick-${id}`,
        type: "checkbox",
        "aria-label": `Tick ${label}`,
        onchange: (event) => set(entries(), event.target.checked),
      })
    );
    targets.set(element, entries);
    mark(element);
    return element;
  }

  changed();
  return { bar, box, refresh };
}
