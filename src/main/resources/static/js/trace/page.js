// One trial, round by round. A long one is read a stretch of rounds at a time.
import { numberIn, queryString, remember } from "../lib/address.js";
import { get } from "../lib/api.js";
import { fill, h } from "../lib/dom.js";
import { count, nameOf, number } from "../lib/format.js";
import { loadProtocols } from "../lib/protocols.js";
import { callout } from "../parts/badges.js";
import { heading } from "../parts/layout.js";
import { failure, loading } from "../parts/states.js";
import { importMark, termMarks, weakeningCallout } from "../parts/terms.js";
import { processorCard, sentCard } from "./detail.js";
import { grid } from "./grid.js";
import { checkCrumb } from "./script.js";
import { stepper } from "./stepper.js";
import { outputVerb } from "./words.js";

/** How many rounds to read at once: fewer where sets are long. @param {number} n */
const stretchFor = (n) => (n > 100_000 ? 20 : 60);

/** The stretch that holds a round. If the service cuts it short of that round, one that starts there.
 * @param {View} view @param {string} path @param {number} round @param {number} size @returns {Promise<Trace>} */
async function stretchWith(view, path, round, size) {
  const from = round - ((round - 1) % size);
  /** @param {number} first @returns {Promise<Trace & {truncated: boolean}>} */
  const read = (first) => get(`${path}/trace?from=${first}&to=${from + size - 1}`, view.signal);
  const trace = await read(from);
  if (trace.rounds.some((each) => each.round === round)) return trace;
  if (trace.truncated) return read(round);
  if (trace.latency !== null && trace.latency < round) return stretchWith(view, path, trace.latency, size);
  throw new Error(`the trace has no round ${round}`);
}

/** A node that cannot run the trial again still knows its violations.
 * @param {View} view @param {string} path @param {Trace} trace @returns {Promise<Cause[]>} */
async function causesOf(view, path, { violations, causes, n }) {
  if (violations.length === causes.length) return causes;
  /** @type {{violationDetails: Violation[]}} */
  const { violationDetails } = await get(path, view.signal);
  return violationDetails.map((violation) => ({ violation, processor: n, effects: null }));
}

/** @param {View} view */
export async function tracePage(view) {
  const [id, trial] = view.parts;
  const path = `/experiments/${id}/trials/${trial}`;
  /** @type {[Experiment, Protocol[]]} */
  const [experiment, protocols] = await Promise.all([
    get(`/experiments/${id}`, view.signal),
    loadProtocols(view.signal),
  ]);
  const protocol = protocols.find(({ name }) => name === experiment.algorithm);
  const { n, spec } = experiment;
  let round = numberIn(view, "round", 1, spec.maxRounds);
  let trace = await stretchWith(view, path, round, stretchFor(n));
  const causes = await causesOf(view, path, trace);
  const opensOn = view.query.has("round") || view.query.has("later") ? null : causes[0];
  round = opensOn?.violation.round ?? round;
  const last = trace.latency ?? spec.maxRounds;
  let processor = view.query.has("processor") ? numberIn(view, "processor", 1, n) : (opensOn?.processor ?? n);
  let hidden = view.query.get("later") === "hidden";
  /** @type {ReturnType<typeof grid>} */
  let table;
  let [drawnRounds, told, reading] = ["", "", false];
  const [head, board, span, details] = [h("div.stack"), h("div.board"), h("span.muted"), h("div.columns.even")];
  const [blame, summary] = [h("div.causes"), h("p.narration", { id: "summary", "aria-live": "polite" })];
  const steps = stepper(view.signal, last, (rounds, rows) => {
    const { list, rowOf } = table.rows;
    choose(round + rounds, rows ? list[rowOf[processor] + rows]?.first : undefined);
  });

  /** @param {number} wanted @param {number} who */
  async function choose(wanted, who = processor) {
    round = Math.max(1, Math.min(last, wanted));
    processor = Math.max(1, Math.min(n, Math.trunc(who) || 1));
    remember(view, { round, processor });
    const current = trace.rounds.find((each) => each.round === round);
    if (reading) return;
    if (!current) return readOn();
    steps.show(current, hidden && round < last);
    fill(summary, current.summary);
    drawHead();
    drawGrid();
    fill(
      details,
      processorCard(trace, protocol, current, processor, (other) => choose(round, other)),
      sentCard(trace, current),
    );
    const [from, to] = [trace.rounds[0].round, trace.rounds[trace.rounds.length - 1].round];
    fill(
      span,
      from > 1 && h("button.link", { id: "earlier-rounds", onclick: () => choose(from - 1) }, "← earlier rounds"),
      to - from + 1 < last && !hidden
        ? ` Rounds ${number(from)} to ${number(to)} are shown. `
        : " Select a cell, or step with the arrow keys. ",
      to < last && !hidden && h("button.link", { id: "later-rounds", onclick: () => choose(to + 1) }, "later rounds →"),
    );
  }

  /** While the rounds to come are hidden, so are the trial's length and the violations that lie ahead. */
  function drawHead() {
    const secret = hidden && round < last;
    const known = causes.filter(({ violation }) => !hidden || violation.round <= round);
    const state = `${hidden} ${secret} ${known.length}`;
    if (state === told) return;
    told = state;
    const query = queryString({ later: hidden && "hidden" });
    fill(
      head,
      top(experiment, trace, { secret, broken: known[0]?.violation.property, query }),
      !secret && trace.whySlow && h("p.explanation", { id: "why-slow" }, trace.whySlow),
    );
    fill(
      blame,
      known.map((cause) => causeCallout(cause, choose)),
    );
  }

  /** Hidden rounds have no column, and no part in how processors are grouped. */
  function drawGrid() {
    const rounds = trace.rounds.filter((each) => !hidden || each.round <= round);
    const stretch = `${rounds[0].round} ${rounds.length}`;
    const hadFocus = board.contains(document.activeElement);
    if (stretch !== drawnRounds) {
      table = grid({ ...trace, rounds }, outputVerb(protocol), choose);
      fill(board, table.content);
    }
    drawnRounds = stretch;
    table.mark(round, processor);
    if (hadFocus) table.focus();
  }

  async function readOn() {
    reading = true;
    const hadFocus = board.contains(document.activeElement);
    fill(board, loading());
    try {
      trace = await stretchWith(view, path, round, stretchFor(n));
      [drawnRounds, reading] = ["", false];
      choose(round);
      if (hadFocus) table.focus();
    } catch (error) {
      if (!view.signal.aborted) fill(board, failure(error, readOn));
    }
  }

  /** @param {boolean} hide */
  function hideLater(hide) {
    hidden = hide;
    remember(view, { later: hidden ? "hidden" : null });
    // A trace that opened on its violation would have nothing left to hide.
    choose(hide && round === opensOn?.violation.round ? 1 : round);
  }
  const hider = h("input", {
    id: "hide-later",
    type: "checkbox",
    checked: hidden,
    onchange: (event) => hideLater(event.target.checked),
  });
  view.root.classList.add("full");
  fill(
    view.root,
    head,
    h(
      "section.card",
      { id: "trace" },
      steps.element,
      h(causes.length > 0 ? "div.columns" : "div", {}, board, blame),
      summary,
      h("footer", {}, span, h("label", {}, hider, " Hide the rounds to come")),
    ),
    weakeningCallout(experiment.terms),
    details,
  );
  choose(round);
}

/** @param {Cause} cause @param {(round: number, processor: number) => void} choose */
const causeCallout = ({ violation: { property, round, detail }, processor, effects }, choose) =>
  callout(
    { tone: "bad", symbol: "✗" },
    [
      `This trial breaks ${property}: ${detail}. `,
      h("button.link", { onclick: () => choose(round, processor) }, `Go to round ${round}`),
    ],
    effects?.length === 0 && "No send of the adversary had a part in it.",
    effects?.map(({ processors, round, text }) =>
      h("p.effect", {}, h("button.link", { onclick: () => choose(round, parseInt(processors)) }, text)),
    ),
  );

/** @param {Experiment} experiment @param {Trace} trace
 * @param {{secret: boolean, broken?: string, query: string}} told whether the ending is kept from the reader, the
 * broken property to head it by, and the query that opens another trial in the same way */
function top(experiment, { trial, latency }, { secret, broken, query }) {
  const parent = `/experiments/${experiment.id}`;
  const path = `${parent}/trials/${trial}`;
  /** @param {number} other @param {string} label */
  const neighbour = (other, label) =>
    other >= 1 &&
    other <= experiment.progress.done &&
    h("a.button", { href: `#${parent}/trials/${other}${query}` }, label);
  const ending =
    latency === null ? `undecided after ${count(experiment.spec.maxRounds, "round")}` : count(latency, "round");
  return heading({
    title: `Trial ${number(trial)}${broken ? `: breaks ${broken}` : secret ? "" : `: ${ending}`}`,
    crumbs: [
      ["Archive", "/"],
      ...checkCrumb(experiment),
      // A name often tells how its trials end.
      [secret ? "Experiment" : nameOf(experiment), parent],
    ],
    facts: [
      experiment.imported && importMark(),
      experiment.algorithm,
      count(experiment.n, "processor"),
      `adversary ${experiment.adversary}`,
      ...termMarks(experiment.terms),
    ],
    actions: [
      neighbour(trial - 1, "Previous trial"),
      neighbour(trial + 1, "Next trial"),
      h("a.button", { href: `#${path}/script` }, "Script"),
      broken && h("a.button.primary", { href: `#${path}/shrink${queryString({ property: broken })}` }, "Shrink"),
    ],
  });
}
