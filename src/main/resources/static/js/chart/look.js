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
const DASHES = ["6 3.5", "1.5 2.5", "8 2.5 1.5 2.5", "13 3", "3 5", "6 2 1.5 2 1.5 2", "1.5 6", "9 2 4 2"];

/** It is wider than the line of a series and lets that show through, so that both are seen where they coincide. */
export const DASHED = { fill: "none", "stroke-width": 3, "stroke-opacity": 0.5, "stroke-dasharray": DASHES[0] };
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

/** A small solid marker, which tells whose an arrow is where there is no colour. @param {number} index */
export const badgeOf = (index) => marker(index, { fill: colourOf(index), transform: "scale(0.7)" });

/** Sorts series by the line that theory gives them. Each line has dashes of its own and no marker, which only data
 * has. One that belongs to a single series takes its colour.
 * @template {{index: number, label: string}} T
 * @param {T[]} series @param {(each: T) => string} lineOf equal for series that share a line
 * @param {(each: T) => string} nameOf what the line is */
export function dashedLines(series, lineOf, nameOf) {
  /** @type {T[][]} */
  const groups = [...d3.group(series, lineOf).values()];
  return groups.map((members, at) => {
    const stroke = members.length > 1 ? INK : colourOf(members[0].index);
    const look = { ...DASHED, stroke, "stroke-dasharray": DASHES[at % DASHES.length] };
    const whose = [...new Set(members.map(({ label }) => label))];
    return { members, look, key: { ...dashedKey(nameOf(members[0]), look), whose } };
  });
}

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

/** @param {string} label @param {Attributes} look @returns {Key} */
export const dashedKey = (label, look = DASHED) => ({ label, mark: () => line(-11, 0, 11, 0, look) });

/** @type {Key} */
export const PARTIAL_KEY = { label: "partial (some trials have not run)", mark: () => ring(INK) };

/** @type {Key} */
export const BROKEN_KEY = { label: "a property was broken", mark: () => exclamation() };

/** What the arrows or hatched cells among these mean. @param {Estimate[]} estimates */
export const openEnded = (estimates) =>
  estimates.some(({ value }) => value === Infinity) ? "unbounded (may never decide)" : "at least (undecided trials)";
