// Draws what one row went through in one round, and the key to those marks.
import { h } from "../lib/dom.js";
import { number } from "../lib/format.js";
import { conclusionWord } from "./words.js";

const COLOURS = 6;

/** The values in a cell with how many hold each, ascending. @param {Cell} cell */
function valuesIn({ groups }) {
  /** @type {Map<number, number>} */
  const holders = new Map();
  groups.forEach((members, { value }) => holders.set(value, (holders.get(value) ?? 0) + members));
  return [...holders].sort(([a], [b]) => a - b);
}

/** The colour of each value held in these rounds, ascending. A small value has its own, and others take the free ones.
 * @param {Round[]} rounds */
export function paletteOf(rounds) {
  const values = [...new Set(rounds.flatMap((round) => round.groups.map((group) => group.value)))].sort(
    (a, b) => a - b,
  );
  const free = [...Array(COLOURS).keys()].filter((slot) => !values.includes(slot));
  return new Map(
    values.map((value) => [
      value,
      `var(--value-${value >= 0 && value < COLOURS ? value : (free.shift() ?? Math.abs(value) % COLOURS)})`,
    ]),
  );
}

/** The colours of the values, each as wide as its share. @param {[number, number][]} values @param {number} size
 * @param {Map<number, string>} palette */
function background(values, size, palette) {
  if (values.length > COLOURS) return "var(--plain-soft)";
  let end = 0;
  const stops = values.map(([value, holders]) => `${palette.get(value)} ${end}% ${(end += (100 * holders) / size)}%`);
  return `linear-gradient(to right, ${stops.join(", ")})`;
}

/** A bar of the shares that are impersonated, offline and well-behaved.
 * @param {Pick<Cell, "online" | "impersonated">} cell @param {number} size */
function shareBar({ online, impersonated }, size) {
  const parts = Object.entries({ impersonated, offline: size - online, behaved: online - impersonated });
  return h(
    "span.shares",
    {},
    parts
      .filter(([, amount]) => amount > 0)
      .map(([state, amount]) => {
        const part = h(`span.${state}`);
        part.style.flexGrow = String(amount);
        return part;
      }),
  );
}

/** @param {Cell} cell @param {number} size of the row @param {string} verb for an output
 * @param {Map<number, string>} palette */
export function cellBox(cell, size, verb, palette) {
  const { online, impersonated, leaders, decided, ones } = cell;
  const values = valuesIn(cell);
  const words = new Set([...cell.groups.keys()].map(conclusionWord));
  const conclusions = new Set([...cell.groups.keys()].map((group) => group.conclusion));
  const [conclusion] = conclusions;
  const text = values.length > 2 ? "many" : values.map(([value]) => value).join("|");
  const state =
    online === 0
      ? "offline"
      : impersonated === size
        ? "impersonated"
        : online === size && impersonated === 0
          ? "behaved"
          : "mixed";
  /** @param {number} amount @param {string} what */
  const some = (amount, what) => amount > 0 && (amount === size ? what : `${what} (${number(amount)})`);
  const told = [
    values.length > 2
      ? `${number(values.length)} values`
      : values.map(([value, holders]) => some(holders, `holds ${value}`)).join(", "),
    some(size - online, "offline"),
    some(impersonated, "impersonated"),
    some(leaders, "leader"),
    some(decided, verb),
    ones !== null && some(size - ones, "coin 0"),
    ones !== null && some(ones, "coin 1"),
    conclusions.size === 1 && conclusion !== null && `concludes ${conclusion}`,
  ]
    .filter(Boolean)
    .join(", ");
  const box = h(
    `div.cell.${state}`,
    { class: decided > 0 ? "decided" : null, title: told, "aria-hidden": "true" },
    h("b", { class: text.length > 3 ? "long" : null }, text),
    h("small", {}, words.size > 1 ? "mixed" : [...words][0]),
    leaders > 0 && h("span.leader", {}, "★"),
    decided > 0 && h("span.decision", {}, "✓"),
    (ones === 0 || ones === size) && h("span.coin", {}, ones > 0 ? 1 : 0),
    state === "mixed" && shareBar(cell, size),
  );
  box.style.setProperty("--fill", background(values, size, palette));
  return { box, told };
}

/** @param {string} verb for an output
 * @param {Record<"elects" | "tosses" | "mixed", boolean>} marks `mixed` if some cells stand for unlike processors
 * @param {Map<number, string>} palette */
export function cellKey(verb, { elects, tosses, mixed }, palette) {
  /** @param {Child} sample @param {string} meaning */
  const entry = (sample, meaning) => h("li", {}, sample, meaning);
  /** @param {[number, string]} entry */
  const holding = ([value, colour]) => {
    const box = h("span.cell", {}, h("b", {}, value));
    box.style.setProperty("--fill", colour);
    return box;
  };
  const shares = shareBar({ online: 2, impersonated: 1 }, 3);
  return h(
    "ul.key",
    {},
    entry([...palette].slice(0, 2).map(holding), "value held after the round"),
    entry(h("span.cell.impersonated"), "impersonated"),
    entry(h("span.cell.offline"), "offline"),
    elects && entry(h("span.cell", {}, h("span.leader", {}, "★")), "someone's leader"),
    tosses && entry(h("span.cell", {}, h("span.coin", {}, 1)), "what its coin shows"),
    entry(h("span.cell.decided", {}, h("span.decision", {}, "✓")), verb),
    mixed && entry(h("span.cell.mixed", {}, shares), "shares: impersonated, offline, well-behaved"),
  );
}
