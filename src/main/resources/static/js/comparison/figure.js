// The card of a study's figure: its choices, the figure, what it leaves out, and the export.
import { MOST_SERIES } from "../chart/look.js";
import { exportTools } from "../chart/paper.js";
import { screen } from "../chart/screen.js";
import { remember } from "../lib/address.js";
import { fill, h } from "../lib/dom.js";
import { number } from "../lib/format.js";
import { KINDS } from "../lib/kinds.js";
import { card } from "../parts/layout.js";
import { empty } from "../parts/states.js";
import { choicesOf, controls } from "./controls.js";
import { heatFigure } from "./heat.js";
import { linesFigure, spreadsGeometrically } from "./lines.js";
import { DIFFERENCE, measuresOf } from "./measures.js";
import { ANY } from "./parameters.js";
import { assignRoles, kindsOf, MOST_PANELS, split } from "./roles.js";
import { isForEveryN } from "./study.js";
import { curveNames, tailsFigure } from "./tails.js";
import { footOf } from "./terms.js";

const MOST_EXPLAINED_BOUNDS = 4;

/** All that the address and the rows decide. @param {Study} whole @param {URLSearchParams} query */
function compose(whole, query) {
  const measures = measuresOf(whole);
  const measure = measures.find(({ name }) => name === query.get("y")) ?? measures[0];
  // Beside exact worst cases, a check for every n is the line above them.
  const beside = measure.bound && !whole.rows.every(isForEveryN);
  const study = beside ? { ...whole, rows: whole.rows.filter((row) => !isForEveryN(row)) } : whole;
  const roles = assignRoles(study, query, measure);
  const { kind, x } = roles;
  const positive = kind === "lines" && x?.numeric && d3.min(x.numbers.values()) > 0;
  const colourless = kind === "heat" && roles.rows.some((row) => measure.estimate(row)?.value === 0);
  const logarithmic = {
    x: positive ? (query.get("xscale") ?? (spreadsGeometrically(x) ? "log" : "")) === "log" : undefined,
    y: kind === "tail" || measure.name === DIFFERENCE || colourless ? undefined : query.get("scale") === "log",
  };
  const plot =
    kind === "tail"
      ? tailsFigure(roles)
      : kind === "heat"
        ? heatFigure(study, roles, measure, logarithmic.y ?? false)
        : linesFigure(study, roles, measure, { x: logarithmic.x ?? false, y: logarithmic.y ?? false });
  const figure = plot && { ...plot, terms: footOf(study, roles, measure) };
  return { roles, measure, figure, choices: choicesOf(study, roles, measures, measure, logarithmic) };
}

/** Where the figure's bounds come from: each in words, or else one as an example. @param {Roles} roles @param {Measure} measure */
function reasons({ kind, rows }, measure) {
  if (kind === "heat" || (kind === "lines" && !measure.bound)) return [];
  const texts = new Set(
    rows.flatMap(({ result, estimates }) =>
      estimates?.derivation ? `${result?.theory.reason}. ${estimates.derivation}` : [],
    ),
  );
  const some = texts.size <= MOST_EXPLAINED_BOUNDS ? [...texts] : [[...texts][Math.floor(texts.size / 2)]];
  return some.map((text) => `Where ${texts.size > 1 ? "one" : "the"} bound comes from: ${text}`);
}

/** What a figure shows, for its file's name. @param {Roles} roles @param {Measure} measure @param {Baseline | null} baseline */
function subjectOf({ kind, x, series, panels, pins }, measure, baseline) {
  const shown = measure.name === DIFFERENCE ? `minus ${baseline?.label}` : measure.name;
  const axes = [x, series, panels].flatMap((each) => each?.symbol ?? []);
  return [
    kind === "tail" ? "tail" : kind === "heat" ? `heat map ${shown}` : shown,
    `by ${axes.join(" ")}`,
    ...pins.filter(({ label }) => label !== ANY).map(({ parameter, label }) => `${parameter.symbol} ${label}`),
  ];
}

/** @param {Roles} roles */
function omissions(roles) {
  const { kind, rows, series, panels } = roles;
  const [curves, frames] = [kind === "tail" ? curveNames(roles).labels : split(rows, series), split(rows, panels)];
  return [
    kind !== "heat" &&
      curves.length > MOST_SERIES &&
      `The figure shows ${MOST_SERIES} of ${number(curves.length)} series, evenly spread.`,
    frames.length > MOST_PANELS && `It shows ${MOST_PANELS} of ${number(frames.length)} panels, evenly spread.`,
  ].filter(Boolean);
}

/** Gives the card, and a function that shows a study in it. A study comes again as its work goes on.
 * @param {View} view @param {Study["of"]} of @param {() => void} rebase called when the reader has chosen another baseline */
export function figureCard(view, of, rebase) {
  const [bar, plot, notes] = [h("div.controls"), h("div", { id: "plot" }), h("div", { id: "plot-notes" })];
  const chart = screen(view);
  /** @type {ReturnType<typeof compose> & {study: Study}} */
  let shown;
  let offered = "";
  const tools = exportTools(view, () => {
    const { study, roles, measure, figure } = shown;
    const subject = subjectOf(roles, measure, study.baseline);
    return figure && { figure, title: study.title, subject, source: study.source(roles.rows) };
  });

  /** @param {string} name @param {string} value */
  function choose(name, value) {
    const forgotten = { baseline: "y", x: "xscale" }[name];
    remember(view, { ...(forgotten && { [forgotten]: null }), [name]: value });
    if (name === "baseline") rebase();
    else show(shown.study);
  }

  /** @param {Study} study */
  function show(study) {
    shown = { study, ...compose(study, view.query) };
    const { roles, measure, figure, choices } = shown;
    // The controls stay in place while only results change, so that an open list does not close.
    const kinds = kindsOf(study, measure);
    const offer = JSON.stringify([kinds, roles.kind, choices]);
    if (offer !== offered) fill(bar, controls(kinds, roles.kind, choices, choose));
    offered = offer;
    if (!figure) fill(plot, empty("Nothing to plot", "A row appears once it has this figure."));
    else {
      if (!chart.element.isConnected) fill(plot, chart.element);
      chart.show(figure);
    }
    fill(
      notes,
      [...omissions(roles), ...reasons(roles, measure)].map((text) => h("p.help", {}, text)),
    );
  }
  const title = ["Figure", h("small", {}, `A mark opens its ${KINDS[of].one}.`)];
  return { element: card(title, tools, bar, plot, notes), show };
}
