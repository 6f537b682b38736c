// The figure of the latency's tail. Its scale is logarithmic, so that a geometric law is a straight line.
import { linearAxis, logAxis } from "../chart/axes.js";
import { drawCurves, markKeys, seriesKey } from "../chart/curves.js";
import { DASHED, dashedKey, dashedLines, INK, outline } from "../chart/look.js";
import { count, number } from "../lib/format.js";

const LAW = "theoretical upper bound";

/** @typedef {Curve & {label: string, law: Law | null}} Tail */

/** The fall to zero is a step, since a slope to it would pass through shares that never held. @param {Mark[]} marks */
function withDrop(marks) {
  const [before, last] = marks.slice(-2);
  return last?.value === 0 ? marks.toSpliced(-1, 0, { ...before, x: last.x, bare: true }) : marks;
}

/** Under a law, the end of every period has a point, also where no trial ended. @param {TailStep[]} steps
 * @param {Law} law @returns {TailStep[]} */
function withPeriods(steps, { leadIn = 0, period }) {
  const rounds = steps.map((step) => step.round);
  const all = d3.sort(d3.union(rounds, d3.range(leadIn, rounds.at(-1), period)));
  return all.map((/** @type {number} */ round) => ({ ...steps[d3.bisectRight(rounds, round) - 1], round }));
}

/** @param {string} label @param {number} index @param {Result | Sample} sample @param {Estimates} estimates
 * @param {string} [href] @returns {Tail} */
export function measuredTail(label, index, sample, { tail }, href) {
  const law = "theory" in sample ? sample.theory.law : null;
  const shares = law ? withPeriods(tail, law) : tail;
  const marks = shares.map(({ round, undecided: left, value, interval }, at) => ({
    x: round,
    value,
    interval,
    bare: at === 0,
    partial: !("theory" in sample),
    broken: at === shares.length - 1 && sample.violations > 0,
    href: at === shares.length - 1 ? href : undefined,
    tip: () => `${label}: ${number(left)} of ${count(sample.trials, "trial")} undecided after round ${number(round)}`,
  }));
  return { label, index, law, marks: withDrop(marks), joined: law ? "straight" : "steps" };
}

/** It stops after the first period that leaves nobody undecided.
 * @param {string} label @param {number} index @param {WorstCase["undecided"]} undecided @returns {Tail} */
export function solvedTail(label, index, undecided) {
  const marks = [{ round: 0, probability: 1 }, ...undecided]
    .filter((_, at, all) => at === 0 || all[at - 1].probability > 0)
    .map(({ round, probability }) => ({
      x: round,
      value: probability,
      bare: round === 0,
      interval: null,
      tip: () => `${label}: undecided after round ${round} with chance ${Number(probability.toPrecision(6))}`,
    }));
  return { label, index, law: null, marks: withDrop(marks), joined: "straight" };
}

/** @param {{title?: string, tails: Tail[]}[]} panels
 * @param {{title?: string, before?: Key[], after?: Key[]}} options the title of the y axis, and more keys
 * @returns {Figure} */
export function tailFigure(panels, { title = "share of trials undecided", before = [], after = [] } = {}) {
  const tails = panels.flatMap((panel) => panel.tails);
  const marks = tails.flatMap((tail) => tail.marks);
  const last = d3.max(marks, (/** @type {Mark} */ mark) => mark.x);
  const least = d3.min(marks, (/** @type {Mark} */ mark) => mark.interval?.[0] || mark.value || undefined);
  const floor = 10 ** Math.min(-1, Math.floor(Math.log10(least) + 1e-9));
  const named = [...new Map(tails.map((tail) => [tail.index, tail.label]))].sort(([a], [b]) => a - b);
  const laws = lawLines(tails);
  const notes = [...laws.map(({ key }) => key), ...markKeys(marks, true)];
  return {
    description: `The ${title} after each round, on a logarithmic scale.`,
    x: linearAxis("round", [0, last], { whole: true, flush: true }),
    y: logAxis(title, [floor, 1], { zero: marks.some((mark) => mark.value === 0) }),
    keys: [
      ...before,
      ...named.map(([index, label]) => seriesKey(label, index, true)),
      ...notes.map((key, at) => ({ ...key, leads: at === 0 && named.length > 1 })),
      ...after,
    ],
    panels: panels.map(({ title, tails }) => ({
      title,
      draw: (area) => [
        drawCurves(tails, area, true),
        laws.map(({ members, look }) => {
          const law = members.find((tail) => tails.includes(tail))?.law;
          return law && outline(lawPath(law, area, last, floor), INK, { ...look, class: "law" });
        }),
      ],
    })),
  };
}

/** One line if all share a law, and else one for each law. @param {Tail[]} tails */
function lawLines(tails) {
  const lawful = tails.filter((tail) => tail.law);
  const lines = dashedLines(
    lawful,
    (tail) => JSON.stringify(tail.law),
    () => LAW,
  );
  const shared = lines.length === 1 && lawful.length === tails.length;
  return shared ? [{ members: tails, look: DASHED, key: dashedKey(LAW) }] : lines;
}

/** @param {Law} law @param {Area} area @param {number} last round @param {number} floor the least share */
function lawPath({ period, probability, leadIn = 0 }, { x, y }, last, floor) {
  // The line runs through the ends of the periods, and a sure success takes just one.
  const [start, reached] = [1, floor].map(
    (share) => leadIn + period * (probability === 1 ? 1 : Math.log(share) / Math.log1p(-probability)),
  );
  const round = Math.min(last, reached);
  const share = round === reached ? floor : round <= start ? 1 : floor ** ((round - start) / (reached - start));
  return `M${x.at(0)} ${y.at(1)}H${x.at(Math.min(start, round))}L${x.at(round)} ${y.at(share)}`;
}
