// The plot's card: the choice of axes, and the download for a paper.
import { responsive } from "../chart/frame.js";
import { remember } from "../lib/address.js";
import { fill, h, select } from "../lib/dom.js";
import { save } from "../lib/download.js";
import { count, shorten } from "../lib/format.js";
import { action } from "../parts/actions.js";
import { card, labelled } from "../parts/layout.js";
import { empty } from "../parts/states.js";
import { ANY, arrange, MOST_SERIES } from "./arrange.js";
import { plot } from "./plot.js";

const SCREEN_HEIGHT = 400;

/** At the width of one column of a paper, this sets the text at about 7 points. */
const PAPER = { width: 480, height: 320 };

/** @param {Arrangement} arrangement */
function saveSvg(arrangement) {
  const text = new XMLSerializer().serializeToString(plot(arrangement, PAPER.width, PAPER.height, false));
  save("comparison.svg", new Blob(['<?xml version="1.0" encoding="UTF-8"?>\n', text], { type: "image/svg+xml" }));
}

/** Gives the card, and a function that shows rows in it. Rows may come again as their work goes on.
 * @param {View} view @param {boolean} grid */
export function figure(view, grid) {
  const [controls, chart] = [h("div.controls"), h("div", { id: "plot" })];
  /** @type {{varied: string[], rows: Row[]}} */
  let table = { varied: [], rows: [] };
  const current = () => arrange(table.varied, table.rows, view.query, grid);
  const download = action("Download SVG", () => saveSvg(current()), { id: "download-svg" });

  function drawChart() {
    const arrangement = current();
    const ready = arrangement.series.some((each) => each.rows.some((row) => row.result));
    download.toggleAttribute("disabled", !ready);
    fill(
      chart,
      ready
        ? responsive((width) => plot(arrangement, width, SCREEN_HEIGHT, true))
        : empty("Nothing to plot", "A point appears for each experiment that completes."),
      arrangement.seriesLeftOut > 0 &&
        h(
          "p.help",
          {},
          `The plot shows ${MOST_SERIES} series. The table also has the other ${count(arrangement.seriesLeftOut, "value")} of ${arrangement.by}.`,
        ),
    );
  }

  function drawControls() {
    const { x, by, pins } = current();
    /** @param {string} name @param {(string | string[])[]} options @param {string} value */
    const choice = (name, options, value) =>
      select({ id: `plot-${name}` }, options, value, (chosen) => {
        remember(view, { [name]: chosen });
        drawControls();
        drawChart();
      });
    fill(
      controls,
      table.varied.length > 1 && [
        labelled("Across", choice("x", grid ? table.varied : [[ANY, "experiment"], ...table.varied], x)),
        labelled(
          "One series per",
          choice("series", [[ANY, "nothing"], ...table.varied.filter((path) => path !== x)], by),
        ),
        pins.map(({ path, value, values }) =>
          labelled(
            `At ${path}`,
            choice(`at.${path}`, [[ANY, "any"], ...values.map((each) => [each, shorten(each, 40)])], value),
          ),
        ),
      ],
    );
  }

  /** @param {string[]} varied @param {Row[]} rows */
  function show(varied, rows) {
    const first = table.rows.length === 0;
    table = { varied, rows };
    if (first) drawControls();
    drawChart();
  }
  return {
    element: card(
      ["Mean latency", h("small", {}, "Bars are 95% intervals. A point opens its experiment.")],
      download,
      controls,
      chart,
    ),
    show,
  };
}
