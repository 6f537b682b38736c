// The foot of a study's figure: what all of its rows share, and what else differs between them.
import { setting } from "../lib/format.js";
import { figureTerms } from "../parts/terms.js";
import { described, follows, namesOf, numberOf } from "./parameters.js";
import { split } from "./roles.js";

const MOST_LISTED = 8;

/** These say how much was run, and not what. */
const SAMPLING = ["seed", "trials", "precision"];

/** Which rows have which value of a setting that no axis shows, as in "f = 10 (split, silent) or 7 (random)".
 * @param {string} path @param {(row: Row) => string | null} read @param {Roles} roles */
function valuesInWords(path, read, { rows: all, x, series, panels }) {
  const rows = all.filter((row) => read(row) !== null);
  const values = [...new Set(rows.map(read))].map(String);
  const symbol = namesOf(path)[1];
  if (values.length <= 1) return values.map((value) => `${symbol} = ${value}`);
  const cause = [series, x, panels].find((each) => each && follows(rows, read, [each]));
  const groups = cause ? split(rows, cause) : [];
  if (cause && groups.length <= MOST_LISTED) {
    /** @param {string} value */
    const holders = (value) =>
      groups.filter((group) => read(group.rows[0]) === value).map(({ label }) => described(cause, label));
    return [`${symbol} = ${values.map((value) => `${value} (${holders(value).join(", ")})`).join(" or ")}`];
  }
  const sorted = values.toSorted((a, b) => numberOf(a) - numberOf(b));
  const numeric = values.map(numberOf).every(Number.isFinite);
  const range = numeric ? `from ${sorted[0]} to ${sorted.at(-1)}` : `${values.length} values`;
  return [values.length <= MOST_LISTED && !numeric ? `${symbol} = ${values.join(" or ")}` : `${symbol}: ${range}`];
}

/** @param {Study} study @param {Roles} roles @returns {string[]} */
export function termsOf({ shared, protocols, unequal, parameters }, roles) {
  const { rows, x, series, panels, pins, tied } = roles;
  /** @param {string} path @returns {(row: Row) => string | null} */
  const reader = (path) => (row) => {
    const value = row.parameters[path] ?? row.settings?.[path];
    return value == null ? null : setting(value);
  };
  const placed = [x, series, panels, ...pins.map((pin) => pin.parameter)].map((each) => each?.path);
  const unplaced = [...new Set([...parameters.map(({ path }) => path), ...unequal])].filter(
    (path) => !placed.includes(path) && !SAMPLING.includes(path),
  );
  /** @param {string} path */
  const differs = (path) => new Set(rows.map(reader(path)).filter(Boolean)).size > 1;
  /** @param {(path: string) => boolean} test */
  const told = (test) => unplaced.filter(test).flatMap((path) => valuesInWords(path, reader(path), roles));
  /** @param {string} path */
  const chosen = (path) => !unequal.includes(path) && tied.some((each) => each.path === path);
  const [along, unfair] = [
    told((path) => differs(path) && chosen(path)),
    told((path) => differs(path) && !chosen(path)),
  ];
  return [
    [figureTerms(shared, protocols), ...told((path) => !differs(path))].filter(Boolean).join("; "),
    along.length > 0 ? `Also varied: ${along.join("; ")}` : "",
    unfair.length > 0 ? `Not on equal terms: ${unfair.join("; ")}` : "",
  ].filter(Boolean);
}
