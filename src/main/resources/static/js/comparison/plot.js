// Lays out the plot of mean latency against one parameter, with a series for each value of another.
import { axes, canvas, legend, textWidth } from "../chart/frame.js";
import { number, shorten } from "../lib/format.js";
import { ANY, labelOf } from "./arrange.js";
import { boundKeys, drawBounds } from "./bounds.js";
import { acrossScale } from "./scales.js";
import { drawSeries, heightOf, isFunction, seriesKeys } from "./series.js";

/** Anything this many times above every mean would flatten the plot, and is left to the table. */
const FURTHEST = 20;

const LONGEST_KEY = 44;

/** A value that is not a name needs its parameter beside it. @param {string} by @param {string} label */
function seriesName(by, label) {
  if (by === ANY) return "measured";
  return shorten(/^[\d–]|^true$|^false$/.test(label) ? `${by} = ${label}` : label, LONGEST_KEY);
}

/** @param {Arrangement} arrangement with at least one result @param {number} width @param {number} height
 * @param {boolean} linked whether a point opens its experiment */
export function plot({ x: path, by, pins, series }, width, height, linked) {
  const rows = series.flatMap((each) => each.rows);
  const results = rows.flatMap((row) => row.result ?? []);
  const limit = FURTHEST * d3.max(results, heightOf);
  /** @param {Result} result */
  const boundOf = ({ theory: { bound } }) => (bound !== null && bound <= limit ? bound : null);
  const top = d3.max(
    results.flatMap((each) => [heightOf(each), boundOf(each), Math.min(each.latency.ci95?.[1] ?? 0, limit)]),
  );
  const left = 42 + textWidth(number(Math.ceil(top * 1.3)));
  const names = series.map(({ label }) => seriesName(by, label));
  const held = pins
    .filter(({ value }) => value !== ANY)
    .map((pin) => ({ label: shorten(`at ${pin.path} = ${pin.value}`, LONGEST_KEY), mark: null }));
  const key = legend(
    [...seriesKeys(names, results), ...boundKeys(results.map(boundOf)), ...held],
    width < 500 ? 4 : left,
    width,
  );
  const box = { left, right: width - 12, top: key.bottom, bottom: height - 50 };
  const x = acrossScale(rows, path, left, box.right);
  const y = d3
    .scaleLinear([0, top * 1.08], [box.bottom, box.top])
    .nice(6)
    .clamp(true);
  /** @type {number[]} */
  const levels = y.ticks(6);
  // Series are set a little apart, so that equal means do not hide one another.
  const room = (box.right - left) / new Set(rows.map(x.at)).size;
  const gap = Math.min(x.numeric ? Math.min(7, 28 / series.length) : 16, room / (2 * series.length));

  /** @param {Row} row @param {number} index of its series @returns {Point[]} */
  function pointsOf(row, index) {
    if (!row.result) return [];
    const place = x.at(row);
    const label = `${names[index]}, ${path === ANY ? "" : `${path} = `}${labelOf(row, path)}`;
    const at = place + gap * (index - (series.length - 1) / 2);
    return [{ id: row.experimentId, label, result: row.result, bound: boundOf(row.result), place, at }];
  }

  const points = series.map((each, index) =>
    each.rows.flatMap((row) => pointsOf(row, index)).sort((a, b) => a.at - b.at),
  );
  return canvas(
    width,
    height,
    `Mean latency against ${x.title}`,
    key.content,
    axes(
      box,
      x.ticks,
      x.title,
      levels.map((level) => ({ at: y(level), label: number(level) })),
      "mean latency (rounds)",
    ),
    points.map((each, index) => drawSeries(each, index, y, { joined: x.numeric && isFunction(each), linked })),
    drawBounds(points, box, y, x.numeric),
  );
}
