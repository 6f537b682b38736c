// The choices above a study's figure. Each is kept in the address.
import { h, select } from "../lib/dom.js";
import { shorten } from "../lib/format.js";
import { labelled, tabs } from "../parts/layout.js";
import { ANY, nameOfRow } from "./parameters.js";
import { baselineText } from "./study.js";

const LONGEST_OPTION = 40;

/** One choice. Without `options` it is a box to tick, for `log` or `linear`.
 * @typedef {{name: string, label: string, value: string, options?: string[][], id?: string}} Choice */

/** @param {Parameter[]} parameters */
const byPath = (parameters) => parameters.map(({ path }) => [path, path === ANY ? "experiment" : path]);

/** @param {Study} study @returns {Choice[]} */
function baselineChoices({ picked, parameters, rows, baseline }) {
  const none = ["", "none"];
  if (picked) {
    const options = rows.map((row) => [row.id, nameOfRow(row)]);
    return [{ name: "baseline", label: "Baseline", value: baseline?.text ?? "", options: [none, ...options] }];
  }
  /** @param {Parameter} parameter @param {Row[]} some */
  const values = (parameter, some) => [
    ...new Map(some.map((row) => [baselineText(parameter.path, row), parameter.label(row)])),
  ];
  const current = baseline?.parameter;
  const paths = parameters
    .filter(({ labels }) => labels.length > 1)
    .map((each) => [each === current ? (baseline?.text ?? "") : baselineText(each.path, rows[0]), each.path]);
  const value = baseline?.text ?? "";
  return [
    { name: "baseline", label: "Baseline", value, options: [none, ...paths] },
    ...(current
      ? [{ name: "baseline", id: "baseline-value", label: "of", value, options: values(current, rows) }]
      : []),
  ];
}

/** @param {Study} study @param {Roles} roles @param {Measure[]} measures @param {Measure} measure
 * @param {{x?: boolean, y?: boolean}} logarithmic for each axis that can be @returns {Choice[]} */
export function choicesOf(study, { kind, x, series, panels, pins }, measures, measure, logarithmic) {
  const settings = study.parameters.filter(({ path }) => path !== ANY);
  const across = kind === "heat" ? settings : study.parameters;
  const others = settings.filter((each) => each !== x);
  const rest = others.filter((each) => each !== series);
  const nothing = [ANY, "nothing"];
  /** @param {string} name @param {string} label @param {boolean} on */
  const scale = (name, label, on) => ({ name, label, value: on ? "log" : "linear" });
  return [
    kind !== "tail" && {
      name: "y",
      label: "Show",
      value: measure.name,
      options: measures.map(({ name, option }) => [name, option ?? name]),
    },
    x && across.length > 1 && { name: "x", label: "Across", value: x.path, options: byPath(across) },
    others.length > 0 && {
      name: "series",
      label: kind === "heat" ? "Up" : "One series per",
      value: series?.path ?? ANY,
      options: [...(kind === "heat" ? [] : [nothing]), ...byPath(others)],
    },
    rest.length > 0 && {
      name: "panels",
      label: "One panel per",
      value: panels?.path ?? ANY,
      options: [nothing, ...byPath(rest)],
    },
    ...pins.map(({ parameter, label, labels }) => ({
      name: `at.${parameter.path}`,
      label: `At ${parameter.path}`,
      value: label,
      options: labels.map((each) => [each, each === ANY ? "any" : each]),
    })),
    ...(study.rows.length > 1 && study.of === "experiments" ? baselineChoices(study) : []),
    logarithmic.x !== undefined && scale("xscale", "Log across", logarithmic.x),
    logarithmic.y !== undefined && scale("scale", kind === "heat" ? "Log colours" : "Log up", logarithmic.y),
  ].filter((choice) => choice !== false && choice !== null);
}

/** @param {string[][]} kinds @param {string} kind @param {Choice[]} choices @param {(name: string, value: string) => void} choose */
export const controls = (kinds, kind, choices, choose) => [
  kinds.length > 1 && tabs("figure", kinds, kind, (chosen) => choose("figure", chosen)),
  choices.map(({ name, label, value, options, id = name }) =>
    labelled(
      label,
      options
        ? select(
            { id: `plot-${id}` },
            options.map(([each, text]) => [each, shorten(text, LONGEST_OPTION)]),
            value,
            (chosen) => choose(name, chosen),
          )
        : h("input", {
            id: `plot-${id}`,
            type: "checkbox",
            checked: value === "log",
            onchange: (event) => choose(name, event.target.checked ? "log" : "linear"),
          }),
    ),
  ),
];
