// What the form holds, and the request that it stands for. Text goes as it was typed, and the service says what it means.
import { sweepOf } from "../lib/kinds.js";
import { LABELS } from "../parts/labels.js";
import { readColumn } from "./column.js";
import { constantFields, CONSTANTS, isConstant } from "./constants.js";

/** What a check for every n has no use for. */
const ONLY_FOR_ONE_N = ["n", "impersonated", "model"];

/** @param {Draft} draft @param {string} path */
export const isSwept = (draft, path) => draft.sweeps.some((sweep) => sweep.path === path);

/** @param {Draft} draft */
const isBatch = (draft) => draft.sweeps.length > 0 || draft.cases.paths.length > 0;

/** @param {Field} setting */
const ownName = (setting) => setting.path.split(".")[1];

/** @param {string} path @param {string} text @returns {Sweep} */
export const listSweep = (path, text) => ({ path, form: "list", text, from: "", to: "", by: "" });

/** The texts that vary a path: that of its sweep, or that of each case. @param {Draft} draft @param {string} path */
const varying = ({ sweeps, cases }, path) => [
  ...sweeps.filter((sweep) => sweep.path === path).map((sweep) => sweep.text),
  ...(cases.paths.includes(path) ? cases.rows.map((row) => row[path] ?? "") : []),
];

/** The words in those texts, which tell what other fields to offer. @param {Draft} draft @param {string} path */
const wordsFor = (draft, path) => varying(draft, path).flatMap((text) => text.match(/[^\s,:"{}]+/g) ?? []);

/** The settings of a typed field's own type, and of each type that it is varied over.
 * @param {Draft} draft @param {Field} field */
export function settingsOf(draft, { path, standard, types = {} }) {
  const names = [draft.texts[path] || standard, ...wordsFor(draft, path)];
  const settings = names.flatMap((name) => types[name]?.settings ?? []);
  return [...new Map(settings.map((setting) => [setting.path, setting])).values()];
}

/** A field that some protocols take is left out while none of those is chosen, and their constants come in.
 * @param {Blank} blank @param {Draft} draft @returns {Field[]} */
export function fieldsInUse({ kind, fields, protocols }, draft) {
  const standard = fields.find(({ path }) => path === "algorithm")?.standard;
  const base = isSwept(draft, "algorithm") ? [] : [draft.texts.algorithm || standard];
  const names = [...base, ...wordsFor(draft, "algorithm")];
  const chosen = protocols.filter(({ name }) => names.includes(name));
  /** @param {Protocol[]} some @param {string} path */
  const take = (some, path) =>
    some.some((each) => (kind === "check" ? each.checkSettings : each.settings).includes(path));
  const unknown = chosen.length === 0 || chosen.length < new Set(names).size;
  const everyN = draft.texts.everyN === "true" && varying(draft, "everyN").length === 0;
  return [
    ...fields
      .filter(({ path }) => path !== CONSTANTS && !(everyN && ONLY_FOR_ONE_N.includes(path)))
      .filter(({ path }) => unknown || take(chosen, path) || !take(protocols, path)),
    ...constantFields(chosen),
  ];
}

/** A long column takes a moment to read, so its last reading is kept. @type {Map<string, [string, string, import("./column.js").Column]>} */
const columns = new Map();

/** @param {Draft} draft @param {string} path */
export function columnOf(draft, path) {
  const [text, wanted] = [draft.texts[path], draft.readings[path] ?? ""];
  const known = columns.get(path);
  const column = known?.[0] === text && known[1] === wanted ? known[2] : readColumn(text, wanted);
  columns.set(path, [text, wanted, column]);
  return column;
}

/** Leaves out what is undefined. @param {[string, Json][]} entries */
const objectOf = (entries) => Object.fromEntries(entries.filter(([, value]) => value !== undefined));

/** @param {string | undefined} text */
const given = (text) => (text?.trim() ? text : undefined);

/** Marks a text that may hold a list, or a value with parts. @param {string | undefined} text */
const typed = (text) => given(text) && { $typed: text };

/** @param {Draft} draft @param {Field} field @param {Fault[]} faults @returns {Json} undefined for the default */
function valueOf(draft, field, faults) {
  const text = isSwept(draft, field.path) ? undefined : given(draft.texts[field.path]);
  const settings = objectOf(settingsOf(draft, field).map((each) => [ownName(each), valueOf(draft, each, faults)]));
  if (Object.keys(settings).length > 0) return objectOf([["type", text], ...Object.entries(settings)]);
  if (field.kind === "texts" || field.kind === "json") return typed(text);
  if (field.kind === "choices") return text?.split(", ");
  if (field.kind !== "column" || !text) return text;
  const { values, fault } = columnOf(draft, field.path);
  if (fault) faults.push({ field: field.path, message: fault });
  return values;
}

/** @param {Sweep} sweep */
const sweptValues = ({ form, text, from, to, by }) =>
  form === "list"
    ? { $typed: text }
    : objectOf([
        ["from", given(from)],
        ["to", given(to)],
        // Without its factor, a range would go in steps of 1.
        [form, given(by) ?? (form === "factor" ? 2 : undefined)],
      ]);

/** A varied field is replaced whole, so of one that has settings only the type is varied.
 * @param {Draft} draft @param {Json} base @param {string} path @param {Fault[]} faults */
function variedPath(draft, base, path, faults) {
  const texts = varying(draft, path);
  if (base[path]?.constructor !== Object) return path;
  if (!texts.some((text) => text.includes("{"))) return `${path}.type`;
  const message = "One of its values is in braces, and so has settings of its own. Clear these, and put them there.";
  if (texts.every(given)) faults.push({ field: path, message });
  return path;
}

/** `faults` are those that the service could not see, since the text does not reach it.
 * @param {Blank} blank @param {Draft} draft @returns {{route: string, sweep: boolean, body: Json, faults: Fault[]}} */
export function toRequest(blank, draft) {
  /** @type {Fault[]} */
  const faults = [];
  /** @type {[string, Json][]} */
  const values = fieldsInUse(blank, draft).map((field) => [field.path, valueOf(draft, field, faults)]);
  const constants = objectOf(
    values.filter(([path]) => isConstant(path)).map(([path, value]) => [path.split(".")[1], value]),
  );
  const entries = values.filter(([path]) => !isConstant(path));
  if (Object.keys(constants).length > 0) entries.push([CONSTANTS, constants]);
  if (!isBatch(draft)) return { route: `/${blank.kind}s`, sweep: false, body: objectOf(entries), faults };
  const { sweeps, cases, skipInvalid } = draft;
  const base = objectOf(entries.filter(([path]) => !LABELS.includes(path)));
  const vary = objectOf(sweeps.map((sweep) => [variedPath(draft, base, sweep.path, faults), sweptValues(sweep)]));
  const paths = cases.paths.map((path) => variedPath(draft, base, path, faults));
  const listed = cases.rows
    .map((row) => objectOf(cases.paths.map((path, index) => [paths[index], typed(row[path])])))
    .filter((each) => Object.keys(each).length > 0);
  const body = objectOf([
    ...entries.filter(([path]) => LABELS.includes(path)),
    ["base", base],
    ["vary", sweeps.length > 0 ? vary : undefined],
    ["cases", paths.length > 0 ? listed : undefined],
    ["skipInvalid", skipInvalid || undefined],
  ]);
  return { route: `/${sweepOf(`${blank.kind}s`)}`, sweep: true, body, faults };
}
