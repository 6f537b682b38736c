// The grid of a trace: processors down, rounds across, under bands for tasks and phases.
import { h } from "../lib/dom.js";
import { count } from "../lib/format.js";
import { badge } from "../parts/badges.js";
import { cellBox, cellKey, paletteOf } from "./cell.js";
import { cellsOf, rowsOf } from "./rows.js";
import { brief } from "./sets.js";
import { outputVerb, phaseName, stepName, taskName } from "./words.js";

/** Runs of consecutive rounds with one key. @param {Round[]} rounds @param {(round: Round) => string} key */
function runs(rounds, key) {
  /** @type {Round[][]} */
  const all = [];
  rounds.forEach((round, index) =>
    index > 0 && key(rounds[index - 1]) === key(round) ? all.at(-1)?.push(round) : all.push([round]),
  );
  return all;
}

/** The least width of a round, in rem. One that fires no rule has no word to fit. @param {Round} round */
function widthOf({ step, phase, goodElection }) {
  if (step === "sign" || step === "claim") return step === "sign" ? 2.5 : 3.8;
  if (goodElection !== null) return 6.3;
  return phase === "chains" ? 2.5 : 5;
}

/** @param {HTMLElement} element @param {string} property @param {string} length */
function sized(element, property, length) {
  element.style.setProperty(property, length);
  return element;
}

/** @param {Round[]} run of one phase */
function events(run) {
  const good = run.find((round) => round.goodElection !== null)?.goodElection;
  return [
    good != null &&
      (good
        ? badge({ tone: "good", symbol: "✓" }, "good election")
        : badge({ tone: "warn", symbol: "✗" }, "bad election")),
    run.some((round) => round.violations.length > 0) && badge({ tone: "bad", symbol: "!" }, "violation"),
  ];
}

/** @param {Rows["list"][number]} row */
const rowHeader = ({ size, ranges }) =>
  h(
    "th.who",
    { scope: "row" },
    size === 1 ? `p${ranges}` : [count(size, "processor"), h("small", {}, brief(ranges, 2))],
  );

/** @param {Trace} trace @param {(round: number, processor?: number) => void} choose */
export function grid({ n, algorithm, rounds }, choose) {
  const rows = rowsOf(n, rounds);
  const verb = outputVerb(algorithm);
  const palette = paletteOf(rounds);
  const tasks = runs(rounds, taskName);
  const phases = runs(rounds, (round) => `${taskName(round)} ${round.phase}`);
  const starts = new Set(tasks.slice(1).map((run) => run[0]));
  /** @param {Round} round @returns {Attributes} */
  const inRound = (round) => ({ "data-round": round.round, class: starts.has(round) ? "start" : null });
  /** @param {Round[]} run @returns {Attributes} */
  const over = (run) => ({ ...inRound(run[0]), "data-round": null, colspan: run.length });
  const columns = rounds.map((round) =>
    cellsOf(rows, round).map((cell, row) => {
      const { first, size } = rows.list[row];
      const box = cellBox(cell, size, verb, palette);
      return h(
        "td",
        { ...inRound(round), role: "gridcell", "aria-label": box.title, onclick: () => choose(round.round, first) },
        box,
      );
    }),
  );
  const table = h(
    "table.grid",
    { role: "grid", "aria-label": "Processors by round" },
    h(
      "colgroup",
      {},
      h("col.names"),
      rounds.map((round) => sized(h("col"), "width", `${widthOf(round)}rem`)),
    ),
    h(
      "thead",
      {},
      h(
        "tr",
        {},
        h("td.who"),
        tasks.map((run) => h("th", over(run), h(`div.band.${run[0].task}`, {}, h("span", {}, taskName(run[0]))))),
      ),
      h(
        "tr",
        {},
        h("td.who"),
        phases.map((run) => h("th", over(run), h("div.phase", {}, phaseName(run[0])))),
      ),
      h(
        "tr",
        {},
        h("td.who", {}, "round"),
        rounds.map((round) =>
          h(
            "th.round",
            { ...inRound(round), scope: "col", onclick: () => choose(round.round) },
            round.round,
            h("small", {}, stepName(round)),
          ),
        ),
      ),
    ),
    h(
      "tbody",
      {},
      rows.list.map((row, index) =>
        h(
          "tr",
          {},
          rowHeader(row),
          columns.map((column) => column[index]),
        ),
      ),
    ),
    h(
      "tfoot",
      {},
      h(
        "tr",
        {},
        h("td.who"),
        phases.map((run) =>
          h("td", { ...over(run), "data-round": run.at(-1)?.round }, h("div.events", {}, events(run))),
        ),
      ),
    ),
  );
  const grouped = rows.list.length < n;
  sized(table, "--rounds", `${d3.sum(rounds, widthOf)}rem`);
  table.classList.toggle("grouped", grouped);
  const note = rows.alike
    ? "Each row is a group of processors that went through these rounds alike."
    : "Too many processors differ to give each kind a row, so a cell shows the shares within its row.";

  /** Highlights a cell and its round, and brings them into sight. @param {number} round @param {number} processor */
  function mark(round, processor) {
    const chosen = columns[round - rounds[0].round][rows.rowOf[processor]];
    const hadFocus = table.contains(document.activeElement);
    for (const element of table.querySelectorAll("[data-round]")) {
      const own = Number(element.getAttribute("data-round"));
      element.classList.toggle("now", own === round && !element.closest("tfoot"));
      element.classList.toggle("later", own > round);
    }
    for (const cell of columns.flat()) {
      cell.ariaSelected = String(cell === chosen);
      cell.tabIndex = cell === chosen ? 0 : -1;
    }
    if (hadFocus) chosen.focus({ preventScroll: true });
    const left = chosen.offsetLeft - (table.querySelector(".who")?.clientWidth ?? 0) - chosen.offsetWidth;
    const right = chosen.offsetLeft + 2 * chosen.offsetWidth - scroller.clientWidth;
    scroller.scrollLeft = Math.min(left, Math.max(right, scroller.scrollLeft));
  }

  const scroller = h("div.scroll", {}, table);
  const key = cellKey(
    verb,
    rounds.some((round) => round.goodElection !== null),
    !rows.alike,
    palette,
  );
  return { content: [scroller, key, grouped && h("p.help", {}, note)], rows, mark };
}
