// Converts between what the form holds and the request that it stands for.
import { compactJson } from "../lib/format.js";
import { readList, readTexts, readValue, writeList, writeTexts } from "../lib/values.js";

/** @param {Draft} draft @param {string} path */
export const isSwept = (draft, path) => draft.sweeps.some((sweep) => sweep.path === path);

/** The type that a typed field has now, with its help and settings. @param {Draft} draft @param {Field} field */
export const chosenType = (draft, field) =>
  isSwept(draft, field.path) ? undefined : field.types?.[draft.texts[field.path] || field.standard];

/** @param {Field} setting */
const ownName = (setting) => setting.path.split(".")[1];

/** @param {Draft} draft @param {Field} field @returns {Json} undefined for the default */
function valueOf(draft, field) {
  const text = draft.texts[field.path] ?? "";
  if (isSwept(draft, field.path)) return undefined;
  const settings = (chosenType(draft, field)?.settings ?? [])
    .map((setting) => [ownName(setting), valueOf(draft, setting)])
    .filter(([, value]) => value !== undefined);
  if (settings.length > 0) return { type: text || field.standard, ...Object.fromEntries(settings) };
  if (!text.trim() || (field.kind === "choice" && text === field.standard)) return undefined;
  if (field.kind === "text" || field.kind === "choice") return text;
  if (field.kind === "texts" || field.kind === "choices") return readTexts(text);
  return readValue(text);
}

/** @param {"experiment" | "check"} kind @param {Field[]} fields @param {Draft} draft
 * @returns {{route: string, body: Json, rows: number}} */
export function toRequest(kind, fields, draft) {
  const spec = Object.fromEntries(
    fields.map((field) => [field.path, valueOf(draft, field)]).filter(([, value]) => value !== undefined),
  );
  if (draft.sweeps.length === 0) return { route: `/${kind}s`, body: spec, rows: 1 };
  const { name, ...base } = spec;
  const vary = Object.fromEntries(draft.sweeps.map(({ path, text }) => [path, readList(text)]));
  const rows = Object.values(vary).reduce((product, values) => product * values.length, 1);
  return { route: "/batches", body: { ...(name && { name }), base, vary }, rows };
}

/** @param {Field[]} fields @param {Json} spec @param {Record<string, Json[]>} vary @returns {Draft} */
export function toDraft(fields, spec, vary = {}) {
  /** @type {Draft} */
  const draft = {
    texts: {},
    sweeps: Object.entries(vary).map(([path, values]) => ({ path, text: writeList(values) })),
  };
  /** @param {Field} field @param {Json} value */
  const enter = (field, value) => {
    if (value == null || value === field.standard) return;
    if (field.types && typeof value === "object") {
      enter(field, value.type);
      field.types[value.type].settings.forEach((setting) => enter(setting, value[ownName(setting)]));
    } else if (field.kind === "texts" || field.kind === "choices") {
      draft.texts[field.path] = writeTexts(value);
    } else {
      draft.texts[field.path] = field.kind === "json" ? compactJson(value, " ").replaceAll("\n ", "\n") : String(value);
    }
  };
  fields.forEach((field) => enter(field, spec[field.path]));
  return draft;
}

/**
 * An archived spec spells out the defaults that follow from other fields. Left in the form, they would not follow a
 * change: a run with a larger n would keep the old number of impersonated processors.
 * @param {Json} archived @param {"experiment" | "check"} kind
 */
export function withoutDerivedDefaults(archived, kind) {
  const spec = structuredClone(archived);
  const { n, corruption, participation } = spec;
  const most = spec.weaken?.includes("no-majority") ? n - 1 : Math.floor((n - 1) / 2);
  if (spec.conciliatorRounds === (corruption ? corruption.count : most) + 1) delete spec.conciliatorRounds;
  if (corruption?.count === most) delete corruption.count;
  if (participation?.max === n) delete participation.max;
  const needsIiab = spec.weaken?.includes("no-simulation") || spec.weaken?.includes("stolen-keys");
  if (kind === "check" && spec.model === (needsIiab ? "iiab" : "no-equivocation")) delete spec.model;
  return spec;
}
