// The parameters in which rows differ: their values as text, their names in a figure, and which follow from others.
import { setting } from "../lib/format.js";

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
  "leaders.probability": ["chance of a good election, p", "p"],
};

/** What a check means by leaving a field out. @type {Record<string, string>} */
const UNSET = { n: "every n", impersonated: "free sets", below: "resilience" };

/** A setting's title and symbol. @param {string} path */
export const namesOf = (path) => NAMES[path] ?? [path.replace(/^constants\./, ""), path.replace(/^constants\./, "")];

/** The number that a label stands for, which may be a fraction such as 1/3; else NaN. @param {string} label */
export function numberOf(label) {
  const fraction = /^(\d+)\/(\d+)$/.exec(label);
  return fraction ? Number(fraction[1]) / Number(fraction[2]) : Number(label || NaN);
}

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
  const absent = (row) => path !== ANY && row.parameters[path] == null;
  // Rows without the setting go by the type that lacks it, as `vrf` does among a coin's probabilities.
  const owner =
    rows.some(absent) &&
    [path.split(".")[0], "algorithm"].find(
      (other) =>
        other !== path &&
        varied.includes(other) &&
        follows(rows, absent, [{ label: (row) => setting(row.parameters[other]) }]),
    );
  /** @param {Row} row */
  const unused = (row) => (Boolean(owner) || path in UNSET) && absent(row);
  /** @param {Row} row */
  function label(row) {
    if (path === ANY) return nameOfRow(row);
    if (!absent(row)) return setting(row.parameters[path]);
    return UNSET[path] ?? (owner ? setting(row.parameters[owner]) : "none");
  }
  const used = rows.filter((row) => !unused(row));

  const labels = [...new Set(used.map(label))];
  const listed = used.some((row) => Array.isArray(row.parameters[path]));
  const numeric =
    ![ANY, "seed"].includes(path) && !listed && labels.length > 0 && labels.map(numberOf).every(Number.isFinite);
  const kinds =
    !numeric && path !== ANY && !path.includes(".") && used.every((row) => typeof row.parameters[path] === "string");
  if (numeric) labels.sort((a, b) => numberOf(a) - numberOf(b));
  const [title, symbol] = namesOf(path);
  return {
    path,
    title,
    symbol,
    numeric,
    kinds,
    label,
    unused,
    labels: [...new Set([...labels, ...rows.filter(unused).map(label)])],
  };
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
