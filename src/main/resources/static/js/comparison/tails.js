// The tails of several rows in one figure.
import { MOST_SERIES } from "../chart/look.js";
import { measuredTail, tailFigure } from "../latency/tail.js";
import { heldKeys, panelsOf } from "./marks.js";
import { sampleOf } from "./measures.js";
import { ANY, described, follows, headingOf, nameOfRow } from "./parameters.js";
import { split, spread } from "./roles.js";

/** Each row is a curve. It goes by the values that set it apart within its panel, or else by its name.
 * @param {Roles} roles @returns {{labelOf: (row: Row) => string, labels: string[]}} */
export function curveNames({ rows, series, panels, pins, tied }) {
  const loose = pins.filter(({ label }) => label === ANY).map((pin) => pin.parameter);
  const kinds = tied.filter((each) => each.kinds || each.path === "n");
  const telling = [series ?? [], loose, kinds].flat();
  /** @param {Row} row */
  const values = (row) =>
    [...new Set(telling.map((each) => described(each, each.label(row))))].join(", ") || "measured";
  const apart = follows(rows, (row) => row, [{ label: values }, ...(panels ? [panels] : [])]);
  const labelOf = apart && !telling.some(({ path }) => path === "seed" && path !== series?.path) ? values : nameOfRow;
  return { labelOf, labels: [...new Set(split(rows, series).flatMap((each) => each.rows.map(labelOf)))] };
}

/** @param {Roles} roles @returns {Figure | null} */
export function tailsFigure(roles) {
  const { labelOf, labels } = curveNames(roles);
  const drawn = spread(labels, MOST_SERIES);
  const panels = panelsOf(roles).map(({ title, rows }) => ({
    title,
    tails: rows.flatMap((row) => {
      const [label, sample] = [labelOf(row), sampleOf(row)];
      if (!sample || !row.estimates || !drawn.includes(label)) return [];
      return [measuredTail(label, drawn.indexOf(label), sample, row.estimates, `#${row.path}`)];
    }),
  }));
  return panels.some((panel) => panel.tails.length > 0)
    ? tailFigure(panels, { before: roles.series?.kinds ? headingOf(roles.series) : [], after: heldKeys(roles) })
    : null;
}
