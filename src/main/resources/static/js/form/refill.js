// Fills the form from a spec, or from work in the archive.
import { compactJson } from "../lib/format.js";
import { termsOf } from "../lib/protocols.js";
import { writeList, writeTexts } from "../lib/values.js";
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
  fields.forEach((field) => enter(field, spec[field.path]));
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
  };
}

/**
 * An archived spec spells out the defaults that follow from other fields. Left in the form, they would not follow a
 * change: a run with a larger n would keep the old number of impersonated processors.
 * @param {Json} archived @param {Blank} blank
 */
function withoutDerivedDefaults(archived, { kind, protocols }) {
  const spec = structuredClone(archived);
  const { n, corruption, participation } = spec;
  const resilience = protocols.find(({ name }) => name === spec.algorithm)?.resilience;
  const limited = kind === "check" ? spec : (corruption ?? {});
  const { part, whole } = termsOf(String(limited.below ?? resilience));
  const most = spec.weaken?.includes("no-majority") ? n - 1 : Math.ceil((n * part) / whole) - 1;
  if (limited.below === resilience) delete limited.below;
  if (spec.conciliatorRounds === (corruption ? corruption.count : most) + 1) delete spec.conciliatorRounds;
  if (corruption?.count === most) delete corruption.count;
  if (participation?.max === n) delete participation.max;
  const needsIiab = spec.weaken?.includes("no-simulation") || spec.weaken?.includes("stolen-keys");
  if (kind === "check" && spec.model === (needsIiab ? "iiab" : "no-equivocation")) delete spec.model;
  return spec;
}

/** @param {Blank} blank @param {Work & {spec?: Json, request?: Json}} work */
export function draftFrom(blank, { spec, request, name, tags, notes }) {
  const base = request ? request.base : withoutDerivedDefaults(spec, blank);
  const labels = { name: name ?? base?.name, tags: tags?.length ? tags : base?.tags, notes: notes ?? base?.notes };
  return toDraft(blank.fields, { ...base, ...labels }, request);
}
