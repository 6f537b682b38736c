// Makes a study of the rows that the service sent.
import { ANY, described, nameOfRow, parametersOf, termOf } from "./parameters.js";

/** How the API names a row's value of a parameter as a baseline. @param {string} path @param {Row} row */
export function baselineText(path, row) {
  const value = row.parameters[path] ?? null;
  return `${path}:${typeof value === "string" ? value : JSON.stringify(value)}`;
}

/** @param {string} text @param {Parameter[]} parameters @param {Row[]} rows @param {boolean} picked @returns {Baseline} */
function baselineOf(text, parameters, rows, picked) {
  const parameter = (!picked && parameters.find(({ path }) => path !== ANY && text.startsWith(`${path}:`))) || null;
  /** @param {Row} row */
  const holds = (row) => (parameter ? baselineText(parameter.path, row) : row.id) === text;
  const row = rows.find(holds);
  const label = !row ? text : parameter ? described(parameter, parameter.label(row)) : nameOfRow(row);
  return { text, label, parameter, holds };
}

/** What a check for every n covers all values of. */
const COVERED = ["n", "everyN", "impersonated", "model"];

/** Gives each check of one n the check for every n that has its other settings.
 * @param {Row[]} rows @param {string[]} varied @returns {Row[]} */
function withCeilings(rows, varied) {
  const others = varied.filter((path) => !COVERED.includes(path));
  /** @param {Row} row */
  const key = (row) => others.map((path) => termOf(row, path)?.value).join("\n");
  const ceilings = new Map(rows.filter(isForEveryN).map((row) => [key(row), row]));
  return rows.map((row) => (isForEveryN(row) ? row : { ...row, ceiling: ceilings.get(key(row)) }));
}

/** @param {Row} row */
export const isForEveryN = (row) => termOf(row, "n")?.number == null;

/** @param {Omit<Study, "parameters" | "baseline"> & {varied: string[], baseline: string | null}} parts
 * @returns {Study} */
export function studyOf({ varied, baseline, ...study }) {
  const mixed = new Set(study.rows.map(isForEveryN)).size > 1;
  const rows = mixed ? withCeilings(study.rows, varied) : study.rows;
  // There "every n" is one more value of n.
  const paths = mixed ? [...new Set(varied.map((path) => (path === "everyN" ? "n" : path)))] : varied;
  const parameters = parametersOf(paths, rows, study.picked);
  return {
    ...study,
    rows,
    parameters,
    baseline: baseline ? baselineOf(baseline, parameters, rows, study.picked) : null,
  };
}
