// The foot of a study's figure: what all the rows that it uses share, and what else differs between them.
import { count } from "../lib/format.js";
import { byPath, fieldOf, sharedInWords } from "../parts/terms.js";
import { placeOf } from "./marks.js";
import { DIFFERENCE, whyNoWorst } from "./measures.js";
import { ANY, described, follows, namesOf, termOf } from "./parameters.js";
import { split } from "./roles.js";

const MOST_LISTED = 8;

/** These say how much was run, and not what. */
const SAMPLING = [ANY, "seed", "trials", "precision"];

/** @param {Row[]} rows @param {string} path @returns {Term[]} one for each value */
const valuesAt = (rows, path) => [
  ...new Map(rows.flatMap((row) => termOf(row, path) ?? []).map((term) => [term.value, term])).values(),
];

/** Which rows have which value of a setting that no axis shows, as in "f = 10 (split, silent) or 7 (random)".
 * @param {string} path @param {Row[]} all @param {Parameter[]} causes that it may follow */
function valuesInWords(path, all, causes) {
  const rows = all.filter((row) => termOf(row, path));
  /** @param {Row} row */
  const read = (row) => termOf(row, path)?.value;
  const [terms, symbol] = [valuesAt(rows, path), namesOf(path)[1]];
  const cause = causes.find((each) => each.path !== path && follows(rows, read, [each]));
  const groups = cause ? split(rows, cause) : [];
  if (cause && groups.length <= MOST_LISTED) {
    const holders = d3.rollups(
      groups,
      (/** @type {typeof groups} */ same) => same.map(({ label }) => described(cause, label)).join(", "),
      (/** @type {(typeof groups)[0]} */ group) => read(group.rows[0]),
    );
    return `${symbol} = ${holders.map((/** @type {string[]} */ [value, whose]) => `${value} (${whose})`).join(" or ")}`;
  }
  const sorted = d3
    .sort(terms, (/** @type {Term} */ term) => term.number)
    .map((/** @type {Term} */ term) => term.value);
  if (terms.length > 2 && terms.every((term) => term.number != null))
    return `${symbol}: from ${sorted[0]} to ${sorted.at(-1)}`;
  return terms.length <= MOST_LISTED ? `${symbol} = ${sorted.join(" or ")}` : `${symbol}: ${terms.length} values`;
}

/** The rows that differences are taken from, which mostly have no mark of their own.
 * @param {Study} study @param {Roles} roles */
function baselineRows({ baseline, rows, picked }, { pins }) {
  const held = picked ? [] : pins.filter(({ parameter, label }) => label !== ANY && parameter !== baseline?.parameter);
  return rows.filter(
    (row) =>
      baseline?.holds(row) &&
      held.every(({ parameter, label }) => parameter.unused(row) || parameter.label(row) === label),
  );
}

/** The paths at which rows differ although nobody varied them. @param {Study} study @param {Row[]} rows */
function unequalIn({ unequal, parameters }, rows) {
  /** Within one protocol it is no surprise that a default follows n. @param {string} path */
  const followsN = (path) =>
    valuesAt(rows, "algorithm").length === 1 &&
    follows(rows, (row) => termOf(row, path)?.value, [{ label: (row) => termOf(row, "n")?.value ?? "" }]);
  /** @param {string} path */
  const isVaried = (path) => parameters.some((each) => fieldOf(each.path) === fieldOf(path));
  return [...byPath(rows.map((row) => row.terms))]
    .filter(([path, terms]) =>
      unequal.includes(path) ? !followsN(path) : !isVaried(path) && terms.some((term) => term.standing !== "derived"),
    )
    .map(([path]) => path);
}

/** Names the rows that have ended and yet have no mark, by the reason.
 * @param {Row[]} rows @param {(row: Row) => string} why @param {Roles} roles */
const gapsIn = (rows, why, roles) =>
  [...d3.group(rows, why)].map(([reason, some]) => {
    const places = some.map((/** @type {Row} */ row) => placeOf(row, roles));
    return `${reason}: ${places.length > MOST_LISTED ? count(places.length, "row") : places.join("; ")}`;
  });

/** @param {Study} study @param {Roles} roles @param {Measure} measure @returns {string[]} */
export function footOf(study, roles, measure) {
  const { kind, x, series, panels, pins } = roles;
  const subtracts = kind !== "tail" && measure.name === DIFFERENCE;
  const rows = [...new Set([...roles.rows, ...(subtracts ? baselineRows(study, roles) : [])])];
  const ceilings = kind === "lines" && measure.bound ? [...new Set(rows.flatMap((row) => row.ceiling ?? []))] : [];
  const axes = [series, x, panels].filter((each) => each !== null);
  const placed = [...axes, ...pins.flatMap((pin) => (pin.label === ANY ? [] : pin.parameter))].map((each) => each.path);
  /** @param {string} heading @param {string[]} paths */
  function differing(heading, paths) {
    const told = paths.filter((path) => !placed.includes(path) && valuesAt(rows, path).length > 1);
    const causes = [
      ...axes,
      ...study.parameters.filter(({ path }) => !SAMPLING.includes(path) && !told.includes(path)),
    ];
    return told.length > 0 ? `${heading}: ${told.map((path) => valuesInWords(path, rows, causes)).join("; ")}` : "";
  }
  const unequal = unequalIn(study, rows);
  const varied = study.parameters.map(({ path }) => path).filter((path) => ![...SAMPLING, ...unequal].includes(path));
  const shared = sharedInWords(rows.map((row) => row.terms));
  const ofBounds = sharedInWords(ceilings.map((row) => row.terms)).filter((words) => !shared.includes(words));
  const unmarked = rows.filter((row) => (row.result || row.check) && !measure.estimate(row));
  return [
    shared.join("; "),
    // One term, "every n", is always the bound's own, and the legend says that.
    ofBounds.length > 1 ? `The bound covers: ${ofBounds.join("; ")}` : "",
    differing("Also varied", varied),
    differing("Not on equal terms", unequal),
    ...(kind !== "tail" && measure.lacking ? gapsIn(unmarked, measure.lacking, roles) : []),
    ...gapsIn(
      ceilings.filter(({ check }) => check && !check.bound),
      whyNoWorst,
      roles,
    ),
    study.deleted > 0 ? `${count(study.deleted, "row of the sweep was", "rows of the sweep were")} deleted` : "",
  ].filter(Boolean);
}
