// Reads the texts of a protocol's states, which are Java records such as `Voter[input=0, held=adopt(1)]`.

/** What the service writes after the state of a processor that has decided. */
const DONE = " (has its output)";

/** Splits at the commas that are outside brackets. @param {string} text */
function partsOf(text) {
  const parts = [""];
  let depth = 0;
  for (const character of text) {
    depth += "[{(".includes(character) ? 1 : "]})".includes(character) ? -1 : 0;
    if (character === "," && depth === 0) parts.push("");
    else parts[parts.length - 1] += character;
  }
  return parts.map((part) => part.trim());
}

/** A record's fields by name. A text that is no record is one field. @param {string} text @returns {Map<string, string>} */
function fieldsOf(text) {
  const [, type, inner] = /^([\w$.]+)\[(.*)\]$/s.exec(text) ?? [];
  const parts = inner === undefined ? [] : partsOf(inner).map((part) => /^(\w+)=(.*)$/s.exec(part));
  if (parts.length === 0 || parts.includes(null)) return new Map([["state", text]]);
  return new Map([["(type)", type], ...parts.map((part) => /** @type {[string, string]} */ (part?.slice(1)))]);
}

/** @param {string} text */
export const isDone = (text) => text.endsWith(DONE);

/** Sets some states side by side: the fields in which they differ, and what all of them have.
 * @param {string[]} texts */
export function compared(texts) {
  const states = new Map(texts.map((text) => [text, fieldsOf(isDone(text) ? text.slice(0, -DONE.length) : text)]));
  const all = [...states.values()];
  const names = [...new Set(all.flatMap((fields) => [...fields.keys()]))];
  const own = names.filter((name) => name !== "(type)");
  const differing = names.filter((name) => new Set(all.map((fields) => fields.get(name))).size > 1);
  const fields = differing.length > 0 ? differing : own;
  return {
    fields,
    common: own.filter((name) => !fields.includes(name)).map((name) => `${name} = ${all[0].get(name)}`),
    /** @param {string} text */
    valuesOf: (text) => fields.map((name) => states.get(text)?.get(name) ?? "–"),
  };
}
