// The outline of a proof for every n: before each round, which states can occur together.
import { h } from "../lib/dom.js";
import { download } from "../lib/download.js";
import { count } from "../lib/format.js";
import { action } from "../parts/actions.js";
import { card } from "../parts/layout.js";
import { table } from "../parts/table.js";
import { compared, isDone } from "./states.js";

const MOST_SETS = 24;
const MOST_STATES = 60;
const MOST_APART = 6;
const ORDER = new Intl.Collator("en", { numeric: true });

/** The pairs of values that no set has both of. @param {Set<string>[]} sets the values of one field in each */
function neverTogether(sets) {
  const values = [...new Set(sets.flatMap((set) => [...set]))].sort(ORDER.compare);
  return values.flatMap((one, at) =>
    values
      .slice(at + 1)
      .filter((other) => !sets.some((set) => set.has(one) && set.has(other)))
      .map((other) => [one, other]),
  );
}

/** What the sets rule out, field by field. @param {string[][]} sets @param {ReturnType<typeof compared>} states */
function readings(sets, { fields, valuesOf }) {
  /** @param {string[][]} some @param {number} field */
  const values = (some, field) => some.map((set) => new Set(set.map((state) => valuesOf(state)[field])));
  /** @param {string} text */
  const code = (text) => h("code.message", {}, text);
  const decided = sets.filter((set) => set.some(isDone));
  const agreed = fields.filter((_, at) => decided.length > 0 && values(decided, at).every((set) => set.size === 1));
  return [
    fields.map((name, at) => {
      const apart = neverTogether(values(sets, at));
      return (
        apart.length > 0 &&
        h(
          "p.reading",
          {},
          `Never together as ${name}: `,
          apart.slice(0, MOST_APART).map(([one, other], place) => [place > 0 && "; ", code(one), " and ", code(other)]),
          apart.length > MOST_APART ? `; and ${count(apart.length - MOST_APART, "more pair")}.` : ".",
        )
      );
    }),
    agreed.length > 0 &&
      h(
        "p.reading",
        {},
        `Once a processor has its output, all have the same ${new Intl.ListFormat("en").format(agreed)}.`,
      ),
  ];
}

/** A line for each state and a column for each set. @param {NonNullable<CheckResult["invariant"]>[number]} step */
function roundItem({ round, sets }) {
  const texts = [...new Set(sets.flat())];
  const states = compared(texts);
  const { fields, common, valuesOf } = states;
  texts.sort(
    (a, b) => Number(isDone(a)) - Number(isDone(b)) || ORDER.compare(String(valuesOf(a)), String(valuesOf(b))),
  );
  /** @type {import("../parts/table.js").Column<string>[]} */
  const columns = [
    ...fields.map((name, at) => ({
      title: name,
      cell: (/** @type {string} */ state) => h("code", { title: state }, valuesOf(state)[at]),
    })),
    ...(texts.some(isDone)
      ? [{ title: "has output", cell: (/** @type {string} */ state) => isDone(state) && "yes" }]
      : []),
    ...sets.slice(0, MOST_SETS).map((set, at) => ({
      title: `set ${at + 1}`,
      look: "member",
      cell: (/** @type {string} */ state) =>
        set.includes(state) && h("span", { role: "img", "aria-label": `in set ${at + 1}` }, "●"),
    })),
  ];
  return h(
    "li",
    {},
    h(
      "h3",
      {},
      `Before the round “${round}”`,
      common.length > 0 && h("small", {}, `in every state, ${common.join(", ")}`),
    ),
    readings(sets, states),
    table(columns, texts.slice(0, MOST_STATES)),
    (sets.length > MOST_SETS || texts.length > MOST_STATES) &&
      h(
        "p.help",
        {},
        `This is the beginning of ${count(texts.length, "state")} in ${count(sets.length, "set")}. The API has all.`,
      ),
  );
}

/** @param {Check} check @param {CheckResult} result */
export function invariantCard(check, { invariant, holds }) {
  if (!invariant?.length) return null;
  const save = () => download(`check-${check.id}.smt2`, `/checks/${check.id}/proof`);
  const title = "An SMT-LIB script. Any solver must answer unsat";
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
