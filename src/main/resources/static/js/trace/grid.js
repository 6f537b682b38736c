// The grid of a trace: processors down, rounds across, under bands for tasks and phases.
import { h } from "../lib/dom.js";
import { count } from "../lib/format.js";
import { badge } from "../parts/badges.js";
import { cellBox, cellKey, paletteOf } from "./cell.js";
import { cellsOf, rowsOf } from "./rows.js";
import { brief } from "./sets.js";
import { conclusionWord, meaningOf, stepName, taskName } from "./words.js";

/** Runs of consecutive rounds with one key. @param {Round[]} rounds @param {(round: Round) => string} key */
function runs(rounds, key) {
  /** @type {Round[][]} */
  const all = [];
  rounds.forEach((round, index) =>
    index > 0 && key(rounds[index - 1]) === key(round) ? all.at(-1)?.push(round) : all.push([round]),
  );
  return all;
}

/** In rem: the width of a round, of one with an election's badge under it, and of a character and a coin in a cell. */
const WIDTHS = { least: 2.5, most: 8, election: 7, character: 0.34, coin: 2.6 };

/** Wide enough for the round's conclusions, and for its share of the names above it.
 * @param {Round} round @param {Round[]} phase @param {Round[]} task the runs that it is in */
function widthOf(round, phase, task) {
  const word = d3.max(round.groups, (/** @type {Receivers} */ group) => conclusionWord(group).length) ?? 0;
  const badge = phase.some((each) => each.goodElection !== null || each.violations.length > 0);
  const needed = [
    0.8 + WIDTHS.character * word + (round.tosses == null ? 0 : WIDTHS.coin),
    (0.6 + 0.48 * round.phase.length) / phase.length,
    (1.6 + 0.6 * taskName(round).length) / task.length,
    badge ? WIDTHS.election / phase.length : 0,
  ];
  return Math.min(WIDTHS.most, Math.max(WIDTHS.least, ...needed));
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

/** @param {Trace} trace @param {string} verb for an output
 * @param {(round: number, processor?: number) => void} choose */
export function grid({ n, rounds }, verb, choose) {
  const rows = rowsOf(n, rounds);
  const palette = paletteOf(rounds);
  const tasks = runs(rounds, taskName);
  const phases = runs(rounds, (round) => `${taskName(round)} ${round.phase}`);
  /** @param {Round[][]} all @param {Round} round */
  const runWith = (all, round) => all.find((run) => run.includes(round)) ?? [round];
  const widths = rounds.map((round) => widthOf(round, runWith(phases, round), runWith(tasks, round)));
  const starts = new Set(tasks.slice(1).map((run) => run[0]));
  /** @param {Round} round @returns {Attributes} */
  const inRound = (round) => ({ "data-round": round.round, class: starts.has(round) ? "start" : null });
  /** @param {Round[]} run @returns {Attributes} */
  const over = (run) => ({ ...inRound(run[0]), "data-round": null, colspan: run.length });
  const columns = rounds.map((round) =>
    cellsOf(rows, round).map((cell, row) => {
      const { first, size } = rows.list[row];
      const { box, told } = cellBox(cell, size, verb, palette);
      return h(
        "td",
        { ...inRound(round), role: "gridcell", onclick: () => choose(round.round, first) },
        box,
        h("span.unseen", {}, told),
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
      widths.map((width) => sized(h("col"), "width", `${width}rem`)),
    ),
    h(
      "thead",
      {},
      h(
        "tr",
        {},
        h("td.who"),
        tasks.map((run) =>
          h("th", over(run), h("div.band", { title: meaningOf(run[0].task) }, h("span", {}, taskName(run[0])))),
        ),
      ),
      h(
        "tr",
        {},
        h("td.who"),
        phases.map((run) => h("th", over(run), h("div.phase", {}, run[0].phase))),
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
  sized(table, "--rounds", `${d3.sum(widths)}rem`);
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
    }
    for (const cell of columns.flat()) {
      cell.ariaSelected = String(cell === chosen);
      cell.tabIndex = cell === chosen ? 0 : -1;
    }
    if (hadFocus) focus();
    const left = chosen.offsetLeft - (table.querySelector(".who")?.clientWidth ?? 0) - chosen.offsetWidth;
    const right = chosen.offsetLeft + 2 * chosen.offsetWidth - scroller.clientWidth;
    scroller.scrollLeft = Math.min(left, Math.max(right, scroller.scrollLeft));
  }

  const focus = () =>
    columns
      .flat()
      .find((cell) => cell.tabIndex === 0)
      ?.focus({ preventScroll: true });
  const scroller = h("div.scroll", {}, table);
  const elects = rounds.some((round) => round.goodElection !== null);
  const tosses = rounds.some((round) => round.tosses != null);
  const key = cellKey(verb, { elects, tosses, mixed: !rows.alike }, palette);
  return { content: [scroller, key, grouped && h("p.help", {}, note)], rows, mark, focus };
}
