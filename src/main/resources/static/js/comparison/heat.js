// The heat map of a measure over two parameters.
import { categoryAxis, linearAxis, logAxis, twoDecades } from "../chart/axes.js";
import { AT_LEAST, BROKEN_KEY, exclamation, INK, outline, PARTIAL_KEY, placed, swatch } from "../chart/look.js";
import { explained, nearest } from "../chart/pointer.js";
import { FONT, HALF_DIGIT, widest } from "../chart/text.js";
import { svg } from "../lib/dom.js";
import { heldKeys, markOf, panelsOf } from "./marks.js";
import { DIFFERENCE } from "./measures.js";
import { split } from "./roles.js";

/** Viridis grows darker all the way, so its order survives in greyscale. @type {string[]} */
const COLOURS = d3.quantize((/** @type {number} */ share) => d3.interpolateViridis(1 - share), 64);

/** A larger panel is drawn as one shape for each colour. */
const MOST_LINKED_CELLS = 400;

const CELL_TYPE = 0.9;
const HATCHED = "url(#undecided)";

/** @typedef {{mark: Mark, left: number, top: number, fill: string}} Cell */

/** @param {Study} study @param {Roles} roles @param {Measure} measure @param {boolean} logarithmic
 * @returns {Figure | null} */
export function heatFigure({ baseline }, roles, measure, logarithmic) {
  const { x, series: y } = roles;
  const panels = panelsOf(roles).map(({ title, rows }) => ({
    title,
    marks: rows.flatMap((row) => markOf(row, roles, measure) ?? []),
  }));
  const marks = panels.flatMap((panel) => panel.marks);
  if (!x || !y || marks.length === 0) return null;

  const known = marks.filter((mark) => !mark.atLeast);
  const [least = 1, most = 1] = d3.extent(known, (/** @type {Mark} */ mark) => mark.value);
  const ends = logarithmic ? twoDecades([least, most]) : least < most ? [least, most] : [least - 1, most + 1];
  const share = (logarithmic ? d3.scaleLog : d3.scaleLinear)(ends, [0, COLOURS.length]);
  /** @param {Mark} mark */
  const fillOf = (mark) =>
    mark.atLeast ? HATCHED : COLOURS[Math.min(COLOURS.length - 1, Math.floor(share(mark.value)))];
  const [across, up] = [x, y].map((each) => split(roles.rows, each).map(({ label }) => label));
  const keys = [
    measure.name === DIFFERENCE && { label: `baseline: ${baseline?.label}` },
    known.length < marks.length && {
      label: AT_LEAST,
      mark: () => [hatching(), swatch({ fill: HATCHED, stroke: INK, "stroke-width": 0.6 })],
    },
    marks.length < panels.length * across.length * up.length && {
      label: "no result",
      mark: () => swatch({ fill: "none", stroke: INK, "stroke-width": 0.6 }),
    },
    marks.some((mark) => mark.partial) && { ...PARTIAL_KEY, mark: () => dotted(INK, 16, 10) },
    marks.some((mark) => mark.broken) && BROKEN_KEY,
  ].filter((key) => key !== false);
  const axis = logarithmic ? logAxis(measure.title, ends) : linearAxis(measure.title, ends);
  return {
    description: `A heat map of the ${measure.title} over ${x.path} and ${y.path}.`,
    x: categoryAxis(x.title, across, x.numeric),
    y: categoryAxis(y.title, up, y.numeric),
    keys: [...keys, ...heldKeys(roles)],
    colourBar: known.length > 0 ? { axis, colours: COLOURS, ends } : undefined,
    panels: panels.map(({ title, marks }) => ({
      title,
      draw: (area) =>
        drawCells(
          marks.map((mark) => ({
            mark,
            left: area.x.at(x.label(mark.row)),
            top: area.y.at(y.label(mark.row)),
            fill: fillOf(mark),
          })),
          area,
          writer([least, most]),
        ),
    })),
  };
}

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
  return ({ value, atLeast }) => (atLeast ? `≥${Math.floor(value)}` : d3.format(`.${places}f`)(value));
}

/** @param {Cell[]} cells @param {Area} area @param {(mark: Mark) => string} write */
function drawCells(cells, { x, y, box }, write) {
  const [width, height] = [x.step ?? 0, y.step ?? 0];
  /** @param {string} fill */
  const inkOn = (fill) => (fill === HATCHED || d3.lab(fill).l > 52 ? "#000000" : "#ffffff");
  /** @param {Cell} cell @param {number} offset of the mark for a broken property */
  const warnings = ({ mark, fill }, offset) => [
    mark.partial && dotted(inkOn(fill), Math.max(1, width - 4), Math.max(1, height - 4)),
    mark.broken &&
      svg("g", { transform: `translate(${offset}) scale(${Math.min(0.8, height / 14)})` }, exclamation(inkOn(fill))),
  ];
  // A hairline of each cell's own colour closes the seams that viewers leave between shapes.
  /** @param {string} fill */
  const solid = (fill) => ({ fill, stroke: fill === HATCHED ? null : fill, "stroke-width": 0.4 });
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
  const type = { y: CELL_TYPE * HALF_DIGIT, "text-anchor": "middle", "font-size": CELL_TYPE * FONT.size };
  return cells.map((cell) =>
    explained(
      cell.mark,
      placed(
        cell.left,
        cell.top,
        { class: "cell" },
        svg("path", { d: square(0, 0), ...solid(cell.fill) }),
        written && svg("text", { ...type, fill: inkOn(cell.fill) }, write(cell.mark)),
        warnings(cell, written ? needed / 2 + 5 : 0),
      ),
    ),
  );
}
