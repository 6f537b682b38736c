// The outline of a proof for every n: before each round, which states can occur together.
import { h } from "../lib/dom.js";
import { download } from "../lib/download.js";
import { count, number } from "../lib/format.js";
import { action } from "../parts/actions.js";
import { card } from "../parts/layout.js";
import { table } from "../parts/table.js";
import { compared } from "./states.js";

const MOST_SETS = 24;
const MOST_STATES = 60;
const MOST_APART = 6;
const ORDER = new Intl.Collator("en", { numeric: true });

/** The pairs of states that no set holds both of. @param {string[]} states @param {Set<string>[]} sets @returns {string[][]} */
const neverTogether = (states, sets) =>
  states.flatMap((one, at) =>
    states
      .slice(at + 1)
      .filter((other) => !sets.some((set) => set.has(one) && set.has(other)))
      .map((other) => [one, other]),
  );

/** A line for each state and a column for each set. @param {NonNullable<CheckResult["invariant"]>[number]} step */
function roundItem({ round, sets: listed }) {
  const sets = listed.map((set) => new Set(set));
  const { fields, common, valuesOf } = compared([...new Set(listed.flat())]);
  const states = [...new Set(listed.flat())].sort((a, b) => ORDER.compare(String(valuesOf(a)), String(valuesOf(b))));
  const [shownSets, shownStates] = [sets.slice(0, MOST_SETS), states.slice(0, MOST_STATES)];
  const cut = shownSets.length < sets.length || shownStates.length < states.length;
  /** @type {import("../parts/table.js").Column<string>[]} */
  const columns = [
    ...fields.map((name, at) => ({
      title: name,
      cell: (/** @type {string} */ state) => h("code", { title: state }, valuesOf(state)[at]),
    })),
    ...shownSets.map((set, at) => ({
      title: `set ${at + 1}`,
      look: "member",
      cell: (/** @type {string} */ state) =>
        set.has(state) && h("span", { role: "img", "aria-label": `in set ${at + 1}` }, "●"),
    })),
  ];
  const apart = cut ? null : neverTogether(states, sets);
  /** @param {string} state */
  const brief = (state) => h("code.message", {}, valuesOf(state).join(", "));
  return h(
    "li",
    {},
    h("h3", {}, `Before ${round}`, common.length > 0 && h("small", {}, `in every state, ${common.join(", ")}`)),
    table(columns, shownStates),
    h(
      "p.help",
      {},
      !apart
        ? `This is the beginning of ${count(states.length, "state")} in ${count(sets.length, "set")}. The API has all.`
        : apart.length === 0
          ? sets.length === 1 && states.length > 1 && "All of these can occur together."
          : [
              "Never together: ",
              apart.slice(0, MOST_APART).map(([one, other], at) => [at > 0 && "; ", brief(one), " and ", brief(other)]),
              apart.length > MOST_APART ? `; and ${number(apart.length - MOST_APART)} more pairs.` : ".",
            ],
    ),
  );
}

/** @param {Check} check @param {CheckResult} result */
export function invariantCard(check, { invariant, holds }) {
  if (!invariant?.length) return null;
  const save = () => download(`proof-${check.id}.smt2`, `/checks/${check.id}/proof`);
  const title = "An SMT-LIB script. Any solver must answer unsat to each of its steps";
  return card(
    holds ? "Why it holds" : "The states that can occur",
    holds && action("Download the proof", save, { id: "download-proof", title }),
    h(
      "p.lead",
      {},
      "However many processors there are, the states that they are in before a round all lie in one of its sets. ",
      "No move of the adversary leads out of these sets",
      holds ? ", and none breaks a property on the way." : ".",
    ),
    h("ol.invariant", { id: "invariant" }, invariant.map(roundItem)),
  );
}
