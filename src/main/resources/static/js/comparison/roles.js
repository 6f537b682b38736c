// Decides the kind of figure, and which parameter runs across it, makes its series or its panels, or is held.
import { MOST_SERIES } from "../chart/look.js";
import { DIFFERENCE, HOLDS } from "./measures.js";
import { ANY, follows } from "./parameters.js";

export const MOST_PANELS = 12;

/** A further parameter of names gets panels by itself, if it has no more values than this. */
const MOST_UNASKED_PANELS = 4;

const KINDS = [
  ["lines", "Plot"],
  ["tail", "Tail"],
  ["heat", "Heat map"],
];

/** The parameters that do not follow from those before them. @param {Study} study */
function leadingOf({ parameters, rows, picked }) {
  /** @type {Parameter[]} */
  const leading = [];
  for (const each of parameters) {
    if (each.path === ANY || (picked && each.path === "seed")) continue;
    if (!follows(rows, each.label, leading)) leading.push(each);
  }
  return leading;
}

/** Outcomes are always a map. A map of numbers needs two parameters, and a tail needs trials.
 * @param {Study} study @param {Measure} measure */
export function kindsOf({ of, parameters }, measure) {
  const plane = parameters.filter((each) => each.path !== ANY).length > 1;
  const outcomes = measure.name === HOLDS;
  return KINDS.filter(([kind]) =>
    kind === "heat" ? outcomes || plane : !outcomes && (kind === "lines" || of !== "checks"),
  );
}

/** @param {Study} study @param {URLSearchParams} query @param {Measure} measure @returns {Roles} */
export function assignRoles(study, query, measure) {
  const { parameters, picked, baseline } = study;
  const settings = parameters.filter((each) => each.path !== ANY);
  const leading = leadingOf(study);
  const numeric = leading.filter((each) => each.numeric);
  const usual = numeric.length > 1 && numeric.slice(0, 2).every((each) => each.labels.length > MOST_SERIES);
  const kinds = kindsOf(study, measure).map(([name]) => name);
  const kind = [query.get("figure") ?? "", usual ? "heat" : "lines"].find((name) => kinds.includes(name)) ?? kinds[0];

  /** @param {string} role @param {Parameter[]} among */
  const chosen = (role, among) => among.find((each) => each.path === query.get(role));
  const offered = kind === "heat" && settings.length > 0 ? settings : parameters;
  const first = numeric[0] ?? leading[0] ?? offered.find((each) => each.path === ANY) ?? offered[0];
  const x = kind === "tail" ? null : (chosen("x", offered) ?? first);
  const others = settings.filter((each) => each !== x);
  // Protocols are what a reader compares first, so they share a panel.
  const free = (
    x?.path === ANY ? [] : leading.filter((each) => each !== x && each !== chosen("panels", others))
  ).toSorted((a, b) => Number(b.path === "algorithm") - Number(a.path === "algorithm"));
  const natural = {
    heat: () => free.find((each) => each.numeric) ?? free[0] ?? others[0],
    tail: () => free.find((each) => each !== first) ?? free[0],
    // Rows that differ in kind are never joined by one line, even where that follows from x.
    lines: () =>
      free.find((each) => !follows(study.rows, each.label, [x ?? first])) ??
      (x?.numeric ? others.find((each) => each.kinds && each.labels.length > 1) : undefined),
  }[kind];
  const none = query.get("series") === ANY && kind !== "heat";
  const series = none ? null : (chosen("series", others) ?? natural?.() ?? null);
  const drawn = [x, series].filter((each) => each !== null);
  const unasked = free.find(
    (each) =>
      !each.numeric &&
      each.path !== "seed" &&
      each.labels.length <= MOST_UNASKED_PANELS &&
      !(measure.name === DIFFERENCE && each === baseline?.parameter) &&
      !query.has(`at.${each.path}`) &&
      !follows(study.rows, each.label, drawn),
  );
  const rest = others.filter((each) => each !== series);
  const panels = (query.has("panels") || none || picked ? chosen("panels", rest) : unasked) ?? null;

  const axes = [x, series, panels].filter((each) => each !== null);
  // The line at zero stands for the baseline's own rows, unless they have a place of their own on an axis.
  const own = baseline?.parameter;
  const hidden =
    measure.name === DIFFERENCE && kind !== "tail" && own && own !== x && !(kind === "heat" && own === series);
  const rows = hidden ? study.rows.filter((row) => !baseline.holds(row)) : study.rows;
  return { kind, x, series, panels, ...hold(settings, axes, rows, query, kind === "heat" ? "never" : picked) };
}

/** Holds each parameter that would else put several rows in one place.
 * @param {Parameter[]} parameters @param {Parameter[]} axes @param {Row[]} rows @param {URLSearchParams} query
 * @param {boolean | "never"} loose whether a parameter takes any value unless it is told one */
function hold(parameters, axes, rows, query, loose) {
  /** @type {Roles["pins"]} */
  const pins = [];
  const told = [...axes];
  const tied = [];
  for (const parameter of parameters.filter((each) => !axes.includes(each))) {
    const present = new Set(rows.filter((row) => !parameter.unused(row)).map(parameter.label));
    if (present.size < 2) continue;
    if (follows(rows, parameter.label, told)) {
      tied.push(parameter);
      continue;
    }
    const labels = [...(loose === "never" ? [] : [ANY]), ...parameter.labels.filter((each) => present.has(each))];
    const standard = loose === true ? ANY : [...present][0];
    const label = labels.find((each) => each === query.get(`at.${parameter.path}`)) ?? standard;
    pins.push({ parameter, label, labels });
    if (label === ANY) told.push(parameter);
    else rows = rows.filter((row) => parameter.unused(row) || parameter.label(row) === label);
  }
  return { pins, tied, rows };
}

/** At most so many of some items, evenly spread from the first to the last.
 * @template T @param {T[]} items @param {number} most */
export const spread = (items, most) =>
  items.length <= most
    ? items
    : Array.from({ length: most }, (_, index) => items[Math.round((index * (items.length - 1)) / (most - 1))]);

/** The rows for each value of a parameter, in its order. @param {Row[]} rows @param {Parameter | null} parameter
 * @returns {{label: string, rows: Row[]}[]} */
export function split(rows, parameter) {
  if (!parameter) return [{ label: "", rows }];
  const groups = d3.group(rows, parameter.label);
  return parameter.labels.filter((label) => groups.has(label)).map((label) => ({ label, rows: groups.get(label) }));
}
