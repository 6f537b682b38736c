// Decides which parameter runs across the plot, which one makes the series, and what the others are held at.
import { setting } from "../lib/format.js";

export const MOST_SERIES = 8;

/** Past this many parameters, experiments that were picked one by one are best told apart by name. */
export const MOST_TELLING = 4;

/** Stands for no parameter, or for every value of one. */
export const ANY = "*";

/** A row's value for a parameter, as text. Rows that differ in nothing go by their names.
 * @param {Row} row @param {string} path */
export const labelOf = (row, path) => (path === ANY ? row.name || row.experimentId : setting(row.parameters[path]));

/** @param {Row[]} rows @param {string} path */
export const labelsOf = (rows, path) => [...new Set(rows.map((row) => labelOf(row, path)))];

/** @param {Row[]} rows @param {string} path */
export const isNumeric = (rows, path) => rows.every((row) => typeof row.parameters[path] === "number");

/**
 * @param {string[]} varied @param {Row[]} rows @param {URLSearchParams} query
 * @param {boolean} grid whether there is a row for every combination, so that the other parameters can be held
 * @returns {Arrangement}
 */
export function arrange(varied, rows, query, grid) {
  const telling = varied.filter((path) => labelsOf(rows, path).length > 1 && path !== "seed");
  const byName = !grid && varied.length > MOST_TELLING;
  const chosenX = [...varied, ANY].find((path) => path === query.get("x")) ?? (byName ? ANY : undefined);
  const x = chosenX ?? telling.find((path) => isNumeric(rows, path)) ?? telling[0] ?? varied[0] ?? ANY;
  const others = varied.filter((path) => path !== x);
  const natural = x === ANY ? ANY : telling.find((path) => path !== x && (grid || !isNumeric(rows, path)));
  const by = [ANY, ...others].find((path) => path === query.get("series")) ?? natural ?? ANY;
  const pins = (grid ? others : [])
    .filter((path) => path !== by)
    .map((path) => {
      const values = labelsOf(rows, path);
      const value = [ANY, ...values].find((each) => each === query.get(`at.${path}`)) ?? values[0];
      return { path, values, value };
    });
  const shown = rows.filter((row) => pins.every(({ path, value }) => value === ANY || labelOf(row, path) === value));
  const labels = by === ANY ? [""] : labelsOf(shown, by);
  const series = labels
    .slice(0, MOST_SERIES)
    .map((label) => ({ label, rows: shown.filter((row) => by === ANY || labelOf(row, by) === label) }));
  return { x, by, pins, series, seriesLeftOut: labels.length - series.length };
}
