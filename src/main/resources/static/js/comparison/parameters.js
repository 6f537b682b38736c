// The parameters in which rows differ: their values as text, their names in a figure, and which follow from others.
import { fieldOf, termAt } from "../parts/terms.js";

/** Stands for the experiments themselves, for no parameter, or for every value of one. */
export const ANY = "*";

/** A title and a symbol, for the settings that a paper would not call by their paths. @type {Record<string, string[]>} */
const NAMES = {
  [ANY]: ["experiment", "experiment"],
  n: ["processors, n", "n"],
  "corruption.below": ["limit on the impersonated share", "share limit"],
  "corruption.count": ["impersonated processors, f", "f"],
  "corruption.fraction": ["share of processors impersonated", "impersonated share"],
  below: ["limit on the impersonated share", "share limit"],
  impersonated: ["impersonated processors, f", "f"],
  "adversary.attack": ["attack of split", "attack of split"],
  "leaders.probability": ["chance of a good election, p", "p"],
};

/** A setting's title and symbol. @param {string} path */
export const namesOf = (path) => NAMES[path] ?? [path.replace(/^constants\./, ""), path.replace(/^constants\./, "")];

/** A row's value at a path, whether or not that is varied. @param {Row} row @param {string} path */
export const termOf = (row, path) => termAt(row.variedTerms, path) ?? termAt(row.terms, path);

/** @param {Row} row */
export const nameOfRow = (row) => row.name || row.id;

/** Whether each row's value of `read` can be told from its values of `from`.
 * @param {Row[]} rows @param {(row: Row) => unknown} read @param {Pick<Parameter, "label">[]} from */
export function follows(rows, read, from) {
  const seen = new Map();
  return rows.every((row) => {
    const key = from.map((parameter) => parameter.label(row)).join("\n");
    if (!seen.has(key)) seen.set(key, read(row));
    return seen.get(key) === read(row);
  });
}

/** @param {string} path @param {string[]} varied @param {Row[]} rows @returns {Parameter} */
function parameter(path, varied, rows) {
  /** @param {Row} row */
  const absent = (row) => path !== ANY && !termOf(row, path);
  // Rows without the setting go by the type that lacks it, as `vrf` does among a coin's probabilities.
  const owner =
    rows.some(absent) &&
    [fieldOf(path), "algorithm"].find(
      (other) =>
        other !== path &&
        varied.includes(other) &&
        follows(rows, absent, [{ label: (row) => termOf(row, other)?.value ?? "" }]),
    );
  /** @param {Row} row */
  const unused = (row) => Boolean(owner) && absent(row);
  /** @param {Row} row */
  const label = (row) =>
    path === ANY ? nameOfRow(row) : ((termOf(row, path) ?? (owner ? termOf(row, owner) : null))?.value ?? "none");

  /** @type {Map<string, number>} */
  const found = new Map();
  for (const term of rows.map((row) => termOf(row, path))) if (term?.number != null) found.set(term.value, term.number);
  // What a row leaves unset, as a check for every n does n, may stand by its name at the end of the numbers.
  const given = rows.filter((row) => row.parameters[path] != null);
  const numeric = path !== "seed" && found.size > 0 && given.every((row) => found.has(label(row)));
  const numbers = new Map(numeric ? [...found].sort((a, b) => a[1] - b[1]) : []);
  const kinds =
    !numeric && path !== ANY && !path.includes(".") && given.every((row) => typeof row.parameters[path] === "string");
  const labels = [...new Set([...numbers.keys(), ...given.map(label), ...rows.map(label)])];
  const [title, symbol] = namesOf(path);
  return { path, title, symbol, numeric, numbers, kinds, label, unused, labels };
}

/** The seed comes last, since it says least about a row. Picked experiments can also be told apart by name.
 * @param {string[]} varied @param {Row[]} rows @param {boolean} picked */
export function parametersOf(varied, rows, picked) {
  const paths = varied.toSorted((a, b) => Number(a === "seed") - Number(b === "seed"));
  return [...paths, ...(picked || varied.length === 0 ? [ANY] : [])].map((path) => parameter(path, varied, rows));
}

/** Whether a value means something without its parameter's name. @param {string} label */
const isName = (label) => /^(?!(true|false|none)$)[a-z]/i.test(label);

/** @param {Parameter} parameter @param {string} label */
export const described = ({ path, symbol }, label) => (path === ANY || isName(label) ? label : `${symbol} = ${label}`);

/** The key that says what a legend's series are values of. Protocols need none, and a symbol goes with each value.
 * @param {Parameter | null} series @returns {Key[]} */
export const headingOf = (series) =>
  series && series.symbol.length > 1 && series.path !== "algorithm" ? [{ label: `${series.symbol}:` }] : [];
