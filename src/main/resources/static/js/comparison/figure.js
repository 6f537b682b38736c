// The card of a study's figure: its choices, the figure, what it leaves out, and the export.
import { MOST_SERIES } from "../chart/look.js";
import { exportTools } from "../chart/paper.js";
import { screen } from "../chart/screen.js";
import { remember } from "../lib/address.js";
import { fill, h } from "../lib/dom.js";
import { count, number } from "../lib/format.js";
import { card } from "../parts/layout.js";
import { empty } from "../parts/states.js";
import { choicesOf, controls } from "./controls.js";
import { heatFigure } from "./heat.js";
import { linesFigure, spreadsGeometrically } from "./lines.js";
import { DIFFERENCE, measuresOf } from "./measures.js";
import { ANY, numberOf } from "./parameters.js";
import { assignRoles, MOST_PANELS, split } from "./roles.js";
import { curveNames, tailsFigure } from "./tails.js";

/** All that the address and the rows decide. @param {Study} study @param {URLSearchParams} query */
function compose(study, query) {
  const measures = measuresOf(study.baseline);
  const measure = measures.find(({ name }) => name === query.get("y")) ?? measures[0];
  const roles = assignRoles(study, query, measure.name === DIFFERENCE);
  const { kind, x } = roles;
  const positive = kind === "lines" && x?.numeric && numberOf(x.labels[0]) > 0;
  const logarithmic = {
    x: positive ? (query.get("xscale") ?? (spreadsGeometrically(x) ? "log" : "")) === "log" : undefined,
    y: kind === "tail" || measure.name === DIFFERENCE ? undefined : query.get("scale") === "log",
  };
  const figure =
    kind === "tail"
      ? tailsFigure(roles)
      : kind === "heat"
        ? heatFigure(study, roles, measure, logarithmic.y ?? false)
        : linesFigure(study, roles, measure, { x: logarithmic.x ?? false, y: logarithmic.y ?? false });
  return { roles, measure, figure, choices: choicesOf(study, roles, measures, measure, logarithmic) };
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

/** @param {Roles} roles @param {Measure} measure */
function omissions(roles, measure) {
  const { kind, rows, series, panels, tied } = roles;
  const [curves, frames] = [kind === "tail" ? curveNames(roles).labels : split(rows, series), split(rows, panels)];
  const open = kind === "tail" ? 0 : rows.filter((row) => row.result && !measure.estimate(row)).length;
  return [
    kind !== "heat" &&
      curves.length > MOST_SERIES &&
      `The figure shows ${MOST_SERIES} of ${number(curves.length)} series, evenly spread.`,
    frames.length > MOST_PANELS && `It shows ${MOST_PANELS} of ${number(frames.length)} panels, evenly spread.`,
    tied.length > 0 && `Along with what is shown, the rows differ in ${tied.map(({ path }) => path).join(", ")}.`,
    open > 0 &&
      `There is no difference for ${count(open, "row")}: a trial is undecided, or the baseline has no result to match.`,
  ].filter(Boolean);
}

/** Gives the card, and a function that shows a study in it. A study comes again as its work goes on.
 * @param {View} view @param {() => void} rebase called when the reader has chosen another baseline */
export function figureCard(view, rebase) {
  const [bar, plot, notes] = [h("div.controls"), h("div", { id: "plot" }), h("p.help", { id: "plot-notes" })];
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
    const offer = JSON.stringify([roles.kind, choices]);
    if (offer !== offered) fill(bar, controls(study, roles.kind, choices, choose));
    offered = offer;
    const awaited =
      measure.name === DIFFERENCE && roles.kind !== "tail"
        ? "it and its baseline have completed"
        : "some of its trials have run";
    if (!figure) fill(plot, empty("Nothing to plot", `An experiment appears once ${awaited}.`));
    else {
      if (!chart.element.isConnected) fill(plot, chart.element);
      chart.show(figure);
    }
    fill(notes, omissions(roles, measure).join(" "));
  }
  return { element: card(["Latency", h("small", {}, "A point opens its experiment.")], tools, bar, plot, notes), show };
}
