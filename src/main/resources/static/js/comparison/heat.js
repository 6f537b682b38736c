// The heat map of a measure, or of the outcomes of checks, over two parameters.
import { categoryAxis, linearAxis, logAxis, twoDecades } from "../chart/axes.js";
import {
  BROKEN_KEY,
  exclamation,
  INK,
  openEnded,
  outline,
  PARTIAL_KEY,
  placed,
  SURFACE,
  swatch,
} from "../chart/look.js";
import { explained, nearest } from "../chart/pointer.js";
import { FONT, HALF_DIGIT, widest } from "../chart/text.js";
import { svg } from "../lib/dom.js";
import { OUTCOMES } from "../parts/badges.js";
import { heldKeys, markOf, panelsOf } from "./marks.js";
import { DIFFERENCE, HOLDS } from "./measures.js";
import { split } from "./roles.js";

/** Viridis grows darker all the way, so its order survives in greyscale. @type {string[]} */
const COLOURS = d3.quantize((/** @type {number} */ share) => d3.interpolateViridis(1 - share), 64);

/** From light to dark, for the same reason. Each has a letter or sign that every font has. */
const OUTCOME_LOOKS = new Map([
  [OUTCOMES.incomplete, { fill: "#eeeeee", text: "?" }],
  [OUTCOMES.holds, { fill: "#a6e3cc", text: "" }],
  [OUTCOMES.partly, { fill: "#e8b34a", text: "–" }],
  [OUTCOMES.endless, { fill: "#5b8fc4", text: "∞" }],
  [OUTCOMES.broken, { fill: "#8c2406", text: "×" }],
]);

/** A larger panel is drawn as one shape for each colour. */
const MOST_LINKED_CELLS = 400;

const SMALLEST_BORDERED = 6;
const CELL_TYPE = 0.9;
const HATCHED = "url(#undecided)";
const FRAMED = { stroke: INK, "stroke-width": 0.6 };

/** @typedef {{mark: Mark, left: number, top: number, fill: string}} Cell */
/** @typedef {{fillOf(mark: Mark): string, write(mark: Mark): string, keys: Key[], bar?: Figure["colourBar"]}} Palette */

/** @param {Study} study @param {Roles} roles @param {Measure} measure @param {boolean} logarithmic
 * @returns {Figure | null} */
export function heatFigure({ baseline }, roles, measure, logarithmic) {
  const { x, series: y } = roles;
  const panels = panelsOf(roles).map(({ title, rows }) => ({
    title,
    marks: rows.flatMap((row) => markOf(row, roles, measure) ?? []),
  }));
  const marks = panels.flatMap((panel) => panel.marks);
  if (!x || marks.length === 0) return null;

  const palette = measure.name === HOLDS ? outcomePalette(marks) : scalePalette(marks, measure.title, logarithmic);
  const [across, up] = [x, y].map((each) => split(roles.rows, each).map(({ label }) => label));
  const keys = [
    measure.name === DIFFERENCE && { label: `baseline: ${baseline?.label}` },
    ...palette.keys,
    marks.length < panels.length * across.length * up.length && {
      label: "no result",
      mark: () => swatch({ fill: "none", ...FRAMED }),
    },
    marks.some((mark) => mark.partial) && { ...PARTIAL_KEY, mark: () => dotted(INK, 16, 10) },
    marks.some((mark) => mark.broken) && BROKEN_KEY,
  ].filter((key) => key !== false);
  return {
    description: `A heat map of the ${measure.title} over ${x.path}${y ? ` and ${y.path}` : ""}.`,
    x: axisOf(x, across),
    y: axisOf(y, up),
    flat: !y,
    keys: [...keys, ...heldKeys(roles)],
    colourBar: palette.bar,
    panels: panels.map(({ title, marks }) => ({
      title,
      draw: (area) =>
        drawCells(
          marks.map((mark) => ({
            mark,
            left: area.x.at(x.label(mark.row)),
            top: area.y.at(y?.label(mark.row) ?? ""),
            fill: palette.fillOf(mark),
          })),
          area,
          palette.write,
        ),
    })),
  };
}

/** @param {Parameter | null} parameter @param {string[]} labels */
const axisOf = (parameter, labels) =>
  categoryAxis(parameter?.title ?? "", labels, labels.filter((label) => parameter?.numbers.has(label)).length);

/** The colour bar ends on round numbers. @param {Mark[]} marks @param {string} title @param {boolean} logarithmic
 * @returns {Palette} */
function scalePalette(marks, title, logarithmic) {
  const known = marks.filter((mark) => !mark.atLeast);
  const [least = 1, most = 1] = d3.extent(known, (/** @type {Mark} */ mark) => mark.value);
  const linear = d3.scaleLinear(least < most ? [least, most] : [least - 1, most + 1], [0, COLOURS.length]).nice(5);
  const ends = logarithmic ? oneDigit(twoDecades([least, most])) : linear.domain();
  const share = logarithmic ? d3.scaleLog(ends, [0, COLOURS.length]) : linear;
  const axis = logarithmic ? logAxis(title, ends) : linearAxis(title, ends, { own: linear.ticks(5) });
  const open = { label: openEnded(marks), mark: () => [hatching(), swatch({ fill: HATCHED, ...FRAMED })] };
  return {
    fillOf: (mark) => (mark.atLeast ? HATCHED : COLOURS[Math.min(COLOURS.length - 1, Math.floor(share(mark.value)))]),
    write: writer([least, most]),
    keys: known.length < marks.length ? [open] : [],
    bar: known.length > 0 ? { axis, colours: COLOURS, ends } : undefined,
  };
}

/** Widens an extent to numbers of one significant digit. @param {number[]} extent */
const oneDigit = (extent) =>
  extent.map((end, at) => {
    const unit = 10 ** Math.floor(Math.log10(end) + 1e-9);
    return Number(((at === 0 ? Math.floor(end / unit + 1e-9) : Math.ceil(end / unit - 1e-9)) * unit).toPrecision(1));
  });

/** @param {Mark[]} marks @returns {Palette} */
function outcomePalette(marks) {
  /** @param {Mark} mark */
  const lookOf = ({ outcome }) => OUTCOME_LOOKS.get(outcome ?? OUTCOMES.incomplete) ?? { fill: "none", text: "" };
  const keys = [...OUTCOME_LOOKS]
    .filter(([outcome]) => marks.some((mark) => mark.outcome === outcome))
    .map(([{ word }, { fill, text }]) => ({
      label: word,
      mark: () => [swatch({ fill, y: -6.5, height: 13, ...FRAMED }), cellText(text, fill)],
    }));
  return { fillOf: (mark) => lookOf(mark).fill, write: (mark) => lookOf(mark).text, keys };
}

/** @param {string} fill */
const inkOn = (fill) => (fill === HATCHED || d3.lab(fill).l > 52 ? "#000000" : "#ffffff");

/** @param {string} text @param {string} fill of its cell */
const cellText = (text, fill) =>
  svg(
    "text",
    { y: CELL_TYPE * HALF_DIGIT, "text-anchor": "middle", "font-size": CELL_TYPE * FONT.size, fill: inkOn(fill) },
    text,
  );

const hatching = () =>
  svg(
    "pattern",
    { id: "undecided", width: 5, height: 5, patternUnits: "userSpaceOnUse", patternTransform: "rotate(45)" },
    svg("rect", { width: 5, height: 5, fill: "#ffffff" }),
    outline("M2.5 0v5", "#b4b4b4", { "stroke-width": 0.9 }),
  );

/** @param {string} stroke @param {number} width @param {number} height */
const dotted = (stroke, width, height) =>
  outline(`M${-width / 2} ${-height / 2}h${width}v${height}h${-width}Z`, stroke, {
    class: "partial",
    "stroke-dasharray": "1.6 2.3",
  });

/** Writes values with as many decimals as the colours can tell apart. @param {number[]} ends */
function writer([least, most]) {
  const places = most - least >= 60 ? 0 : most - least >= 2 ? 1 : 2;
  /** @param {Mark} mark */
  return ({ value, atLeast, fraction }) =>
    fraction ?? (value === Infinity ? "∞" : atLeast ? `≥${Math.floor(value)}` : d3.format(`.${places}f`)(value));
}

/** @param {Cell[]} cells @param {Area} area @param {(mark: Mark) => string} write */
function drawCells(cells, { x, y, box }, write) {
  const [width, height] = [x.step ?? 0, y.step ?? 0];
  /** @param {Cell} cell @param {number} offset of the mark for a broken property */
  const warnings = ({ mark, fill }, offset) => [
    mark.partial && dotted(inkOn(fill), Math.max(1, width - 4), Math.max(1, height - 4)),
    mark.broken &&
      svg("g", { transform: `translate(${offset}) scale(${Math.min(0.8, height / 14)})` }, exclamation(inkOn(fill))),
  ];
  // Where cells are too small for a border, a hairline of their own colour closes the seams that viewers leave.
  /** @param {string} fill */
  const solid = (fill) =>
    Math.min(width, height) >= SMALLEST_BORDERED
      ? { fill, stroke: SURFACE, "stroke-width": 1 }
      : { fill, stroke: fill === HATCHED ? null : fill, "stroke-width": 0.4 };
  /** @param {number} left @param {number} top */
  const square = (left, top) => `M${left - width / 2} ${top - height / 2}h${width}v${height}h${-width}Z`;

  if (cells.length > MOST_LINKED_CELLS) {
    /** @type {[string, Cell[]][]} */
    const byFill = d3.groups(cells, (/** @type {Cell} */ cell) => cell.fill);
    return [
      byFill.map(([fill, some]) =>
        svg("path", { class: "cells", d: some.map(({ left, top }) => square(left, top)).join(""), ...solid(fill) }),
      ),
      cells.map(
        (cell) => (cell.mark.partial || cell.mark.broken) && placed(cell.left, cell.top, {}, warnings(cell, 0)),
      ),
      nearest(box, cells),
    ];
  }
  const room = width - (cells.some(({ mark }) => mark.broken) ? 16 : 3);
  const needed = CELL_TYPE * widest(cells.map(({ mark }) => write(mark)));
  const written = height >= FONT.size && needed <= room;
  return cells.map((cell) =>
    explained(
      cell.mark,
      placed(
        cell.left,
        cell.top,
        { class: "cell" },
        svg("path", { d: square(0, 0), ...solid(cell.fill) }),
        written && cellText(write(cell.mark), cell.fill),
        warnings(cell, written ? needed / 2 + 5 : 0),
      ),
    ),
  );
}
