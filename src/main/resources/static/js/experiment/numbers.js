// The numbers of a result: latency at a glance, the properties, the cost and the assumptions.
import { h } from "../lib/dom.js";
import { count, interval, mean, number } from "../lib/format.js";
import { badge, callout, outcomeBadge, OUTCOMES } from "../parts/badges.js";
import { card, definitions } from "../parts/layout.js";
import { table } from "../parts/table.js";

/** @param {string} label @param {Child} value @param {Child} note */
export const tileContent = (label, value, note) => [h("span", {}, label), h("strong", {}, value), h("span", {}, note)];

/** @param {string} label @param {Child} value @param {Child} note */
export const tile = (label, value, note) => h("div.tile", {}, tileContent(label, value, note));

/** @param {Result | Sample} sample a result, or the trials so far @param {string} path the experiment's
 * @param {number} maxRounds @param {Child} beside what goes beside the mean */
export function tiles(sample, path, maxRounds, beside) {
  /** @param {number | null} round */
  const percentile = (round) => (round === null ? `> ${number(maxRounds)}` : number(round));
  const { latency, undecided } = sample;
  const result = "theory" in sample ? sample : null;
  const [soFar, slowest] = [result ? "" : " so far", result?.slowestTrial];
  const spread = undecided ? "some trials are undecided" : latency.ci95 ? `95%: ${interval(sample)}` : "a single trial";
  return h(
    "div.tiles",
    {},
    tile(`Mean latency${soFar}`, mean(sample), spread),
    beside,
    result && boundTile(result.theory),
    tile(
      `Median${soFar}`,
      percentile(latency.p50),
      `p95: ${percentile(latency.p95)} · p99: ${percentile(latency.p99)}`,
    ),
    tile(
      (undecided ? "Slowest decided" : "Slowest") + soFar,
      number(latency.histogram.at(-1)?.round),
      slowest
        ? h("a", { id: "slowest", href: `#${path}/trials/${slowest}` }, `trace of trial ${number(slowest)}`)
        : latency.histogram.length === 0 && "none decided",
    ),
    result && conciliatorsTile(result.conciliators),
  );
}

/** @param {Result["theory"]} theory */
const boundTile = ({ bound, law }) =>
  tile("Bound", number(bound), bound === null ? "none for this spec" : law ? "on the mean" : "on every trial");

/** @param {Result["conciliators"]} conciliators */
const conciliatorsTile = ({ run, agreed }) =>
  run > 0 &&
  tile("Conciliators that agreed", `${number((100 * agreed) / run)}%`, `${number(agreed)} of ${number(run)}`);

/** Whether a run that aimed at a precision reached it. @param {Result} result @param {number} precision */
export function precisionCallout({ precisionReached, trials, undecided }, precision) {
  if (precisionReached == null) return null;
  const [aim, ran] = [`±${precision} rounds`, count(trials, "trial")];
  if (precisionReached)
    return callout({ tone: "good", symbol: "✓" }, `The precision of ${aim} was reached after ${ran}.`);
  const cause =
    undecided > 0 ? `An undecided trial ended the run after ${ran}.` : `The run stopped at its cap of ${ran}.`;
  return callout({ tone: "warn", symbol: "!" }, `The precision of ${aim} was not reached.`, cause);
}

/** @param {Result} result */
export const propertiesCard = ({ properties }) =>
  card(
    "Properties",
    null,
    properties.length === 0
      ? h("p.muted", {}, "No trial ran far enough to put a property to the test.")
      : table(
          [
            { title: "Property", cell: (each) => each.property },
            { title: "Tested", look: "number", cell: (each) => number(each.tested) },
            {
              title: "Broken in",
              cell: ({ broken, tested }) =>
                broken
                  ? badge(OUTCOMES.broken, count(broken, "trial"))
                  : tested > 0
                    ? badge(OUTCOMES.holds, "none")
                    : outcomeBadge(OUTCOMES.untested),
            },
          ],
          properties,
        ),
  );

/** @param {Result} result */
export const costCard = ({ cost }) =>
  cost &&
  card(
    ["Cost", h("small", {}, "Of a trial, on average.")],
    null,
    definitions([
      ["Broadcasts", `${number(cost.broadcasts)} by well-behaved processors`],
      ["Signatures", `${number(cost.signatures)} in those, nested ones included`],
    ]),
  );

/** @param {Result} result */
export function assumptionsCard({ assumptions, trials }) {
  if (!assumptions) return null;
  const wait = assumptions.latencyAfterStabilization;
  /** @param {number} held */
  const share = (held) => `in ${number(held)} of ${count(trials, "trial")}`;
  return card(
    "Assumptions",
    null,
    definitions([
      ["Impersonated are a minority", share(assumptions.minority)],
      ["Growing adversary", share(assumptions.growing)],
      ["Constant participation", share(assumptions.constantParticipation)],
      ["Deterministic conciliation", share(assumptions.conciliation)],
      ["Ever impersonated", `at most ${number(assumptions.everImpersonated)}`],
      ["Stable from round", assumptions.stabilizationRound ?? "never"],
      ["Rounds after that", wait ? `mean ${number(wait.mean)}, ${number(wait.min)} to ${number(wait.max)}` : "–"],
    ]),
  );
}
