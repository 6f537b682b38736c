// Makes a study of the rows that the service sent.
import { ANY, described, nameOfRow, parametersOf } from "./parameters.js";

/** How the API names a row's value of a parameter as a baseline. @param {string} path @param {Row} row */
export function baselineText(path, row) {
  const value = row.parameters[path] ?? null;
  return `${path}:${typeof value === "string" ? value : JSON.stringify(value)}`;
}

/** @param {string} text @param {Parameter[]} parameters @param {Row[]} rows @param {boolean} picked @returns {Baseline} */
function baselineOf(text, parameters, rows, picked) {
  const parameter = (!picked && parameters.find(({ path }) => path !== ANY && text.startsWith(`${path}:`))) || null;
  /** @param {Row} row */
  const holds = (row) => (parameter ? baselineText(parameter.path, row) : row.experimentId) === text;
  const row = rows.find(holds);
  const label = !row ? text : parameter ? described(parameter, parameter.label(row)) : nameOfRow(row);
  return { text, label, parameter, holds };
}

/** @param {Pick<Study, "title" | "picked" | "rows" | "source"> & {varied: string[], baseline: string | null}} parts
 * @returns {Study} */
export function studyOf({ varied, baseline, ...study }) {
  const parameters = parametersOf(varied, study.rows, study.picked);
  return {
    ...study,
    parameters,
    baseline: baseline ? baselineOf(baseline, parameters, study.rows, study.picked) : null,
  };
}
