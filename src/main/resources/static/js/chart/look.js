// The colours and marks of the figures. A colour is a variable of the page, whose fallback is the colour on paper.
import { svg } from "../lib/dom.js";

export const INK = "var(--ink, #000000)";
export const MUTED = "var(--muted, #444444)";
export const GRID = "var(--line, #e2e2e2)";
export const SURFACE = "var(--surface, #ffffff)";
const ALARM = "var(--bad, #a82d08)";

/** After Okabe and Ito's colours, darkened until each shows on white in greyscale too. */
const COLOURS = ["#005a96", "#d55e00", "#008562", "#b8508c", "#a87400", "#3a93c9", "#222222", "#6f4fb0"];

/** Markers are open, so that series with equal values show through one another. */
const MARKERS = [
  "M-3.6 0a3.6 3.6 0 1 0 7.2 0a3.6 3.6 0 1 0 -7.2 0Z",
  "M-3.4 -3.4h6.8v6.8h-6.8Z",
  "M0 -5L4.3 2.5h-8.6Z",
  "M0 -5L5 0L0 5L-5 0Z",
  "M0 5L4.3 -2.5h-8.6Z",
  "M-3.6 -3.6L3.6 3.6M-3.6 3.6L3.6 -3.6",
  "M-5 0L2.5 4.3v-8.6Z",
  "M5 0L-2.5 4.3v-8.6Z",
];

export const MOST_SERIES = MARKERS.length;
export const DASHED = { fill: "none", "stroke-width": 1.1, "stroke-dasharray": "6 3.5" };
export const BAND = { "fill-opacity": 0.2, stroke: "none" };

/** @param {number} index of a series */
export const colourOf = (index) => `var(--series-${index + 1}, ${COLOURS[index]})`;

/** @param {number} x1 @param {number} y1 @param {number} x2 @param {number} y2 @param {Attributes} look */
export const line = (x1, y1, x2, y2, look = {}) => svg("line", { x1, y1, x2, y2, stroke: INK, ...look });

/** @param {number} x @param {number} y @param {Attributes} attributes @param {Child[]} content */
export const placed = (x, y, attributes, ...content) =>
  svg("g", { transform: `translate(${x} ${y})`, ...attributes }, content);

/** @param {string} d @param {string} stroke @param {Attributes} look */
export const outline = (d, stroke, look = {}) => svg("path", { d, fill: "none", stroke, "stroke-width": 1.3, ...look });

/** @param {number} index of a series @param {Attributes} look */
export const marker = (index, look = {}) => outline(MARKERS[index], colourOf(index), look);

/** A small solid marker, which tells whose a dashed line is where there is no colour. @param {number} index */
export const badgeOf = (index) => marker(index, { fill: colourOf(index), transform: "scale(0.7)" });

/** Dashed lines of several series. A line that some share is drawn once, and each ends in the markers of its series.
 * @param {{d: string, end: number[], index: number}[]} lines @param {string} name their class */
export const dashedLines = (lines, name) =>
  d3
    .groups(lines, (/** @type {{d: string}} */ each) => each.d)
    .map((/** @type {[string, typeof lines]} */ [d, alike]) => [
      outline(d, alike.length > 1 ? INK : colourOf(alike[0].index), { ...DASHED, class: name }),
      alike.map(({ end: [x, y], index }, at) => placed(x, y - 8 * at, {}, badgeOf(index))),
    ]);

/** From `low` to `high`, relative to the point. @param {number} low @param {number} high @param {string} stroke */
export const errorBar = (low, high, stroke) =>
  outline(`M0 ${low}V${high}M-2.5 ${low}h5M-2.5 ${high}h5`, stroke, { "stroke-width": 1 });

export const ARROW_LENGTH = 16;

/** @param {string} stroke */
export const arrow = (stroke) => outline(`M-4.5 0h9M0 0v${-ARROW_LENGTH}m-3.5 5l3.5 -5l3.5 5`, stroke);

/** @param {string} stroke */
export const ring = (stroke) =>
  svg("circle", { class: "partial", r: 7.5, fill: "none", stroke, "stroke-dasharray": "1.6 2.3", "stroke-width": 1.3 });

/** @param {string} fill */
export const exclamation = (fill = ALARM) =>
  svg("path", { class: "broken", d: "M-1.5 -6h3l-0.6 7.5h-1.8ZM-1.3 3.2h2.6v2.6h-2.6Z", fill, stroke: "none" });

/** @param {Attributes} look */
export const swatch = (look) => svg("rect", { x: -8, y: -5, width: 16, height: 10, ...look });

/** @param {string} label @returns {Key} */
export const dashedKey = (label) => ({ label, mark: () => line(-11, 0, 11, 0, DASHED) });

/** @type {Key} */
export const PARTIAL_KEY = { label: "partial (some trials have not run)", mark: () => ring(INK) };

/** @type {Key} */
export const BROKEN_KEY = { label: "a property was broken", mark: () => exclamation() };

export const AT_LEAST = "at least (undecided trials)";
