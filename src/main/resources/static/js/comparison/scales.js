// The horizontal scale of the comparison plot: by category, linear or logarithmic.
import { textWidth } from "../chart/frame.js";
import { shorten } from "../lib/format.js";
import { ANY, isNumeric, labelOf, labelsOf } from "./arrange.js";

const MOST_OWN_TICKS = 12;
const LOGARITHMIC_FROM_RATIO = 10;

/** @param {Row[]} rows @param {string} path @param {number} left @param {number} right
 * @returns {{at: (row: Row) => number, ticks: import("../chart/frame.js").Tick[], title: string, numeric: boolean}} */
export function acrossScale(rows, path, left, right) {
  if (!isNumeric(rows, path) || path === "seed") {
    const labels = labelsOf(rows, path);
    const scale = d3.scalePoint(labels, [left, right]).padding(0.5);
    const room = Math.max(12, Math.floor(scale.step() / textWidth("x")) - 2);
    return {
      at: (row) => scale(labelOf(row, path)),
      ticks: labels.map((label) => ({ at: scale(label), label: shorten(label, room) })),
      title: path === ANY ? "experiment" : path,
      numeric: false,
    };
  }
  /** @type {number[]} */
  const values = [...new Set(rows.map((row) => row.parameters[path]))].sort((a, b) => a - b);
  const [least, most] = d3.extent(values);
  // Values that are spread geometrically have their median far under their midpoint.
  const logarithmic =
    least > 0 && most >= LOGARITHMIC_FROM_RATIO * least && d3.median(values) < 0.7 * ((least + most) / 2);
  const margin = Math.min(48, (right - left) / 8);
  const scale = (logarithmic ? d3.scaleLog : d3.scaleLinear)([least, most], [left + margin, right - margin]);
  /** @type {number[]} */
  const marked = values.length <= MOST_OWN_TICKS ? values : scale.ticks(8);
  return {
    at: (row) => scale(row.parameters[path]),
    ticks: marked.map((value) => ({
      at: scale(value),
      label: value.toLocaleString("en", { maximumSignificantDigits: 15 }),
    })),
    title: (path === "n" ? "processors, n" : path) + (logarithmic ? " (log scale)" : ""),
    numeric: true,
  };
}
