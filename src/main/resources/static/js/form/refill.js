// Fills the form from a spec, or from work in the archive.
import { withoutDerivedDefaults } from "../lib/defaults.js";
import { compactJson } from "../lib/format.js";
import { writeList, writeTexts } from "../lib/values.js";
import { CONSTANTS } from "./constants.js";
import { listSweep, ownName } from "./draft.js";

/** @param {string} path @param {Json} values a list or a range @returns {Sweep} */
function sweepOf(path, values) {
  if (values?.from === undefined) return listSweep(path, writeList([values].flat()));
  const { from, to, step, factor } = values;
  return {
    path,
    form: factor ? "factor" : "step",
    text: "",
    from: `${from}`,
    to: `${to}`,
    by: `${factor ?? step ?? ""}`,
  };
}

/** @param {Field} field @param {Json} value */
function textOf({ kind }, value) {
  if (kind === "texts" || kind === "choices") return writeTexts(value);
  if (kind === "column") return value.join("\n");
  return kind === "json" ? compactJson(value, " ").replaceAll("\n ", "\n") : String(value);
}

/** @param {Field[]} fields @param {Json} spec
 * @param {{vary?: Record<string, Json>, cases?: Record<string, Json>[], skipInvalid?: boolean}} batch @returns {Draft} */
export function toDraft(fields, spec, { vary = {}, cases = [], skipInvalid = false } = {}) {
  /** @type {Record<string, string>} */
  const texts = {};
  /** @param {Field} field @param {Json} value */
  const enter = (field, value) => {
    // With a precision, the number of trials has another default.
    if (value == null || (value === field.standard && !(spec.precision && field.path === "trials"))) return;
    if (field.types && typeof value === "object") {
      enter(field, value.type);
      field.types[value.type ?? field.standard]?.settings.forEach((each) => enter(each, value[ownName(each)]));
    } else {
      texts[field.path] = textOf(field, value);
    }
  };
  fields.filter(({ path }) => path !== CONSTANTS).forEach((field) => enter(field, spec[field.path]));
  for (const [name, value] of Object.entries(spec[CONSTANTS] ?? {})) texts[`${CONSTANTS}.${name}`] = String(value);
  return {
    texts,
    readings: {},
    sweeps: Object.entries(vary).map(([path, values]) => sweepOf(path, values)),
    cases: {
      paths: [...new Set(cases.flatMap(Object.keys))],
      rows: cases.map((each) =>
        Object.fromEntries(Object.entries(each).map(([path, value]) => [path, writeList([value])])),
      ),
    },
    skipInvalid,
    baseline: "",
  };
}

/** Derived defaults are left out, so that a run with a larger n does not keep the old number of impersonated processors.
 * @param {Blank} blank @param {Work & {spec?: Json, request?: Json}} work */
export function draftFrom(blank, { spec, request, name, tags, notes }) {
  const base = request ? request.base : withoutDerivedDefaults(spec, blank.protocols);
  const labels = { name: name ?? base?.name, tags: tags?.length ? tags : base?.tags, notes: notes ?? base?.notes };
  return toDraft(blank.fields, { ...base, ...labels }, request);
}
