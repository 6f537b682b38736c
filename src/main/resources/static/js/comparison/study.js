// Makes a study of the rows that the service sent.
import { setting } from "../lib/format.js";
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
  const holds = (row) => (parameter ? baselineText(parameter.path, row) : row.id) === text;
  const row = rows.find(holds);
  const label = !row ? text : parameter ? described(parameter, parameter.label(row)) : nameOfRow(row);
  return { text, label, parameter, holds };
}

/** What a check for every n covers all values of. */
const COVERED = ["n", "everyN", "impersonated", "model"];

/** Gives each check of one n the bound of the check for every n that has its other settings.
 * @param {Row[]} rows @param {string[]} varied @returns {Row[]} */
function withCeilings(rows, varied) {
  const others = varied.filter((path) => !COVERED.includes(path));
  /** @param {Row} row */
  const key = (row) => others.map((path) => setting(row.parameters[path])).join("\n");
  const bounds = new Map(rows.filter(isForEveryN).map((row) => [key(row), row.check?.bound?.mean]));
  return rows.map((row) => ({ ...row, ceiling: bounds.get(key(row)) }));
}

/** Whether a row stands for every n among others of one n. @param {Row} row */
export const isForEveryN = (row) => row.parameters.everyN === true && row.parameters.n === null;

/** @param {Omit<Study, "parameters" | "baseline"> & {varied: string[], baseline: string | null}} parts
 * @returns {Study} */
export function studyOf({ varied, baseline, ...study }) {
  const mixed = study.rows.some(isForEveryN);
  const rows = mixed ? withCeilings(study.rows, varied) : study.rows;
  // There "every n" is one more value of n.
  const parameters = parametersOf(mixed ? varied.filter((path) => path !== "everyN") : varied, rows, study.picked);
  return {
    ...study,
    rows,
    parameters,
    baseline: baseline ? baselineOf(baseline, parameters, rows, study.picked) : null,
  };
}
