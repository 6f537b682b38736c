// The terms on which a result holds: what was weakened, fixed or set. They go wherever the result does.
import { get } from "../lib/api.js";
import { withoutDerivedDefaults } from "../lib/defaults.js";
import { h } from "../lib/dom.js";
import { rowOf } from "../lib/kinds.js";
import { termsOf } from "../lib/protocols.js";
import { badge, callout } from "./badges.js";
import { LABELS } from "./labels.js";
import { inWords } from "./spec.js";

/** What says how much was run, or is named beside every result anyway. */
const UNTOLD = [...LABELS, "algorithm", "n", "everyN", "trials", "precision", "seed", "maxRounds", "adversary"];

/** The paper's own setting, which needs no mention. @type {Record<string, string>} */
const USUAL = {
  inputs: "split",
  participation: "constant",
  corruption: "static",
  leaders: "coin (probability 0.5)",
  coins: "random",
  extraction: "all-values",
  values: "2",
};

/** Settings whose defaults follow other paths, so that rows may differ in them when those are varied. */
const DERIVED = {
  "corruption.count": ["n", "algorithm", "weaken", "corruption.below"],
  "corruption.below": ["algorithm"],
  "participation.max": ["n"],
  "participation.size": ["n"],
  conciliatorRounds: ["n", "algorithm", "weaken", "corruption", "corruption.count", "corruption.below"],
  constants: ["algorithm"],
  model: ["weaken"],
  weaken: ["below"],
};

/** @type {Record<string, string>} */
const WEAKENINGS = {
  "no-simulation": "each simulated round is one plain round, in which the impersonated can equivocate",
  "stolen-keys": "the impersonated can sign for earlier rounds",
  "no-majority": "the impersonated need not be a minority",
};

/** A field of a spec as one term, or as one for each constant. @param {string} field @param {Json} value @returns {string[]} */
function told(field, value) {
  if (value == null) return [];
  if (field === "constants") return Object.entries(value).map(([name, each]) => `${name} = ${each}`);
  if (field === "weaken") return value.length > 0 ? [`weakened: ${value.join(", ")}`] : [];
  if (field === "impersonated") return [`fixed sets, ${value} impersonated`];
  if (field === "below") return [`impersonated share below ${value}`];
  if (typeof value !== "object") return [`${field}${typeof value === "number" ? " =" : ""} ${value}`];
  // A list of rounds or processors is too long to name, and would tell a trace's future.
  return [`${field} ${inWords(Object.fromEntries(Object.entries(value).filter(([, each]) => !Array.isArray(each))))}`];
}

/** @param {Json} spec @param {Protocol[]} protocols @returns {string | null} the share, if the protocol is not made for it */
function overreach(spec, protocols) {
  const resilience = protocols.find(({ name }) => name === spec.algorithm)?.resilience;
  const below = spec.below ?? spec.corruption?.below;
  if (!below || !resilience) return null;
  const [given, limit] = [below, resilience].map((share) => termsOf(String(share)));
  return given.part * limit.whole > limit.part * given.whole ? resilience : null;
}

/** Where a spec departs from the protocol's own setting. @param {Json} spec @param {Protocol[]} protocols */
function departures(spec, protocols) {
  /** @type {Record<string, string>} */
  const usual = { ...USUAL, ...("values" in spec ? {} : { model: "iiab" }) };
  return Object.entries(withoutDerivedDefaults(spec, protocols))
    .filter(
      ([field, value]) =>
        value !== null && !UNTOLD.includes(field) && field !== "weaken" && inWords(value) !== usual[field],
    )
    .flatMap(([field, value]) => told(field, value));
}

/** The departures as marks for a list or a heading. What voids the protocol's promise stands out.
 * @param {Json} spec null for one too long to be listed @param {Protocol[]} protocols @returns {Child[]} */
export function termMarks(spec, protocols) {
  if (!spec) return [];
  const resilience = overreach(spec, protocols);
  const voiding = [...told("weaken", spec.weaken), ...(resilience ? [`beyond its resilience of ${resilience}`] : [])];
  return [
    ...voiding.map((text) => badge({ tone: "warn", symbol: "!" }, text)),
    ...departures(spec, protocols).map((text) => h("span.term", {}, text)),
  ];
}

/** Says what a weakening does, so that a broken property is not laid at the protocol's door. @param {Json} spec */
export function weakeningCallout(spec) {
  /** @type {string[]} */
  const weakened = spec?.weaken ?? [];
  return (
    weakened.length > 0 &&
    callout(
      { tone: "warn", symbol: "!" },
      "The model was weakened on purpose, so the protocol's promises do not apply.",
      weakened.map((name) => h("div", {}, h("code", {}, name), WEAKENINGS[name] && `: ${WEAKENINGS[name]}.`)),
    )
  );
}

/** The foot of a figure: it always names the protocol, the adversary and the schedule.
 * @param {Json} spec what the figure's rows share @param {Protocol[]} protocols */
export function figureTerms(spec, protocols) {
  const isCheck = "values" in spec;
  const always = isCheck ? ["values", "leaders", "model"] : ["adversary", "participation", "corruption", "leaders"];
  const rest = { ...spec, ...Object.fromEntries(always.map((field) => [field, null])) };
  return [
    spec.algorithm,
    spec.everyN ? "every n" : told("n", spec.n),
    isCheck && (spec.impersonated === undefined ? "every adversary and schedule" : "every adversary"),
    always.map((field) => told(field, spec[field])),
    told("weaken", spec.weaken),
    departures(rest, protocols),
  ]
    .flat(2)
    .filter(Boolean)
    .join("; ");
}

/** What some rows have in common: the spec of one, without all in which they may differ.
 * @param {Row} row @param {string[]} differing @param {Json} base what was set for all of them @param {AbortSignal} signal */
export async function sharedSpec(row, differing, base, signal) {
  const { spec } = await get(row.path, signal);
  /** @param {string} path @returns {Json} */
  const inBase = (path) => path.split(".").reduce((within, name) => within?.[name], base);
  const derived = Object.entries(DERIVED)
    .filter(([path, causes]) => inBase(path) == null && causes.some((cause) => differing.includes(cause)))
    .map(([path]) => path);
  for (const path of [...differing, ...derived]) {
    const [field, setting] = path.replace(/\.type$/, "").split(".");
    // The field stays, since a check is told from an experiment by its fields.
    if (!setting && (field in spec || field === "impersonated")) spec[field] = null;
    else delete spec[field]?.[setting];
  }
  return spec;
}

/** The terms of a sweep in a list, which the list's own entry lacks.
 * @param {string} path @param {Protocol[]} protocols @param {AbortSignal} signal */
export async function sweepMarks(path, protocols, signal) {
  /** @type {Batch} */
  const { rows, varied, unequal = [], request } = await get(`${path}?limit=1`, signal);
  if (!rows?.length) return [];
  return termMarks(await sharedSpec(rowOf(rows[0]), [...varied, ...unequal], request?.base, signal), protocols);
}

export const importMark = () => badge({ tone: "info", symbol: "⇣" }, "import");
