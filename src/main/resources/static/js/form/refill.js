// Fills the form from a spec, or from work in the archive.
import { get } from "../lib/api.js";
import { compactJson } from "../lib/format.js";
import { kindAt, KINDS } from "../lib/kinds.js";
import { writeTexts } from "../lib/values.js";
import { LABELS } from "../parts/labels.js";
import { byPath } from "../parts/terms.js";
import { listSweep } from "./draft.js";
import { allFields } from "./sweeps.js";

/** @typedef {{vary?: Record<string, Json>, cases?: Record<string, Json>[], skipInvalid?: boolean}} Varied */

/** Leaves out the quotes where the service needs none. @param {Json} value */
const written = (value) =>
  typeof value === "string" && /^(?!null$)[^,"[\]{}]+$/.test(value) ? value : JSON.stringify(value);

/** The form knows a field's type by the field's own path. @param {string} path */
const inForm = (path) => path.replace(/\.type$/, "");

/** A spec's values by path, each setting on its own. @param {Json} spec @returns {[string, Json][]} */
const valuesOf = (spec) =>
  Object.entries(spec).flatMap(([field, value]) =>
    value?.constructor === Object
      ? Object.entries(value).map(([name, part]) => /** @type {[string, Json]} */ ([`${field}.${name}`, part]))
      : [[field, value]],
  );

/** @param {string} path @param {Json} values a list or a range @returns {Sweep} */
function sweepOf(path, values) {
  if (values?.from === undefined) return listSweep(path, [values].flat().map(written).join(", "));
  const { from, to, step, factor } = values;
  const form = factor ? "factor" : "step";
  return { path, form, text: "", from: `${from}`, to: `${to}`, by: `${factor ?? step ?? ""}` };
}

/** @param {Field | undefined} field @param {Json} value */
function textOf(field, value) {
  if (!Array.isArray(value)) return String(value);
  if (field?.kind === "texts" || field?.kind === "choices") return writeTexts(value);
  return field?.kind === "column" ? value.join("\n") : compactJson(value, " ").replaceAll("\n ", "\n");
}

/** @param {Field[]} fields @param {[string, Json][]} values by path @param {Varied} batch @returns {Draft} */
export function toDraft(fields, values, { vary = {}, cases = [], skipInvalid = false } = {}) {
  const known = allFields(fields);
  const texts = Object.fromEntries(
    values
      .filter(([, value]) => value != null)
      .map(([path, value]) => [inForm(path), textOf(known.get(inForm(path)), value)]),
  );
  /** In braces, a type goes on replacing the base's settings. @param {string} path @param {Json} value */
  const cell = (path, value) => {
    const replaces = typeof value === "string" && values.some(([each]) => inForm(each).startsWith(`${path}.`));
    return [inForm(path), written(replaces ? { type: value } : value)];
  };
  const rows = cases.map((each) => Object.fromEntries(Object.entries(each).map((entry) => cell(...entry))));
  return {
    texts,
    readings: {},
    sweeps: Object.entries(vary).map(([path, swept]) => sweepOf(inForm(path), swept)),
    cases: { paths: [...new Set(rows.flatMap(Object.keys))], rows },
    skipInvalid,
    baseline: "",
  };
}

/** Tells whether a path has a value of its own in some of this work. A default is left out, so that it follows a new n.
 * @param {{terms: Term[]}[]} works @returns {(entry: [string, Json]) => boolean} */
function isChosenIn(works) {
  const terms = byPath(works.map((work) => work.terms));
  return ([path]) => terms.get(inForm(path))?.some(({ standing }) => !["usual", "derived"].includes(standing)) ?? true;
}

/** An import has no request. What its rows share becomes the base, and the rest of each row a case.
 * @param {View} view @param {string} source @returns {Promise<[[string, Json][], Varied]>} */
async function fromRows(view, source) {
  const [{ rows }, bundle] = await Promise.all([get(source, view.signal), get(`${source}/export`, view.signal)]);
  const isChosen = isChosenIn(rows);
  /** @type {Map<string, Json>[]} */
  const specs = bundle.experiments.map((/** @type {Json} */ row) => new Map(valuesOf(row.spec).filter(isChosen)));
  const shared = new Map(
    [...specs[0]].filter(([path, value]) => specs.every((spec) => written(spec.get(path)) === written(value))),
  );
  const cases = specs.map((spec) => [...spec].filter(([path]) => !shared.has(path) && !LABELS.includes(path)));
  return [[...shared], { cases: cases.map(Object.fromEntries) }];
}

/** @param {View} view @param {Blank} blank @param {string} source the path of some work @returns {Promise<Draft>} */
export async function draftFrom(view, { fields }, source) {
  const work = await get(KINDS[kindAt(source)].rows ? `${source}?limit=1` : source, view.signal);
  const [values, varied] = work.spec
    ? [valuesOf(work.spec).filter(isChosenIn([work])), {}]
    : work.request
      ? [valuesOf(work.request.base), work.request]
      : await fromRows(view, source);
  /** @type {[string, Json][]} */
  const labels = LABELS.filter((label) => work[label]?.length).map((label) => [label, work[label]]);
  return { ...toDraft(fields, [...values, ...labels], varied), baseline: view.query.get("baseline") ?? "" };
}
