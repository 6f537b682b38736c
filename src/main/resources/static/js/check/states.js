// Reads the texts of a protocol's states, which are Java records such as `Voter[input=0, held=adopt(1)]`.
import { splitList } from "../lib/values.js";

/** A record's fields by name. A text that is no record is one field. @param {string} text @returns {Map<string, string>} */
function fieldsOf(text) {
  const [, type, inner] = /^([\w$.]+)\[(.*)\]$/s.exec(text) ?? [];
  const parts = inner === undefined ? [] : splitList(inner).map((part) => /^(\w+)=(.*)$/s.exec(part));
  if (parts.length === 0 || parts.includes(null)) return new Map([["state", text]]);
  return new Map([["type", type], ...parts.map((part) => /** @type {[string, string]} */ (part?.slice(1)))]);
}

/** Sets some states side by side: the fields in which they differ, and what all of them have.
 * @param {string[]} texts */
export function compared(texts) {
  const states = new Map(texts.map((text) => [text, fieldsOf(text)]));
  const all = [...states.values()];
  const names = [...new Set(all.flatMap((fields) => [...fields.keys()]))];
  const differing = names.filter((name) => new Set(all.map((fields) => fields.get(name))).size > 1);
  const fields = differing.length > 0 ? differing : names.filter((name) => name !== "type");
  return {
    fields,
    common: names
      .filter((name) => name !== "type" && !fields.includes(name))
      .map((name) => `${name} = ${all[0].get(name)}`),
    /** @param {string} text */
    valuesOf: (text) => fields.map((name) => states.get(text)?.get(name) ?? "–"),
  };
}
