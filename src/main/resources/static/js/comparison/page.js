// A batch, or any experiments side by side: the plot and the table.
import { queryString } from "../lib/address.js";
import { get } from "../lib/api.js";
import { fill, h } from "../lib/dom.js";
import { ended, follow } from "../lib/follow.js";
import { batchName, count, time } from "../lib/format.js";
import { standing, workActions } from "../parts/actions.js";
import { callout, statusBadge } from "../parts/badges.js";
import { heading } from "../parts/layout.js";
import { empty } from "../parts/states.js";
import { figure } from "./figure.js";
import { results } from "./results.js";

/** A larger batch has its rows read at the start and at the end, and only its progress in between. */
const MOST_LIVE_ROWS = 500;

/** @param {Row[]} rows */
function alarm(rows) {
  /** @type {[number, string][]} */
  const troubles = [
    [rows.filter((row) => row.result?.violations).length, "broke a property"],
    [rows.filter((row) => row.result?.theory.verdict === "exceeds").length, "exceeded the paper's bound"],
    [rows.filter((row) => row.status === "failed").length, "failed"],
  ];
  const told = troubles
    .filter(([amount]) => amount > 0)
    .map(([amount, what]) => `${count(amount, "experiment")} ${what}.`);
  return told.length > 0 && callout({ tone: "bad", symbol: "✗" }, told.join(" "), rows.find((row) => row.error)?.error);
}

/** @param {View} view @param {boolean} grid @param {string} csvPath */
function sideBySide(view, grid, csvPath) {
  const [top, state, trouble] = [h("div"), h("div"), h("div")];
  const parts = [figure(view, grid), results(view, csvPath, !grid)];
  /** @param {string[]} varied @param {Row[]} rows */
  const showRows = (varied, rows) => {
    if (!top.isConnected)
      fill(
        view.root,
        top,
        state,
        trouble,
        parts.map((part) => part.element),
      );
    fill(trouble, alarm(rows));
    parts.forEach((part) => part.show(varied, rows));
  };
  return { top, state, showRows };
}

/** @param {View} view */
export async function batchPage(view) {
  const path = `/batches/${view.parts[0]}`;
  const { top, state, showRows } = sideBySide(view, true, `${path}?format=csv`);
  /** @type {Batch | undefined} */
  let latest;
  async function load() {
    if (!latest || latest.size <= MOST_LIVE_ROWS) return get(path, view.signal);
    const brief = await get(`${path}?rows=false`, view.signal);
    return ended(brief) ? get(path, view.signal) : brief;
  }
  /** @param {Batch} batch */
  function show(batch) {
    // The buttons stay in place while only the progress changes, so that no click is lost.
    if (batch.status !== latest?.status) {
      const facts = [
        statusBadge(batch.status),
        count(batch.size, "experiment"),
        count(batch.progress.total, "trial"),
        time(batch.createdAt),
      ];
      fill(
        top,
        heading({
          title: batchName(batch),
          crumbs: [["Archive", "/?kind=batches"]],
          facts,
          actions: workActions(view, path, batch),
        }),
      );
    }
    latest = batch;
    fill(state, batch.status !== "failed" && standing(batch));
    if (batch.rows) showRows(batch.varied, batch.rows);
  }
  await follow(view.signal, load, show, ended);
}

/** @param {View} view */
export async function comparisonPage(view) {
  const ids = view.query.get("ids");
  if (!ids) {
    fill(
      view.root,
      empty("Nothing to compare", "Tick some experiments in ", h("a", { href: "#/" }, "the archive"), "."),
    );
    return;
  }
  const path = `/comparison${queryString({ ids })}`;
  const { top, showRows } = sideBySide(view, false, `${path}&format=csv`);
  /** @param {{varied: string[], rows: Row[]}} comparison */
  const show = ({ varied, rows }) => {
    const facts = [
      count(rows.length, "experiment"),
      varied.length > 0 ? `They differ in ${varied.join(", ")}.` : "Their specs are the same.",
    ];
    fill(top, heading({ title: "Comparison", crumbs: [["Archive", "/"]], facts }));
    // Names need not differ, so each gets a number.
    showRows(
      varied,
      rows.map((row, index) => ({ ...row, name: `${index + 1}. ${row.name || row.experimentId}` })),
    );
  };
  await follow(
    view.signal,
    () => get(path, view.signal),
    show,
    ({ rows }) => rows.every(ended),
  );
}
