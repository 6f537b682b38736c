// Groups the terms on which results hold. The service words them, and they go wherever a result does.
import { h } from "../lib/dom.js";
import { badge, callout } from "./badges.js";

const WARNING = { tone: "warn", symbol: "!" };

/** @param {Term[]} terms @param {string} path */
export const termAt = (terms, path) => terms.find((term) => term.path === path);

/** The field of a path, such as `corruption` for `corruption.count`. @param {string} path */
export const fieldOf = (path) => path.split(".")[0];

/** @param {Term[]} terms @param {Term["standing"]} standing */
const standing = (terms, standing) => terms.filter((term) => term.standing === standing);

/** What was chosen, as marks for a list or a heading. What voids the protocol's promise stands out.
 * @param {Term[]} terms @param {Term[] | null} [varied] what a title has said already @returns {Child[]} */
export const termMarks = (terms, varied) => [
  ...standing(terms, "voiding").map(({ words }) => badge(WARNING, words)),
  ...standing(terms, "chosen")
    .filter(({ path }) => !termAt(varied ?? [], path))
    .map(({ words }) => h("span.term", {}, words)),
];

export const importMark = () => badge({ tone: "info", symbol: "⇣" }, "import");

/** What sets a row apart from the others of its sweep. @param {{variedTerms?: Term[] | null}} row */
export const variedInWords = ({ variedTerms }) => (variedTerms ?? []).map(({ words }) => words).join(", ");

/** Says what a weakening does, so that a broken property is not laid at the protocol's door. @param {Term[]} terms */
export function weakeningCallout(terms) {
  const effect = termAt(terms, "weaken")?.effect;
  return (
    effect && callout(WARNING, "The model was weakened on purpose, so the protocol's promises do not apply.", effect)
  );
}

/** The terms of some rows by their path, in an order that does not depend on that of the rows.
 * @param {Term[][]} rows @returns {Map<string, Term[]>} */
export function byPath(rows) {
  /** @type {Map<string, number>} */
  const places = new Map();
  rows.forEach((terms) => terms.forEach(({ path }, at) => places.set(path, Math.max(at, places.get(path) ?? 0))));
  const groups = d3.group(rows.flat(), (/** @type {Term} */ term) => term.path);
  return new Map([...groups].sort(([a], [b]) => d3.ascending(places.get(a), places.get(b)) || d3.ascending(a, b)));
}

/** What no row contradicts. A row may have no use for a field, but a setting that only some of a field's types have is
 * not shared. What voids a promise is told even if it does so only in some rows.
 * @param {Term[][]} rows @returns {(Term & {proviso: string})[]} */
export function sharedBy(rows) {
  const groups = byPath(rows);
  return [...groups].flatMap(([path, terms]) => {
    const voiding = d3.sort(standing(terms, "voiding"), (/** @type {Term} */ term) => term.words);
    if (voiding.length > 0) {
      return [...d3.group(voiding, (/** @type {Term} */ term) => term.words).values()].map((same) => ({
        ...same[0],
        proviso: same.length < rows.length ? " in some rows" : "",
      }));
    }
    const agree = terms.every(({ value }) => value === terms[0].value);
    const told = terms.find((term) => term.standing !== "usual");
    if (!agree || !told || terms.length < (groups.get(fieldOf(path))?.length ?? 0)) return [];
    return [{ ...told, proviso: terms.length < rows.length ? " where it applies" : "" }];
  });
}

/** Each shared field with its settings, as in "corruption static (count 10)". @param {Term[][]} rows */
export function sharedInWords(rows) {
  const shared = sharedBy(rows);
  /** @param {Term} term */
  const isSetting = ({ path }) => path !== fieldOf(path) && Boolean(termAt(shared, fieldOf(path)));
  return shared
    .filter((term) => !isSetting(term))
    .map(({ path, words, proviso }) => {
      const own = shared.filter((term) => isSetting(term) && fieldOf(term.path) === path);
      const settings = own.map((term) => `${term.path.slice(path.length + 1)} ${term.value}`).join(", ");
      return words + (settings && ` (${settings})`) + proviso;
    });
}

/** The foot of a figure of one experiment or check. @param {Term[]} terms */
export const figureTerms = (terms) => sharedInWords([terms]).join("; ");
