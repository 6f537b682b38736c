// A spec, a batch's request and a row's parameters, in a form to read.
import { h } from "../lib/dom.js";
import { number, shorten } from "../lib/format.js";
import { LABELS } from "./labels.js";
import { definitions } from "./layout.js";

const MOST_LISTED = 12;
const MOST_CHARACTERS = 240;

/** @param {Json[]} values */
function listed(values) {
  const shown = values.slice(0, MOST_LISTED).map((each) => {
    const text = inWords(each);
    return Array.isArray(each) || (typeof each === "string" && /,|^$/.test(each)) ? `[${text}]` : text;
  });
  return shown.join(", ") + (values.length > MOST_LISTED ? `, … ${number(values.length)} in all` : "");
}

/** A value on one line, with only the beginning of a long list. @param {Json} value @returns {string} */
export function inWords(value) {
  if (value == null) return "default";
  if (Array.isArray(value)) return value.length > 0 ? listed(value) : "none";
  if (typeof value !== "object") return shorten(String(value), MOST_CHARACTERS);
  const { type = "", ...settings } = value;
  const given = Object.entries(settings).filter(([, each]) => each != null && each !== false);
  const text = given.map(([name, each]) => `${name} ${inWords(each)}`).join("; ");
  return text ? `${type} (${shorten(text, MOST_CHARACTERS)})`.trim() : type;
}

/** @param {Json} value */
const isRange = (value) => value?.from !== undefined;

/** The values of one path of `vary`. @param {Json} values a range, or a list of values and ranges @returns {string} */
function sweepInWords(values) {
  if (Array.isArray(values) && values.some(isRange)) return values.map(sweepInWords).join("; ");
  if (!isRange(values)) return inWords(values);
  const { from, to, step = 1, factor } = values;
  return `${from} to ${to}, ${factor ? `by a factor of ${factor}` : `in steps of ${step}`}`;
}

/** @param {Record<string, Json>} parameters */
export const parametersInWords = (parameters) =>
  Object.entries(parameters)
    .filter(([, value]) => value !== null)
    .filter(([path, value]) => path !== "everyN" || value)
    .map(([path, value]) => (path === "everyN" ? "every n" : `${path} = ${inWords(value)}`))
    .join(", ");

/** @param {Json} spec @returns {[string, Child][]} */
const entriesOf = (spec) =>
  Object.entries(spec)
    .filter(([field, value]) => !LABELS.includes(field) && value !== null)
    .map(([field, value]) => [field, inWords(value).replace(/^\((.*)\)$/, "$1")]);

/** @param {Json} spec */
export const specList = (spec) => definitions(entriesOf(spec));

/** @param {Json[]} cases */
const caseList = (cases) => [
  h(
    "ol",
    {},
    cases.slice(0, MOST_LISTED).map((each) => h("li", {}, parametersInWords(each))),
  ),
  cases.length > MOST_LISTED && `… ${number(cases.length)} in all`,
];

/** What all rows of a batch share, and then what it varies. @param {Json} request */
export function requestList({ base, vary, cases, skipInvalid }) {
  const entries = entriesOf(base ?? {});
  for (const [path, values] of Object.entries(vary ?? {})) entries.push([`vary ${path}`, sweepInWords(values)]);
  if (cases?.length > 0) entries.push(["cases", caseList(cases)]);
  if (skipInvalid) entries.push(["skipInvalid", "rows that the model forbids are left out"]);
  return definitions(entries);
}
