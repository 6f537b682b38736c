// A spec or a batch's request, as it would be written in YAML.
import { number } from "../lib/format.js";
import { LABELS } from "./labels.js";
import { definitions } from "./layout.js";

const MOST_LISTED = 12;

/** A value on one line, with only the beginning of a long list. @param {Json} value @returns {string} */
function asWritten(value) {
  if (Array.isArray(value)) {
    const rest = value.length > MOST_LISTED ? `, … ${number(value.length)} in all` : "";
    return `[${value.slice(0, MOST_LISTED).map(asWritten).join(", ")}${rest}]`;
  }
  if (typeof value === "string") return /,|^$/.test(value) ? JSON.stringify(value) : value;
  if (value === null || typeof value !== "object") return String(value);
  return Object.keys(value).join() === "type" ? value.type : `{${settingsAsWritten(value)}}`;
}

/** @param {Record<string, Json>} settings @param {string} between a name and its value */
export const settingsAsWritten = (settings, between = ": ") =>
  Object.entries(settings)
    .map(([name, value]) => name + between + asWritten(value))
    .join(", ");

/** @param {Json} spec */
export const specList = (spec) =>
  definitions(
    Object.entries(spec)
      .filter(([field, value]) => !LABELS.includes(field) && value !== null)
      .map(([field, value]) => [field, asWritten(value)]),
  );

/** What all rows of a batch share, and then what it varies. @param {Json} request */
export const requestList = ({ base, vary, cases, skipInvalid }) =>
  specList({
    ...base,
    ...Object.fromEntries(Object.entries(vary ?? {}).map(([path, values]) => [`vary ${path}`, values])),
    cases: cases?.length > 0 ? cases : null,
    skipInvalid: skipInvalid || null,
  });
