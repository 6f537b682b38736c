// Turns rows into the marks and keys that the figures of a study share.
import { decimals } from "../lib/format.js";
import { sampleOf } from "./measures.js";
import { ANY, described, numberOf } from "./parameters.js";
import { MOST_PANELS, split, spread } from "./roles.js";

/** @param {Estimate} estimate */
function inWords({ value, interval, atLeast }) {
  if (value === Infinity) return "unbounded";
  if (atLeast) return `at least ${decimals(Math.floor(value * 100) / 100)}, with undecided trials`;
  return decimals(value) + (interval ? `, 95% interval ${interval.map(decimals).join(" to ")}` : "");
}

/** @param {Row} row */
export const isBroken = (row) => (sampleOf(row)?.violations ?? 0) > 0 || row.check?.holds === false;

/** Null if the row has nothing to show yet. @param {Row} row @param {Roles} roles @param {Measure} measure
 * @returns {(Mark & {row: Row}) | null} */
export function markOf(row, { x, series, panels, pins }, measure) {
  const estimate = measure.estimate(row);
  if (!estimate || !x) return null;
  const partial = !row.result && !row.check;
  const tip = () => {
    const loose = pins.filter((pin) => pin.label === ANY).map((pin) => pin.parameter);
    const place = [x, series, panels, ...loose].flatMap((each) => (each ? described(each, each.label(row)) : []));
    const figure = estimate.outcome?.word ?? `${measure.points ?? measure.name} ${inWords(estimate)}`;
    return `${place.join(", ")}: ${figure}${partial ? " (partial)" : ""}`;
  };
  return {
    ...estimate,
    row,
    x: x.numeric && !x.unused(row) ? numberOf(x.label(row)) : x.label(row),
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
