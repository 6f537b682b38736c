// Draws the paper's bound in the comparison plot: one line if all series share it, else one for each.
import { INK, line } from "../chart/frame.js";
import { svg } from "../lib/dom.js";
import { number } from "../lib/format.js";
import { COLOURS, isFunction } from "./series.js";

const DASHED = { class: "bound", fill: "none", stroke: INK, "stroke-width": 1.3, "stroke-dasharray": "6 4" };

/** @param {(number | null)[]} bounds of all points */
export function boundKeys(bounds) {
  const label = new Set(bounds).size === 1 ? `paper's bound: ${number(bounds[0])}` : "paper's bound";
  return bounds.some(Boolean) ? [{ label, mark: line(-12, 0, 12, 0, DASHED) }] : [];
}

/** @param {Point[][]} series @param {import("../chart/frame.js").Box} box @param {(rounds: number) => number} y
 * @param {boolean} numeric whether the places across may be joined */
export function drawBounds(series, box, y, numeric) {
  /** A line through the bounds, or else a dash at each. @param {Point[]} points @param {string} stroke */
  function through(points, stroke) {
    const places = points
      .flatMap(({ place, bound }) => (bound === null ? [] : [[place, y(bound)]]))
      .sort((a, b) => a[0] - b[0]);
    const joined = numeric && isFunction(points) && places.length > 1 && places.length === points.length;
    const d = joined ? d3.line()(places) : places.map(([at, level]) => `M${at - 13} ${level}h26`).join("");
    return svg("path", { ...DASHED, stroke, d });
  }
  const all = series.flat();
  const { bound } = all[0];
  if (all.every((point) => point.bound === bound)) {
    return bound !== null && line(box.left, y(bound), box.right, y(bound), DASHED);
  }
  const byPlace = new Map(all.map((point) => [point.place, point]));
  const shared = all.every((point) => point.bound === byPlace.get(point.place)?.bound);
  return shared ? through([...byPlace.values()], INK) : series.map((points, index) => through(points, COLOURS[index]));
}
