// Draws one series of the comparison plot: its line, and its points with their error bars.
import { INK, line, RED } from "../chart/frame.js";
import { svg } from "../lib/dom.js";
import { interval, mean } from "../lib/format.js";

/** Okabe and Ito's colours, with the yellow darkened. Each series also has a shape of its own. */
export const COLOURS = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000", "#8c8400"];

const SHAPES = ["Circle", "Square", "Triangle", "Diamond", "Cross", "Star", "Wye", "Triangle"];
const ARROW = "M0 -5V-20M-4 -15L0 -20L4 -15";
const CROWDED_FROM_POINTS = 40;

/** @param {Result} result */
export const heightOf = ({ latency }) => latency.mean ?? latency.meanAtLeast ?? 0;

/** Whether a line through these points means anything. @param {Point[]} points */
export const isFunction = (points) => new Set(points.map((point) => point.at)).size === points.length;

/** @param {number} index of the series @param {number} area @param {boolean} hollow */
const marker = (index, area, hollow = false) =>
  svg("path", {
    d: d3.symbol(d3[`symbol${SHAPES[index]}`], area)(),
    transform: index === SHAPES.length - 1 ? "rotate(180)" : null,
    fill: hollow ? "#fff" : COLOURS[index],
    stroke: COLOURS[index],
    "stroke-width": 1.2,
  });

/** @param {number} x @param {number} y */
const cross = (x, y) => svg("path", { d: `M${x - 4} ${y - 4}l8 8m0 -8l-8 8`, stroke: RED, "stroke-width": 2 });

/** The legend's keys to the series, and to the marks that these results need.
 * @param {string[]} labels @param {Result[]} results */
export function seriesKeys(labels, results) {
  /** @type {import("../chart/frame.js").Key[]} */
  const keys = labels.map((label, index) => ({
    label,
    mark: [line(-12, 0, 12, 0, { stroke: COLOURS[index], "stroke-width": 1.8 }), marker(index, 44)],
  }));
  if (results.some((each) => each.undecided)) {
    const mark = svg("path", { d: ARROW, transform: "translate(0 12)", fill: "none", stroke: INK });
    keys.push({ label: "at least (undecided trials)", mark });
  }
  if (results.some((each) => each.violations)) keys.push({ label: "violations", mark: cross(0, 0) });
  return keys;
}

/** @param {Point[]} points @param {number} index @param {(rounds: number) => number} y
 * @param {{joined: boolean, linked: boolean}} options */
export function drawSeries(points, index, y, { joined, linked }) {
  const places = points.map(({ at, result }) => (result.undecided ? null : [at, y(heightOf(result))]));
  const crowded = points.length >= CROWDED_FROM_POINTS;
  return svg(
    "g",
    { class: "series", stroke: COLOURS[index] },
    joined && svg("path", { d: d3.line().defined(Boolean)(places), fill: "none", "stroke-width": 1.8 }),
    points.map((point) => {
      const drawn = drawPoint(point, index, y, crowded);
      const tip = `${point.label}: mean ${mean(point.result)}, 95% interval ${interval(point.result)}`;
      return linked ? svg("a", { href: `#/experiments/${point.id}` }, svg("title", {}, tip), drawn) : drawn;
    }),
  );
}

/** @param {Point} point @param {number} index @param {(rounds: number) => number} y @param {boolean} crowded */
function drawPoint({ result, at }, index, y, crowded) {
  const level = y(heightOf(result));
  const [low, high] = result.latency.ci95?.map((end) => y(end) - level) ?? [];
  return svg(
    "g",
    { class: "point", transform: `translate(${at} ${level})` },
    result.latency.ci95 &&
      svg("path", {
        class: "error-bar",
        d: `M0 ${low}V${high}${crowded ? "" : `M-6 ${low}h12M-6 ${high}h12`}`,
        opacity: crowded ? 0.3 : null,
        "stroke-width": 1.3,
      }),
    result.undecided > 0 && svg("path", { d: ARROW, fill: "none", "stroke-width": 1.5 }),
    marker(index, crowded ? 14 : 40, result.undecided > 0),
    result.violations > 0 && cross(11, -10),
  );
}
