// Draws a figure at a given size: its legend, its panels within their axes, and its terms. All styling is in attributes.
import { svg } from "../lib/dom.js";
import { colourBar, legend } from "./legend.js";
import { GRID, INK, line, MUTED, outline, placed, SURFACE } from "./look.js";
import { FONT, HALF_DIGIT, labelWithin, LINE_HEIGHT, paragraph, tickLabel, tickWidth, wrap } from "./text.js";

const NARROWEST_PANEL = 155;
const MOST_COLUMNS = 4;
const PANEL_GAP = 14;
const FLAT_HEIGHT = 36;
const AXIS = { "stroke-width": 0.8 };
const CENTRED = { "text-anchor": "middle" };

/** @param {Figure} figure @param {number} width @param {number} tallest the height of a panel that stands alone */
export function render(figure, width, tallest) {
  const { panels } = figure;
  const fitting = Math.max(1, Math.min(MOST_COLUMNS, Math.floor((width - 60) / NARROWEST_PANEL)));
  const rows = Math.ceil(panels.length / fitting);
  const columns = Math.ceil(panels.length / rows);
  const usual = panels.length > 1 ? Math.round(Math.min(0.8 * tallest, (0.75 * (width - 60)) / columns)) : tallest;
  const height = figure.flat ? FLAT_HEIGHT : Math.max(usual, figure.y.leastHeight?.() ?? 0);

  const y = figure.y.place(height, 0);
  const yTitle = wrap(figure.y.title, rows * height + 16);
  const left = Math.ceil(yTitle.length * LINE_HEIGHT + 13 + (d3.max(y.ticks, tickWidth) ?? 0));
  const right = width - 3;
  const pitch = (right - left + PANEL_GAP) / columns;
  const box = { left, right: left + pitch - PANEL_GAP, top: 0, bottom: height };
  const x = figure.x.place(box.left, box.right);

  const keys = legend(figure.keys, width < 500 ? 1 : left, right);
  const bar = figure.colourBar && colourBar(figure.colourBar, width < 500 ? 8 : left, right, keys.bottom);
  const titles = panels.map(({ title }) => (title ? wrap(title, pitch - PANEL_GAP) : []));
  const above = 12 + LINE_HEIGHT * Math.max(...titles.map((lines) => lines.length));
  const rowHeight = above + height + labelsHeight(x);
  const top = (bar ?? keys).bottom;
  const end = top + rows * rowHeight;
  const xTitle = wrap(figure.x.title + (figure.x.remark ?? ""), right - left);
  const terms = (figure.terms ?? []).map((text) => wrap(text, right - 1));
  const termLines = [0, ...d3.cumsum(terms, (/** @type {string[]} */ lines) => lines.length)];
  const foot = end + xTitle.length * LINE_HEIGHT + 5;
  const total = Math.ceil(foot + (terms.length > 0 ? termLines[terms.length] * LINE_HEIGHT + 6 : 0));
  return svg(
    "svg",
    {
      width,
      height: total,
      viewBox: `0 0 ${width} ${total}`,
      role: "group",
      "aria-label": figure.description,
      fill: INK,
      "font-family": FONT.family,
      "font-size": FONT.size,
      "stroke-linejoin": "round",
    },
    svg("rect", { width, height: total, fill: SURFACE }),
    keys.content,
    bar?.content,
    panels.map((panel, index) =>
      placed(
        (index % columns) * pitch,
        top + Math.floor(index / columns) * rowHeight + above,
        { class: "panel" },
        paragraph(titles[index], (box.left + box.right) / 2, 7 - above + LINE_HEIGHT - 2, CENTRED),
        !y.step && y.ticks.map(({ at }) => line(box.left, at, box.right, at, { stroke: GRID, "stroke-width": 0.7 })),
        panel.draw({ x, y, box }),
        acrossAxis(x, box),
        upAxis(y, box, index % columns === 0),
      ),
    ),
    paragraph(xTitle, (left + right) / 2, end + LINE_HEIGHT, CENTRED),
    svg(
      "g",
      { transform: `translate(0 ${(top + above + end - labelsHeight(x)) / 2}) rotate(-90)` },
      paragraph(yTitle, 0, 12, CENTRED),
    ),
    svg(
      "g",
      { class: "terms", fill: MUTED },
      terms.map((lines, at) => svg("g", {}, paragraph(lines, 1, foot + (termLines[at] + 1) * LINE_HEIGHT))),
    ),
  );
}

/** From the middle of a label up to its first line. @param {Tick} tick */
const rise = ({ lines }) => ((lines.length - 1) * LINE_HEIGHT) / 2;

/** @param {Scale} x */
const labelsHeight = ({ ticks, slant }) =>
  slant
    ? 18 + Math.sin((slant * Math.PI) / 180) * d3.max(ticks, tickWidth)
    : 6 + LINE_HEIGHT * Math.max(1, ...ticks.map((tick) => tick.lines.length));

/** @param {Scale} x @param {Box} box */
const acrossAxis = ({ ticks, minor = [], slant, breakAt }, { left, right, bottom }) =>
  svg(
    "g",
    { class: "x-axis" },
    outline(
      `M${left} ${bottom}${breakAt === undefined ? "" : `H${breakAt - 2}m-1.5 3.5l3 -7m4 0l-3 7m1.5 -3.5`}H${right}` +
        minor.map((at) => `M${at} ${bottom}v2.5`).join(""),
      INK,
      AXIS,
    ),
    ticks.map((tick) => [
      line(tick.at, bottom, tick.at, bottom + 4.5, AXIS),
      slant
        ? svg(
            "g",
            { transform: `translate(${tick.at + 4} ${bottom + (slant === 90 ? 8 : 14)}) rotate(${-slant})` },
            tickLabel(tick, 0, -rise(tick), "end"),
          )
        : labelWithin(tick, bottom + 18, 1, right + 2),
    ]),
  );

/** @param {Scale} y @param {Box} box @param {boolean} labelled */
const upAxis = ({ ticks, minor = [], breakAt }, { left, top, bottom }, labelled) =>
  svg(
    "g",
    { class: "y-axis" },
    outline(
      `M${left} ${bottom}${breakAt === undefined ? "" : `V${breakAt + 2}m-3.5 1.5l7 -3m0 -4l-7 3m3.5 -1.5`}V${top}` +
        minor.map((at) => `M${left} ${at}h-2.5`).join(""),
      INK,
      AXIS,
    ),
    ticks.map((tick) => [
      line(left - 4.5, tick.at, left, tick.at, AXIS),
      labelled && tickLabel(tick, left - 7, tick.at + HALF_DIGIT - rise(tick), "end"),
    ]),
  );
