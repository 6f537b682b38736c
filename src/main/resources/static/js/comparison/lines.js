// The plot of a measure against one parameter, with a series for each value of another.
import { categoryAxis, linearAxis, logAxis, withFractions, withNames } from "../chart/axes.js";
import { drawCurves, markKeys, seriesKey } from "../chart/curves.js";
import { dashedKey, DASHED, line, MOST_SERIES } from "../chart/look.js";
import { number } from "../lib/format.js";
import { boundsOf } from "./bounds.js";
import { heldKeys, markOf, panelsOf } from "./marks.js";
import { DIFFERENCE } from "./measures.js";
import { described, headingOf } from "./parameters.js";
import { split, spread } from "./roles.js";

/** On a linear axis, a bound or a lower limit this many times above every point would flatten the plot. */
const FURTHEST = 8;

const MOST_ERROR_BARS = 16;

/** @typedef {Mark & {row: Row}} RowMark */
/** @typedef {{index: number, marks: RowMark[], joined: Curve["joined"]}} RowCurve */

/** Whether the values grow by factors more than by steps. @param {Parameter} x */
export function spreadsGeometrically({ numbers }) {
  const values = [...numbers.values()];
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
  const named = namesOf(series, drawn, measure.points);
  const panels = panelsOf(roles).map(({ title, rows }) => {
    const bySeries = new Map(split(rows, series).map((each) => [each.label, each.rows]));
    const curves = drawn.flatMap(({ label, index }) => curvesOf(bySeries.get(label) ?? [], index, x, roles, measure));
    return { title, curves: sideBySide(curves) };
  });
  const curves = panels.flatMap((panel) => panel.curves);
  const marks = curves.flatMap((curve) => curve.marks);
  if (marks.length === 0) return null;

  const differs = measure.name === DIFFERENCE;
  const points = marks.filter((mark) => !mark.atLeast);
  const highest = d3.max(points.length > 0 ? points : marks, (/** @type {Mark} */ mark) => mark.value);
  const furthest = Math.min(Number.MAX_VALUE, logarithmic.y || differs ? Infinity : FURTHEST * highest);
  /** @param {RowMark} mark */
  const boundOf = ({ row }) => {
    const bound = measure.bound?.(row)?.value ?? null;
    return bound !== null && bound <= furthest ? bound : null;
  };
  const heights = marks
    .flatMap((mark) => [mark.value * (mark.atLeast ? 1.1 : 1), ...(mark.interval ?? []), boundOf(mark) ?? mark.value])
    .filter((height) => height <= furthest);
  const beyond = marks.map((mark) => mark.value).filter((value) => value > furthest && value < Infinity);
  const bounds = boundsOf(
    panels.map((panel) => panel.curves),
    named.series,
    boundOf,
    measure,
  );
  const fractions = new Map(marks.flatMap(({ fraction, value }) => (fraction ? [[fraction, value]] : [])));
  if (!logarithmic.y) fractions.set("0", 0);
  const banded = curves.some((curve) => curve.joined && curve.marks.length > MOST_ERROR_BARS);
  const paired = marks.map(({ row }) => row.difference?.paired ?? true);
  const interval = differs && paired.every(Boolean) ? "95% interval, paired" : "95% interval";
  const notes = [
    ...(differs ? [dashedKey(`baseline: ${baseline?.label}`)] : bounds.keys),
    ...markKeys(marks, banded, interval),
    ...(beyond.length > 0 ? [{ label: `topmost arrows: ${number(Math.floor(d3.min(beyond)))} or more` }] : []),
    ...heldKeys(roles),
  ];
  return {
    description: `The ${measure.title} against ${x.path}${series ? `, with a series for each ${series.path}` : ""}.`,
    x: acrossAxis(x, roles.rows, logarithmic.x),
    y: withFractions(upAxis(measure.title, heights.length > 0 ? heights : [1], logarithmic.y), fractions),
    keys: [
      ...named.heading,
      ...named.series.map(({ label, index }) =>
        seriesKey(
          label,
          index,
          curves.some((curve) => curve.joined),
        ),
      ),
      ...notes.map((key, at) => ({ ...key, leads: at === 0 && series !== null })),
    ],
    panels: panels.map(({ title, curves }) => ({
      title,
      draw: (area) => [
        drawCurves(curves, area, banded),
        differs
          ? line(area.box.left, area.y.at(0), area.box.right, area.y.at(0), { ...DASHED, class: "bound" })
          : bounds.draw(curves, area),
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

/** Moves apart the series that meet at a name, each to the same side at every name.
 * @param {RowCurve[]} curves @returns {RowCurve[]} */
function sideBySide(curves) {
  const named = curves.filter(({ marks }) => typeof marks[0].x === "string");
  const names = named.flatMap(({ marks }) => [...new Set(marks.map((mark) => mark.x))]);
  if (new Set(names).size === names.length) return curves;
  return curves.map((curve) => {
    const aside = (named.indexOf(curve) + 0.5) / named.length - 0.5;
    return named.includes(curve) ? { ...curve, marks: curve.marks.map((mark) => ({ ...mark, aside })) } : curve;
  });
}

/** What the legend calls the series. @param {Parameter | null} series @param {{label: string, index: number}[]} drawn
 * @param {string} points what the points are, for a lone series */
function namesOf(series, drawn, points = "measured") {
  const heading = headingOf(series);
  /** @param {string} label */
  const name = (label) => (!series ? points : heading.length > 0 ? label : described(series, label));
  return { heading, series: drawn.map(({ label, index }) => ({ label: name(label), index })) };
}

/** @param {Parameter} x @param {Row[]} rows @param {boolean} logarithmic */
function acrossAxis(x, rows, logarithmic) {
  const labels = split(rows, x).map((each) => each.label);
  const numbers = new Map([...x.numbers].filter(([label]) => labels.includes(label)));
  const own = [...numbers.values()];
  if (own.length === 0) return categoryAxis(x.title, labels);
  const plain = logarithmic
    ? { ...logAxis(x.title, d3.extent(own), { own }), remark: " (log scale)" }
    : linearAxis(x.title, d3.extent(own), { own, whole: own.every(Number.isInteger) });
  const axis = withFractions(plain, numbers);
  return own.length < labels.length ? withNames(axis, labels.slice(own.length)) : axis;
}

/** A linear axis includes zero. @param {string} title @param {number[]} heights @param {boolean} logarithmic */
function upAxis(title, heights, logarithmic) {
  const [least, most] = d3.extent(heights);
  const [low = 1, high = 1] = d3.extent(heights.filter((height) => height > 0));
  if (logarithmic) return logAxis(title, [low / 1.2, high * 1.15], { zero: least <= 0 });
  const margin = (Math.max(0, most) - Math.min(0, least)) / 25;
  return linearAxis(title, margin > 0 ? [least < 0 ? least - margin : 0, Math.max(0, most) + margin] : [-1, 1]);
}
