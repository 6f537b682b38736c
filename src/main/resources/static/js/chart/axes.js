// Linear, logarithmic and category axes. The labelled ticks are evenly spaced, unless they are fractions.
import { LINE_HEIGHT, numeral, OVERHANG, textWidth, widest, words, wrap } from "./text.js";

const MOST_OWN_TICKS = 12;
const LABEL_GAP = 10;
const LONGEST_LABEL = 130;
const MOST_LEVEL_LINES = 4;
const SLANT = 40;

/** A value with more digits than this, such as a third, gets no tick of its own. */
const MOST_DIGITS = 7;

/** The least room for a label that stands upright. */
const NARROWEST_COLUMN = 13;

/** An upright axis grows to give this many names their room. Of more, only some are written. */
const MOST_STACKED_NAMES = 40;

/** Keeps the outermost markers off the ends of an axis. */
const INSET = 12;

/** The room under a logarithmic axis for its zero. */
const ZERO_ROOM = 24;

/** @param {number[]} places */
const isEven = (places) =>
  d3.pairs(places).every((/** @type {number[]} */ [a, b]) => Math.abs((b - a) / (places[1] - places[0]) - 1) < 1e-6);

/** The distance that ticks with such labels need. @param {string[]} labels @param {boolean} across */
const needed = (labels, across) => (across ? widest(labels) + LABEL_GAP : LINE_HEIGHT + 3);

/** @param {Tick[]} ticks @param {boolean} across */
const fit = (ticks, across) =>
  ticks.length < 2 ||
  Math.abs(ticks[1].at - ticks[0].at) >=
    needed(
      ticks.map(({ lines, power = "" }) => lines[0] + power),
      across,
    );

/** @param {number[]} values @param {(value: number) => number} at @returns {Tick[]} */
function numberTicks(values, at) {
  const labels = values.map(numeral);
  const places = Math.max(...labels.map((label) => /\.(\d+)$/.exec(label)?.[1].length ?? 0));
  const aligned = places > 0 && isEven(values) && !labels.some((label) => label.includes("e"));
  return values.map((value, index) => ({
    at: at(value),
    lines: [aligned ? value.toFixed(places).replace("-", "−") : labels[index]],
  }));
}

/** The data's own values as ticks, if they are few, evenly spaced, and fit. @param {number[]} own
 * @param {(value: number) => number} at */
function ownTicks(own, at) {
  if (own.length === 0 || own.length > MOST_OWN_TICKS || !isEven(own.map(at))) return undefined;
  if (own.some((value) => numeral(value) !== numeral(Number(value.toPrecision(MOST_DIGITS))))) return undefined;
  const everyOther = own.length > 4 ? [own.filter((_, index) => index % 2 === 0)] : [];
  return [own, ...everyOther].map((values) => numberTicks(values, at)).find((ticks) => fit(ticks, true));
}

/** @param {number} from @param {number} to @param {number} most the last value @param {boolean} flush at the start */
const inset = (from, to, most, flush) => [
  from + (flush ? 0 : INSET),
  to - Math.max(INSET, textWidth(numeral(Number(most.toPrecision(4)))) / 2 - 2),
];

/** Upward, it is widened to end on ticks. `own` holds the values of the data, ascending.
 * @param {string} title @param {number[]} extent
 * @param {{own?: number[], whole?: boolean, flush?: boolean}} options @returns {Axis} */
export const linearAxis = (title, [least, most], { own = [], whole = false, flush = false } = {}) => ({
  title,
  place(from, to) {
    const across = from < to;
    const scale = d3.scaleLinear([least, most], across ? inset(from, to, most, flush) : [from, to]);
    let wanted = across ? Math.max(3, Math.min(10, (to - from) / 55)) : Math.max(4, Math.min(6, (from - to) / 30));
    if (!across) scale.nice(wanted);
    /** @param {number} count */
    const round = (count) =>
      numberTicks(
        scale.ticks(count).filter((/** @type {number} */ value) => !whole || Number.isInteger(value)),
        scale,
      );
    while (wanted > 2 && !fit(round(wanted), across)) wanted--;
    return { at: scale, ticks: ownTicks(own, scale) ?? round(wanted) };
  },
});

/** It is widened to hold two powers of ten. With `zero`, that has a place beneath.
 * @param {string} title @param {number[]} extent @param {{own?: number[], zero?: boolean}} options @returns {Axis} */
export const logAxis = (title, [least, most], { own = [], zero = false } = {}) => ({
  title,
  place(from, to) {
    const across = from < to;
    const range = across ? inset(from, to, most, false) : [from - (zero ? ZERO_ROOM : 0), to];
    const plain = d3.scaleLog([least, most], range);
    const exact = ownTicks(own, plain);
    if (exact) return { at: plain, ticks: exact };

    const [low, high] = twoDecades([least, most]).map(Math.log10);
    const byPower = d3.scaleLinear([low, high], range);
    /** @param {number} value */
    const at = (value) => (zero && value === 0 ? from - 5 : byPower(Math.max(low, Math.log10(value))));
    /** @type {number[]} */
    const powers = d3.range(Math.ceil(low - 1e-9), high + 1e-9);
    const written = powers.every((power) => power >= -2 && power <= 4);
    /** @param {number} stride @returns {Tick[]} */
    const every = (stride) =>
      powers
        .filter((power) => power % stride === 0)
        .map((power) => ({
          at: byPower(power),
          ...(written ? { lines: [numeral(10 ** power)] } : { lines: ["10"], power: numeral(power) }),
        }));
    let stride = 1;
    while (!fit(every(stride), across)) stride++;
    const fine = byPower(0) - byPower(1);
    const minor = d3
      .cross(d3.range(Math.floor(low), high), Math.abs(fine) > 30 ? d3.range(1, 10) : [1])
      .map((/** @type {number[]} */ [power, digit]) => power + Math.log10(digit))
      .filter((/** @type {number} */ power) => power >= low && power <= high)
      .map(byPower);
    if (!zero) return { at, ticks: every(stride), minor };
    return { at, ticks: [{ at: at(0), lines: ["0"] }, ...every(stride)], minor, breakAt: from - ZERO_ROOM / 2 - 2 };
  },
});

/** Widens an extent as little as it takes to hold two powers of ten. @param {number[]} extent */
export function twoDecades([least, most]) {
  const [low, high] = [Math.log10(least), Math.log10(most)];
  const [first, last] = [Math.ceil(low - 1e-9), Math.floor(high + 1e-9)];
  if (first < last) return [least, most];
  if (first > last) return [10 ** last, 10 ** first];
  return low - (first - 1) < last + 1 - high ? [10 ** (first - 1), most] : [least, 10 ** (last + 1)];
}

/** Labels a numeric axis by its data's own fractions: the simplest first, and then all that still find room.
 * @param {Axis} axis @param {Map<string, number>} values by how they are written @returns {Axis} */
export function withFractions(axis, values) {
  if (![...values.keys()].some((label) => label.includes("/"))) return axis;
  const simplest = d3.sort(values.keys(), (/** @type {string} */ label) => Number(label.split("/")[1] ?? 1));
  return {
    ...axis,
    place(from, to) {
      const { at, breakAt } = axis.place(from, to);
      /** @type {Tick[]} */
      const ticks = [];
      for (const label of simplest) {
        const tick = { at: at(values.get(label)), lines: [label] };
        if (ticks.every((other) => fit([tick, other], from < to))) ticks.push(tick);
      }
      return { at, breakAt, ticks: ticks.sort((a, b) => (a.at - b.at) * (to - from)) };
    },
  };
}

/** Adds places at the end of a numeric axis across, for what has a name and no number.
 * @param {Axis} axis @param {string[]} names @returns {Axis} */
export const withNames = (axis, names) => ({
  ...axis,
  place(from, to) {
    const room = Math.min(widest(names) + 2 * LABEL_GAP, (to - from) / 2 / names.length);
    const start = to - names.length * room;
    const numbers = axis.place(from, start);
    /** @param {number | string} value */
    const at = (value) => (typeof value === "number" ? numbers.at(value) : start + (names.indexOf(value) + 0.5) * room);
    const ticks = [...numbers.ticks, ...names.map((name) => ({ at: at(name), lines: wrap(name, room - 4) }))];
    return { ...numbers, at, ticks, step: room, breakAt: names.length > 0 ? start : undefined };
  },
});

/** Each label has equal room. Where they do not fit, they are wrapped or turned, and only then thinned.
 * @param {string} title @param {string[]} labels @param {number} numbers how many of the first are numbers
 * @param {(label: string) => string} written what stands for a label @returns {Axis} */
export function categoryAxis(title, labels, numbers = 0, written = (label) => label) {
  const names = new Set(labels.slice(numbers));
  const stacked = () => LINE_HEIGHT * mostLines(labels.map(written), LONGEST_LABEL) + 3;
  /** A name after numbers cannot be guessed from them, so it always stays. @param {number} stride */
  function spaced(stride) {
    if (numbers === 0 || numbers === labels.length || stride <= 1) return thinned(labels, stride);
    return [...thinned(labels.slice(0, Math.max(1, numbers + 1 - Math.ceil(stride))), stride), ...names];
  }
  return {
    title,
    renamed: (rename) => categoryAxis(title, labels, numbers, (label) => (names.has(label) ? rename(label) : label)),
    names: [...names],
    leastHeight: () => (numbers > MOST_STACKED_NAMES ? 0 : Math.min(MOST_STACKED_NAMES, labels.length) * stacked()),
    place(from, to) {
      const at = d3.scalePoint(labels, [from, to]).padding(0.5);
      const step = Math.abs(to - from) / labels.length;
      /** @param {string[]} some @param {number} room */
      const ticks = (some, room) => some.map((label) => ({ at: at(label), lines: wrap(written(label), room) }));
      if (from > to) return { at, step, ticks: ticks(spaced(stacked() / step - 1e-9), LONGEST_LABEL) };
      if (labels.every((label) => standsLevel(written(label), step - 6)))
        return { at, step, ticks: ticks(labels, step - 6) };
      if (numbers === labels.length && step < NARROWEST_COLUMN)
        return { at, step, ticks: ticks(spaced(needed(labels, true) / step), Infinity) };

      const some = spaced(NARROWEST_COLUMN / step);
      // A slanted label runs down to the left, and must not leave the figure there.
      const slants = some.every((label) => textWidth(written(label)) <= Math.min(LONGEST_LABEL, 1.25 * at(label) - 10));
      if (slants && step >= needed([], false)) return { at, step, ticks: ticks(some, Infinity), slant: SLANT };
      const lines = Math.max(1, Math.floor((step - 3) / LINE_HEIGHT));
      let room = LONGEST_LABEL;
      while (mostLines(some.map(written), room) > lines) room *= 1.15;
      return { at, step, ticks: ticks(some, room), slant: 90 };
    },
  };
}

/** @param {string[]} texts @param {number} room @returns {number} */
const mostLines = (texts, room) => d3.max(texts, (/** @type {string} */ text) => wrap(text, room).length);

/** @param {string} label @param {number} room */
const standsLevel = (label, room) =>
  room > 6 &&
  widest(words(label).map((word) => word.trim())) <= room + OVERHANG &&
  (room > LONGEST_LABEL || wrap(label, room).length <= MOST_LEVEL_LINES);

/** Every so many labels, at the stride and from the start that give the roundest.
 * @param {string[]} labels @param {number} least stride @returns {string[]} */
function thinned(labels, least) {
  if (least <= 1) return labels;
  const unit = 10 ** Math.floor(Math.log10(least));
  const choices = [1, 2, 2.5, 4, 5, 10, 20, 25]
    .map((factor) => factor * unit)
    .filter((stride) => Number.isInteger(stride) && stride >= least)
    .filter((stride, at) => at === 0 || (stride < 3 * least && labels.length >= 4 * stride))
    .flatMap((stride) => [...d3.group(labels.keys(), (/** @type {number} */ at) => at % stride).values()])
    .map((places) => places.map((/** @type {number} */ at) => labels[at]));
  /** Nothing is rounder than one digit, and the first of equals has the most ticks. @param {string} label */
  const digits = (label) => Math.max(1, label.replace(/^[0.]+|0+$/g, "").length - (/50*$/.test(label) ? 0.75 : 0));
  return d3.least(choices, (/** @type {string[]} */ each) => Math.round(2 * d3.mean(each, digits)));
}
