// The numbers of a result: latency at a glance, the properties, and the assumptions.
import { h } from "../lib/dom.js";
import { count, interval, mean, number } from "../lib/format.js";
import { badge } from "../parts/badges.js";
import { card, definitions } from "../parts/layout.js";
import { table } from "../parts/table.js";

/** @param {string} label @param {Child} value @param {Child} note */
export const tile = (label, value, note) =>
  h("div.tile", {}, h("span", {}, label), h("strong", {}, value), h("span", {}, note));

/** @param {Result} result @param {string} path the experiment's @param {number} maxRounds */
export function tiles(result, path, maxRounds) {
  /** @param {number | null} round */
  const percentile = (round) => (round === null ? `> ${number(maxRounds)}` : number(round));
  const { latency, theory, conciliators, slowestTrial } = result;
  const spread = result.undecided
    ? "some trials are undecided"
    : latency.ci95
      ? `95%: ${interval(result)}`
      : "a single trial";
  return h(
    "div.tiles",
    {},
    tile("Mean latency", mean(result), spread),
    tile(
      "Paper's bound",
      number(theory.bound),
      theory.bound === null ? "none for this spec" : theory.law ? "on the mean" : "on every trial",
    ),
    tile("Median", percentile(latency.p50), `p95: ${percentile(latency.p95)} · p99: ${percentile(latency.p99)}`),
    tile(
      result.undecided ? "Slowest decided" : "Slowest",
      number(latency.histogram.at(-1)?.round),
      slowestTrial
        ? h("a", { id: "slowest", href: `#${path}/trials/${slowestTrial}` }, `trace of trial ${number(slowestTrial)}`)
        : "none decided",
    ),
    conciliators.run > 0 &&
      tile(
        "Conciliators that agreed",
        `${number((100 * conciliators.agreed) / conciliators.run)}%`,
        `${number(conciliators.agreed)} of ${number(conciliators.run)}`,
      ),
  );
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
              cell: ({ broken }) =>
                broken
                  ? badge({ tone: "bad", symbol: "✗" }, count(broken, "trial"))
                  : badge({ tone: "good", symbol: "✓" }, "none"),
            },
          ],
          properties,
        ),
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
