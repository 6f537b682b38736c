// What the form holds, and the request that it stands for.
import { sweepOf } from "../lib/kinds.js";
import { readList, readTexts, readValue } from "../lib/values.js";
import { LABELS } from "../parts/labels.js";
import { readColumn } from "./column.js";
import { constantFields, CONSTANTS, isConstant } from "./constants.js";

/** What a check for every n has no use for. */
const ONLY_FOR_ONE_N = ["n", "impersonated", "model"];

/** @param {Draft} draft @param {string} path */
export const isSwept = (draft, path) => draft.sweeps.some((sweep) => sweep.path === path);

/** @param {Draft} draft */
const isBatch = (draft) => draft.sweeps.length > 0 || draft.cases.paths.length > 0;

/** The type that a typed field has now, with its help and settings. @param {Draft} draft @param {Field} field */
export const chosenType = (draft, field) =>
  isSwept(draft, field.path) ? undefined : field.types?.[draft.texts[field.path] || field.standard];

/** @param {Field} setting */
export const ownName = (setting) => setting.path.split(".")[1];

/** @param {string} path @param {string} text @returns {Sweep} */
export const listSweep = (path, text) => ({ path, form: "list", text, from: "", to: "", by: "" });

/** The values that the sweeps and cases name for a path. Of a range that is only the first.
 * @param {Draft} draft @param {string} path @returns {Json[]} */
function namedValues({ sweeps, cases }, path) {
  const sweep = sweeps.find((each) => each.path === path);
  if (sweep) return readList(sweep.form === "list" ? sweep.text : sweep.from);
  return cases.rows.filter((row) => row[path]?.trim()).map((row) => readValue(row[path]));
}

/** A field that some protocols take is left out while none of those is chosen, and their constants come in.
 * @param {Blank} blank @param {Draft} draft @returns {Field[]} */
export function fieldsInUse({ kind, fields, protocols }, draft) {
  const standard = fields.find(({ path }) => path === "algorithm")?.standard;
  const base = isSwept(draft, "algorithm") ? [] : [draft.texts.algorithm || null];
  const names = [...base, ...namedValues(draft, "algorithm")].map((name) => name ?? standard);
  const chosen = protocols.filter(({ name }) => names.includes(name));
  /** @param {Protocol[]} some @param {string} path */
  const take = (some, path) =>
    some.some((each) => (kind === "check" ? each.checkSettings : each.settings).includes(path));
  const unknown = chosen.length === 0 || chosen.length < new Set(names).size;
  const everyN = draft.texts.everyN === "true" && !isSwept(draft, "everyN") && !draft.cases.paths.includes("everyN");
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
const given = (text) => (text?.trim() ? readValue(text) : undefined);

/** @param {Draft} draft @param {Field} field @param {Fault[]} faults @returns {Json} undefined for the default */
function valueOf(draft, field, faults) {
  const text = draft.texts[field.path] ?? "";
  if (isSwept(draft, field.path)) return undefined;
  const settings = objectOf(
    (chosenType(draft, field)?.settings ?? []).map((setting) => [ownName(setting), valueOf(draft, setting, faults)]),
  );
  if (Object.keys(settings).length > 0) return { type: text || field.standard, ...settings };
  if (!text.trim() || (field.kind === "choice" && text === field.standard)) return undefined;
  if (field.kind === "text" || field.kind === "choice") return text;
  if (field.kind === "texts" || field.kind === "choices") return readTexts(text);
  if (field.kind !== "column") return readValue(text);
  const { values, fault } = columnOf(draft, field.path);
  if (fault) faults.push({ field: field.path, message: fault });
  return values;
}

/** @param {Sweep} sweep */
const sweptValues = ({ form, text, from, to, by }) =>
  form === "list"
    ? readList(text)
    : objectOf([
        ["from", given(from)],
        ["to", given(to)],
        // Without its factor, a range would go in steps of 1.
        [form, given(by) ?? (form === "factor" ? 2 : undefined)],
      ]);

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
  const listed = cases.rows
    .map((row) => objectOf(cases.paths.map((path) => [path, given(row[path])])))
    .filter((each) => Object.keys(each).length > 0);
  const body = objectOf([
    ...entries.filter(([path]) => LABELS.includes(path)),
    ["base", objectOf(entries.filter(([path]) => !LABELS.includes(path)))],
    ["vary", sweeps.length > 0 ? objectOf(sweeps.map((sweep) => [sweep.path, sweptValues(sweep)])) : undefined],
    ["cases", cases.paths.length > 0 ? listed : undefined],
    ["skipInvalid", skipInvalid || undefined],
  ]);
  return { route: `/${sweepOf(`${blank.kind}s`)}`, sweep: true, body, faults };
}
