// Turns rows into the marks and keys that the figures of a study share.
import { decimals } from "../lib/format.js";
import { sampleOf } from "./measures.js";
import { ANY, described, numberOf } from "./parameters.js";
import { MOST_PANELS, split, spread } from "./roles.js";

/** @param {Estimate} estimate */
function inWords({ value, interval, atLeast }) {
  if (atLeast) return `at least ${decimals(Math.floor(value * 100) / 100)}, with undecided trials`;
  return decimals(value) + (interval ? `, 95% interval ${interval.map(decimals).join(" to ")}` : "");
}

/** Null if the row has nothing to show yet. @param {Row} row @param {Roles} roles @param {Measure} measure
 * @returns {(Mark & {row: Row}) | null} */
export function markOf(row, { x, series, panels, pins }, measure) {
  const estimate = measure.estimate(row);
  if (!estimate || !x) return null;
  const tip = () => {
    const loose = pins.filter((pin) => pin.label === ANY).map((pin) => pin.parameter);
    const place = [x, series, panels, ...loose].flatMap((each) => (each ? described(each, each.label(row)) : []));
    return `${place.join(", ")}: ${measure.name} ${inWords(estimate)}${row.result ? "" : " (partial)"}`;
  };
  return {
    ...estimate,
    row,
    x: x.numeric && !x.unused(row) ? numberOf(x.label(row)) : x.label(row),
    partial: !row.result,
    broken: (sampleOf(row)?.violations ?? 0) > 0,
    href: `#/experiments/${row.experimentId}`,
    tip,
  };
}

/** @param {Roles} roles */
export const panelsOf = ({ rows, panels }) =>
  spread(split(rows, panels), MOST_PANELS).map(({ label, rows }) => ({
    title: panels ? described(panels, label) : undefined,
    rows,
  }));

/** Says what the held parameters are held at. @param {Roles} roles @returns {Key[]} */
export function heldKeys({ pins }) {
  const held = pins.filter(({ label }) => label !== ANY).map((pin) => `${pin.parameter.symbol} = ${pin.label}`);
  return held.length > 0 ? [{ label: `at ${held.join(", ")}` }] : [];
}
