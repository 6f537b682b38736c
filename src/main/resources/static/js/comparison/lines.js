// The plot of a measure against one parameter, with a series for each value of another.
import { categoryAxis, linearAxis, logAxis, withNames } from "../chart/axes.js";
import { drawCurves, markKeys, seriesKey } from "../chart/curves.js";
import { dashedKey, DASHED, line, MOST_SERIES } from "../chart/look.js";
import { number } from "../lib/format.js";
import { boundKeys, drawBounds } from "./bounds.js";
import { heldKeys, markOf, panelsOf } from "./marks.js";
import { DIFFERENCE } from "./measures.js";
import { described, isName, numberOf } from "./parameters.js";
import { split, spread } from "./roles.js";

/** On a linear axis, a bound or a lower limit this many times above every point would flatten the plot. */
const FURTHEST = 8;

const MOST_ERROR_BARS = 16;

/** @typedef {Mark & {row: Row}} RowMark */
/** @typedef {{index: number, marks: RowMark[], joined: Curve["joined"]}} RowCurve */

/** Whether the values grow by factors more than by steps. @param {Parameter} x */
export function spreadsGeometrically({ labels }) {
  /** @type {number[]} */
  const values = labels.map(numberOf).filter(Number.isFinite);
  const [least, most] = d3.extent(values);
  return least > 0 && most >= 10 * least && d3.median(values) < 0.35 * (least + most);
}

/** The series that are drawn, each with the colour and marker that it has in every figure of the study.
 * @param {Roles} roles */
function seriesOf({ rows, series }) {
  const few = series && series.labels.length <= MOST_SERIES;
  return spread(split(rows, series), MOST_SERIES).map(({ label }, at) => ({
    label,
    index: few ? series.labels.indexOf(label) : at,
  }));
}

/** @param {Study} study @param {Roles} roles @param {Measure} measure @param {{x: boolean, y: boolean}} logarithmic
 * @returns {Figure | null} */
export function linesFigure({ baseline }, roles, measure, logarithmic) {
  const { x, series } = roles;
  if (!x) return null;
  const drawn = seriesOf(roles);
  const panels = panelsOf(roles).map(({ title, rows }) => {
    const bySeries = new Map(split(rows, series).map((each) => [each.label, each.rows]));
    return {
      title,
      curves: drawn.flatMap(({ label, index }) => curvesOf(bySeries.get(label) ?? [], index, x, roles, measure)),
    };
  });
  const curves = panels.flatMap((panel) => panel.curves);
  const marks = curves.flatMap((curve) => curve.marks);
  if (marks.length === 0) return null;

  const differs = measure.name === DIFFERENCE;
  const points = marks.filter((mark) => !mark.atLeast);
  const highest = d3.max(points.length > 0 ? points : marks, (/** @type {Mark} */ mark) => mark.value);
  const furthest = logarithmic.y || differs ? Infinity : FURTHEST * highest;
  /** @param {RowMark} mark */
  const boundOf = ({ row }) => {
    const bound = row.result && measure.bound(row.result.theory);
    return bound !== null && bound <= furthest ? bound : null;
  };
  const heights = marks
    .flatMap((mark) => [mark.value * (mark.atLeast ? 1.1 : 1), ...(mark.interval ?? []), boundOf(mark) ?? mark.value])
    .filter((height) => height <= furthest);
  const beyond = marks.map((mark) => mark.value).filter((value) => value > furthest);
  const banded = curves.some((curve) => curve.joined && curve.marks.length > MOST_ERROR_BARS);
  const paired = marks.map(({ row }) => row.difference?.paired ?? true);
  const interval = differs && paired.every(Boolean) ? "95% interval, paired" : "95% interval";
  const notes = [
    ...(differs ? [dashedKey(`baseline: ${baseline?.label}`)] : boundKeys(marks, boundOf, measure)),
    ...markKeys(marks, banded, interval),
    ...(beyond.length > 0 ? [{ label: `topmost arrows: ${number(Math.floor(d3.min(beyond)))} or more` }] : []),
    ...heldKeys(roles),
  ];
  return {
    description: `The ${measure.title} against ${x.path}${series ? `, with a series for each ${series.path}` : ""}.`,
    x: acrossAxis(x, roles.rows, logarithmic.x),
    y: upAxis(measure.title, d3.extent(heights), logarithmic.y),
    keys: [
      ...seriesKeys(
        series,
        drawn,
        curves.some((curve) => curve.joined),
      ),
      ...notes.map((key, at) => ({ ...key, leads: at === 0 && series !== null })),
    ],
    panels: panels.map(({ title, curves }) => ({
      title,
      draw: (area) => [
        drawCurves(curves, area, banded),
        differs
          ? line(area.box.left, area.y.at(0), area.box.right, area.y.at(0), { ...DASHED, class: "bound" })
          : drawBounds(curves, boundOf, area),
      ],
    })),
  };
}

/** The marks of a series that lie at numbers, and those that lie at names.
 * @param {Row[]} rows @param {number} index @param {Parameter} x @param {Roles} roles @param {Measure} measure
 * @returns {RowCurve[]} */
function curvesOf(rows, index, x, roles, measure) {
  const all = split(rows, x).flatMap((each) => each.rows.flatMap((row) => markOf(row, roles, measure) ?? []));
  return ["number", "string"].flatMap((type) => {
    const marks = all.filter((mark) => typeof mark.x === type);
    const joins = type === "number" && new Set(marks.map((mark) => mark.x)).size === marks.length;
    return marks.length > 0 ? { index, marks, joined: joins ? "straight" : null } : [];
  });
}

/** @param {Parameter | null} series @param {{label: string, index: number}[]} drawn @param {boolean} joined */
function seriesKeys(series, drawn, joined) {
  if (!series) return [seriesKey("measured", 0, joined)];
  const headed = series.symbol.length > 1 && !drawn.every(({ label }) => isName(label));
  return [
    ...(headed ? [{ label: `${series.symbol}:` }] : []),
    ...drawn.map(({ label, index }) => seriesKey(headed ? label : described(series, label), index, joined)),
  ];
}

/** @param {Parameter} x @param {Row[]} rows @param {boolean} logarithmic */
function acrossAxis(x, rows, logarithmic) {
  const labels = split(rows, x).map((each) => each.label);
  const own = labels.map(numberOf).filter(Number.isFinite);
  if (!x.numeric || own.length === 0) return categoryAxis(x.title, labels);
  const axis = logarithmic
    ? logAxis(`${x.title} (log scale)`, d3.extent(own), { own })
    : linearAxis(x.title, d3.extent(own), { own, whole: own.every(Number.isInteger) });
  return own.length < labels.length ? withNames(axis, labels.slice(own.length)) : axis;
}

/** A linear axis includes zero. @param {string} title @param {number[]} extent @param {boolean} logarithmic */
function upAxis(title, [least, most], logarithmic) {
  if (logarithmic) return logAxis(title, [least / 1.2, most * 1.15]);
  const margin = (Math.max(0, most) - Math.min(0, least)) / 25;
  return linearAxis(title, margin > 0 ? [least < 0 ? least - margin : 0, Math.max(0, most) + margin] : [-1, 1]);
}
