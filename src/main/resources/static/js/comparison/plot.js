// Mean latency with error bars against one parameter, a series for each value of another, and the paper's bound.
import { axes, canvas, INK, legend, line, RED, textWidth } from "../chart/frame.js";
import { svg } from "../lib/dom.js";
import { interval, mean, number, shorten } from "../lib/format.js";
import { ANY, labelOf } from "./arrange.js";
import { acrossScale } from "./scales.js";

/** Okabe and Ito's colours, with the yellow darkened. Each series also has a shape of its own. */
const COLOURS = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000", "#8c8400"];
const SHAPES = ["Circle", "Square", "Triangle", "Diamond", "Cross", "Star", "Wye", "Triangle"];
const BOUND = { fill: "none", stroke: INK, "stroke-width": 1.3, "stroke-dasharray": "6 4" };
const ARROW = "M0 -5V-20M-4 -15L0 -20L4 -15";

/** A bound this many times above every mean would flatten the plot, and stays in the table. */
const FURTHEST_BOUND = 20;

/** @typedef {{row: Row, result: Result, at: number, height: number}} Point */
/** @typedef {(rounds: number) => number} Scale */

/** @param {Result} result */
const heightOf = ({ latency }) => latency.mean ?? latency.meanAtLeast ?? 0;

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

/** @param {Arrangement} arrangement @param {number} width @param {number} height @param {boolean} linked */
export function plot({ x: path, by, pins, series }, width, height, linked) {
  const rows = series.flatMap((each) => each.rows);
  const results = rows.flatMap((row) => row.result ?? []);
  const highest = d3.max(results, heightOf);
  /** @param {Result} result */
  const boundOf = ({ theory: { bound } }) => (bound !== null && bound <= FURTHEST_BOUND * highest ? bound : null);
  const bounds = [...new Set(results.map(boundOf))];
  const top = d3.max(results, (/** @type {Result} */ each) =>
    Math.max(heightOf(each), boundOf(each) ?? 0, Math.min(each.latency.ci95?.[1] ?? 0, FURTHEST_BOUND * highest)),
  );
  const left = 42 + textWidth(number(Math.ceil(top * 1.3)));
  const keys = [
    ...(by === ANY ? [] : series).map(({ label }, index) => ({
      label: shorten(/^[\d–]|^true$|^false$/.test(label) ? `${by} = ${label}` : label, 44),
      mark: [line(-12, 0, 12, 0, { stroke: COLOURS[index], "stroke-width": 1.8 }), marker(index, 44)],
    })),
    ...(bounds.some(Boolean)
      ? [
          {
            label: `paper's bound${bounds.length === 1 ? `: ${number(bounds[0])}` : ""}`,
            mark: line(-12, 0, 12, 0, BOUND),
          },
        ]
      : []),
    ...(results.some((each) => each.undecided)
      ? [
          {
            label: "at least (undecided trials)",
            mark: svg("path", { d: ARROW, transform: "translate(0 12)", fill: "none", stroke: INK }),
          },
        ]
      : []),
    ...(results.some((each) => each.violations) ? [{ label: "violations", mark: cross(0, 0) }] : []),
    ...pins
      .filter(({ value }) => value !== ANY)
      .map((pin) => ({ label: shorten(`at ${pin.path} = ${pin.value}`, 44), mark: null })),
  ];
  const key = legend(keys, width < 500 ? 0 : left, width);
  const box = { left, right: width - 12, top: key.bottom, bottom: height - 50 };
  const x = acrossScale(rows, path, left, box.right);
  const y = d3.scaleLinear([0, top * 1.08], [box.bottom, box.top]).nice(6);
  // Series are set a little apart, so that equal means do not hide one another.
  const gap = x.numeric
    ? Math.min(7, 28 / series.length)
    : Math.min(16, (box.right - left) / x.ticks.length / (series.length + 1));
  const lines = series.map((each, index) =>
    each.rows
      .flatMap((row) =>
        row.result
          ? {
              row,
              result: row.result,
              at: x.at(row) + gap * (index - (series.length - 1) / 2),
              height: heightOf(row.result),
            }
          : [],
      )
      .sort((a, b) => a.at - b.at),
  );
  const joined = lines.map((points) => x.numeric && new Set(points.map((point) => point.at)).size === points.length);
  const byPlace = d3.group(lines.flat(), (/** @type {Point} */ point) => x.at(point.row));
  const shared = [...byPlace.values()].every((/** @type {Point[]} */ points) =>
    points.every((point) => boundOf(point.result) === boundOf(points[0].result)),
  );
  /** @param {[number, number | null][]} places @param {string} stroke @param {boolean} join */
  const boundLine = (places, stroke, join) => {
    const known = places.flatMap(([at, bound]) => (bound === null ? [] : [[at, y(bound)]])).sort((a, b) => a[0] - b[0]);
    const whole = join && known.length > 1 && known.length === places.length;
    return svg("path", {
      ...BOUND,
      class: "bound",
      stroke,
      d: whole ? d3.line()(known) : known.map(([at, level]) => `M${at - 13} ${level}h26`).join(""),
    });
  };
  return canvas(
    width,
    height,
    `Mean latency against ${x.title}`,
    key.content,
    axes(
      box,
      x.ticks,
      x.title,
      y.ticks(6).map((/** @type {number} */ level) => ({ at: y(level), label: number(level) })),
      "mean latency (rounds)",
    ),
    bounds.length === 1
      ? bounds[0] !== null &&
          boundLine(
            [
              [left, bounds[0]],
              [box.right, bounds[0]],
            ],
            INK,
            true,
          )
      : shared
        ? boundLine(
            [...byPlace].map(([at, points]) => [at, boundOf(points[0].result)]),
            INK,
            x.numeric,
          )
        : lines.map((points, index) =>
            boundLine(
              points.map((point) => [point.at, boundOf(point.result)]),
              COLOURS[index],
              joined[index],
            ),
          ),
    lines.map((points, index) =>
      svg(
        "g",
        { class: "series", stroke: COLOURS[index] },
        joined[index] &&
          svg("path", {
            d: d3
              .line(
                (/** @type {Point} */ point) => point.at,
                (/** @type {Point} */ point) => y(point.height),
              )
              .defined((/** @type {Point} */ point) => !point.result.undecided)(points),
            fill: "none",
            "stroke-width": 1.8,
          }),
        points.map((point) => {
          const tip = `${path === ANY ? "" : `${path} = `}${labelOf(point.row, path)}${by === ANY ? "" : `, ${by} = ${series[index].label}`}`;
          const drawn = drawPoint(point, index, y.copy().clamp(true), points.length > 40 ? 12 : 40);
          return linked
            ? svg(
                "a",
                { href: `#/experiments/${point.row.experimentId}` },
                svg("title", {}, `${tip}: mean ${mean(point.result)}, 95% interval ${interval(point.result)}`),
                drawn,
              )
            : drawn;
        }),
      ),
    ),
  );
}

/** @param {Point} point @param {number} index of its series @param {Scale} y @param {number} area */
function drawPoint({ result, at, height }, index, y, area) {
  const [low, high] = result.latency.ci95?.map((end) => y(end) - y(height)) ?? [];
  return svg(
    "g",
    { class: "point", transform: `translate(${at} ${y(height)})` },
    result.latency.ci95 &&
      svg("path", { class: "error-bar", d: `M0 ${low}V${high}M-6 ${low}h12M-6 ${high}h12`, "stroke-width": 1.3 }),
    result.undecided > 0 && svg("path", { d: ARROW, fill: "none", "stroke-width": 1.5 }),
    marker(index, area, result.undecided > 0),
    result.violations > 0 && cross(11, -10),
  );
}
