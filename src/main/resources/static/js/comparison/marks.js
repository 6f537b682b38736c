// Turns rows into the marks and keys that the figures of a study share.
import { decimals } from "../lib/format.js";
import { sampleOf } from "./measures.js";
import { ANY, described } from "./parameters.js";
import { MOST_PANELS, split, spread } from "./roles.js";

/** @param {Estimate} estimate */
function amountOf({ value, interval, atLeast, fraction }) {
  if (fraction) return fraction;
  if (value === Infinity) return "unbounded";
  if (atLeast) return `at least ${decimals(Math.floor(value * 100) / 100)}, with undecided trials`;
  return decimals(value) + (interval ? `, 95% interval ${interval.map(decimals).join(" to ")}` : "");
}

/** @param {Row} row */
export const isBroken = (row) => (sampleOf(row)?.violations ?? 0) > 0 || row.check?.holds === false;

/** Where a row stands in a figure. @param {Row} row @param {Roles} roles */
export function placeOf(row, { x, series, panels, pins }) {
  const loose = pins.filter((pin) => pin.label === ANY).map((pin) => pin.parameter);
  return [x, series, panels, ...loose].flatMap((each) => (each ? described(each, each.label(row)) : [])).join(", ");
}

/** Null if the row has nothing to show yet. @param {Row} row @param {Roles} roles @param {Measure} measure
 * @returns {(Mark & {row: Row}) | null} */
export function markOf(row, roles, measure) {
  const { x } = roles;
  const estimate = measure.estimate(row);
  if (!estimate || !x) return null;
  const partial = !row.result && !row.check;
  const tip = () => {
    const figure = estimate.outcome?.word ?? `${measure.points ?? measure.name} ${amountOf(estimate)}`;
    return `${placeOf(row, roles)}: ${figure}${partial ? " (partial)" : ""}`;
  };
  return {
    ...estimate,
    row,
    x: x.numbers.get(x.label(row)) ?? x.label(row),
    partial,
    broken: !estimate.outcome && isBroken(row),
    href: `#${row.path}`,
    tip,
  };
}

/** @param {Roles} roles */
export const panelsOf = ({ rows, panels }) =>
  spread(split(rows, panels), MOST_PANELS).map(({ label, rows }) => ({
    title: !panels ? undefined : panels.path === "algorithm" ? label : `${panels.symbol} = ${label}`,
    rows,
  }));

/** Says what the held parameters are held at. @param {Roles} roles @returns {Key[]} */
export function heldKeys({ pins }) {
  const held = pins.filter(({ label }) => label !== ANY).map((pin) => `${pin.parameter.symbol} = ${pin.label}`);
  return held.length > 0 ? [{ label: `at ${held.join(", ")}` }] : [];
}
