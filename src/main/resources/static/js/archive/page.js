// The archive: batches, experiments and checks, with search, filters, paging and live progress.
import { go, numberIn, queryString, remember } from "../lib/address.js";
import { get, Problem } from "../lib/api.js";
import { fill, h } from "../lib/dom.js";
import { ended, follow } from "../lib/follow.js";
import { number } from "../lib/format.js";

import { heading, tabs } from "../parts/layout.js";
import { empty, failure, loading } from "../parts/states.js";
import { pager, table } from "../parts/table.js";
import { BATCH_COLUMNS, CHECK_COLUMNS, experimentColumns } from "./columns.js";
import { welcome } from "./examples.js";
import { filterBar, FILTERS } from "./filters.js";

const PAGE_SIZE = 25;
const KINDS = { experiments: "Experiments", batches: "Batches", checks: "Checks" };

/** @param {View} view */
export async function archivePage(view) {
  const kinds = Object.entries(KINDS);
  /** @type {number[]} */
  const totals = await Promise.all(kinds.map(async ([kind]) => (await get(`/${kind}?limit=1`, view.signal)).total));
  if (totals.every((total) => total === 0)) return welcome(view);
  const [kind] = kinds.find(([each]) => each === view.query.get("kind")) ?? kinds[totals.findIndex(Boolean)];

  const list = h("div", {}, loading());
  const picker = comparisonPicker(view);
  let listing = new AbortController();
  view.signal.addEventListener("abort", () => listing.abort());

  /** @param {Record<string, string | number | null>} changes */
  async function update(changes) {
    remember(view, { offset: null, ...changes });
    listing.abort();
    listing = new AbortController();
    const { signal } = listing;
    const filters = queryString(Object.fromEntries(FILTERS[kind].map((name) => [name, view.query.get(name)])));
    const offset = numberIn(view, "offset", 0);
    const sort = view.query.get("sort") ?? "-created";
    const path = `/${kind}${queryString({ limit: PAGE_SIZE, offset, sort })}${filters.replace("?", "&")}`;
    /** @type {import("../parts/table.js").Column<any>[]} */
    const columns =
      kind === "batches" ? BATCH_COLUMNS : kind === "checks" ? CHECK_COLUMNS : experimentColumns(picker.box);
    /** @param {Page<Work>} page */
    const show = ({ items, total }) =>
      fill(
        list,
        items.length > 0
          ? table(columns, items, sort, (order) => update({ sort: order }))
          : nothing(kind, Boolean(filters || offset)),
        pager(offset, PAGE_SIZE, total, (next) => update({ offset: next || null })),
      );
    try {
      await follow(
        signal,
        () => get(path, signal),
        show,
        (page) => page.items.every(ended),
      );
    } catch (error) {
      if (signal.aborted) return;
      const refused = error instanceof Problem && error.status === 400;
      fill(
        list,
        refused ? empty("That filter cannot be used", error.message) : failure(error, () => update({ offset })),
      );
    }
  }

  const labels = kinds.map(([each, label], index) => [each, `${label} · ${number(totals[index])}`]);
  fill(
    view.root,
    heading({ title: "Archive", actions: h("a.button.primary", { href: "#/new" }, "New run") }),
    h(
      "section.card",
      {},
      h(
        "header",
        {},
        tabs("kind", labels, kind, (chosen) => go(view, `/?kind=${chosen}`)),
        kind === "experiments" && picker.button,
      ),
      filterBar(view, kind, update),
      list,
    ),
  );
  await update({ offset: view.query.get("offset") });
}

/** @param {string} kind @param {boolean} filtered */
const nothing = (kind, filtered) =>
  filtered
    ? empty("Nothing matches", "Try fewer filters, or other words.")
    : empty(
        `No ${kind} yet`,
        h("a", { href: "#/examples" }, "Run an example"),
        " or ",
        h("a", { href: kind === "checks" ? "#/new?kind=check" : "#/new" }, "start your own"),
        ".",
      );

/** Tick boxes that outlast paging and filtering, and the button that compares what is ticked. @param {View} view */
function comparisonPicker(view) {
  /** @type {Set<string>} */
  const picked = new Set();
  const onclick = () => go(view, `/comparison?ids=${[...picked].join(",")}`);
  const button = h("button", { id: "compare", disabled: true, onclick }, "Tick two or more to compare");
  /** @param {string} id */
  const toggle = (id) => {
    if (!picked.delete(id)) picked.add(id);
    button.toggleAttribute("disabled", picked.size < 2);
    button.textContent = picked.size < 2 ? "Tick two or more to compare" : `Compare ${picked.size} experiments`;
  };
  /** @param {Experiment} experiment */
  const box = ({ id }) =>
    h("input", {
      id: `pick-${id}`,
      type: "checkbox",
      "aria-label": "Compare",
      checked: picked.has(id),
      onchange: () => toggle(id),
    });
  return { button, box };
}
