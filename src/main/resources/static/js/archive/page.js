// The archive: experiments, checks and sweeps of either, with search, filters, paging and live progress.
import { go, queryString, remember } from "../lib/address.js";
import { Problem } from "../lib/api.js";
import { fill, h } from "../lib/dom.js";
import { ended, follow } from "../lib/follow.js";
import { count, number } from "../lib/format.js";
import { KINDS, sweepOf } from "../lib/kinds.js";
import { toast } from "../parts/actions.js";
import { heading, tabs } from "../parts/layout.js";
import { empty, explain, failure, loading } from "../parts/states.js";
import { pager } from "../parts/table.js";
import { columnsOf, titleOf } from "./columns.js";
import { welcome } from "./examples.js";
import { COMMON_FILTERS, filterBar, givenFilters, sourceOf, tabOf, TABS } from "./filters.js";
import { importer } from "./importing.js";
import { liveList } from "./list.js";
import { offsetsBefore, PAGE_SIZE, pageAt, totalOf } from "./listing.js";
import { batchOpener } from "./rows.js";
import { selection } from "./selection.js";

/** @typedef {import("./filters.js").Tab} Tab */
/** @typedef {(changes: Record<string, string | null>) => unknown} Update */

/** @param {View} view */
export async function archivePage(view) {
  const { kinds } = TABS[0];
  const totals = await Promise.all(kinds.map((kind) => totalOf(sourceOf(kind, {}), view.signal)));
  if (totals.every((total) => total === 0)) return welcome(view);
  const tab = tabOf(view.query);
  const holder = h("div", { id: "entries" }, loading());
  const ticks = selection(view);
  let listing = new AbortController();

  /** @param {Record<string, string | null>} changes */
  async function update(changes) {
    remember(view, { offset: null, ...changes });
    listing.abort();
    listing = new AbortController();
    const signal = AbortSignal.any([view.signal, listing.signal]);
    try {
      await showEntries(view, tab, holder, ticks, update, signal);
    } catch (error) {
      if (signal.aborted) return;
      const refused = error instanceof Problem && error.status === 400;
      fill(holder, refused ? empty("That filter cannot be used", error.message) : failure(error, view.revisit));
    }
  }

  const labels = TABS.map((each) => {
    const total = d3.sum(each.kinds.map((kind) => totals[kinds.indexOf(kind)]));
    return [each.id, `${each.label} · ${number(total)}`];
  });
  /** @param {string} kind */
  const choose = (kind) => go(view, `/${queryString({ kind, ...givenFilters(view.query, COMMON_FILTERS) })}`);
  const bundles = importer(view);
  fill(
    view.root,
    heading({ title: "Archive", actions: [bundles.button, h("a.button.primary", { href: "#/new" }, "New run")] }),
    bundles.notice,
    h(
      "section.card",
      {},
      h("header", {}, tabs("kind", labels, tab.id, choose), ticks.bar),
      filterBar(view, tab, update),
      holder,
    ),
  );
  await update({ offset: view.query.get("offset") });
}

/** Shows the page of entries that the address names, until all of them have ended.
 * @param {View} view @param {Tab} tab @param {HTMLElement} holder @param {import("./selection.js").Selection} ticks
 * @param {Update} update @param {AbortSignal} signal */
async function showEntries(view, tab, holder, ticks, update, signal) {
  const filters = givenFilters(view.query, [...COMMON_FILTERS, ...tab.filters]);
  const merged = tab.kinds.length > 1;
  const sort = (!merged && view.query.get("sort")) || "-created";
  const sources = tab.kinds.map((kind) => sourceOf(kind, { ...filters, sort }));
  const written = view.query.get("offset")?.split(",") ?? [];
  const offsets = sources.map((_, index) => Math.max(0, Math.trunc(Number(written[index])) || 0));
  const offset = d3.sum(offsets);
  /** @type {Entry[]} */
  let entries = [];
  const opener = batchOpener(
    view,
    ticks,
    signal,
    () => columns.length + 1,
    () => list.show(entries),
  );
  /** @type {import("./columns.js").Column[]} */
  const columns = columnsOf(tab.id, opener.button, () => update({ offset: view.query.get("offset") }));
  const reorder = merged ? undefined : (/** @type {string} */ order) => update({ sort: order });
  const list = liveList({ id: "entries", columns, ticks, titleOf, under: opener.under, order: sort, reorder });
  const [pages, hint] = [h("div"), h("p.help.links", { id: "matching-rows" })];
  const filtered = Object.keys(filters).length > 0;
  let paged = "";

  /** @param {Awaited<ReturnType<typeof pageAt>>} page */
  function show(page) {
    entries = page.entries;
    list.show(entries);
    /** @param {number} wanted */
    const turn = (wanted) =>
      Promise.resolve(wanted > offset ? page.next : offsetsBefore(sources, offsets, signal)).then(
        (next) => update({ offset: next.some(Boolean) ? next.join(",") : null }),
        (error) => signal.aborted || toast(explain(error)),
      );
    // Its entries may have been deleted, and then the last page stands in for it.
    if (entries.length === 0 && offset > 0) return void turn(0);
    if (paged === `${page.total} ${page.next}`) return;
    paged = `${page.total} ${page.next}`;
    fill(pages, pager(offset, PAGE_SIZE, page.total, turn));
    fill(holder, entries.length > 0 ? list.element : nothing(tab, filtered), pages, hint);
    ticks.refresh();
  }

  const rowsHidden = filtered && !filters.standalone ? tab.kinds.filter((kind) => !KINDS[kind].rows) : [];
  await Promise.all([
    follow(
      signal,
      () => pageAt(sources, offsets, signal),
      show,
      (page) => page.entries.every(ended),
    ),
    Promise.all(rowsHidden.map((kind) => matchingRows(kind, filters, signal))).then((links) => fill(hint, links)),
  ]);
}

/** A link to the rows of sweeps that the filters would find.
 * @param {Kind} kind @param {Record<string, string>} filters @param {AbortSignal} signal */
async function matchingRows(kind, filters, signal) {
  const ofRows = { ...filters, standalone: "false" };
  const total = await totalOf(sourceOf(kind, ofRows), signal);
  const href = `#/${queryString({ kind, ...ofRows })}`;
  return total > 0 && h("a", { href }, `Show the ${count(total, "matching row")} of ${KINDS[sweepOf(kind)].many}`);
}

/** @param {Tab} tab @param {boolean} filtered */
const nothing = ({ id, label }, filtered) =>
  filtered
    ? empty("Nothing matches", "Try fewer filters, or other words.")
    : empty(
        `No ${id === "experiments" ? "single experiments" : id === "all" ? "work" : label.toLowerCase()} yet`,
        h("a", { href: "#/examples" }, "Run an example"),
        " or ",
        h("a", { href: id.startsWith("check") ? "#/new?kind=check" : "#/new" }, "start your own"),
        ".",
      );
