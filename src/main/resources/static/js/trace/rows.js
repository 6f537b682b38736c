// Sorts processors into the rows of the grid, and counts what each row went through in a round.
import { eachRange } from "./sets.js";

/** Up to this many processors get a row each. More are grouped into at most this many rows. */
const MOST_ROWS = 16;
const MOST_NAMED_RANGES = 4;

/** Splits rows by which of some disjoint sets their members are in. Gives null if that makes too many.
 * @param {Uint8Array} rowOf @param {string[]} sets */
function split(rowOf, sets) {
  if (sets.length > MOST_ROWS) return null;
  const next = new Uint8Array(rowOf.length);
  sets.forEach((set, index) => eachRange(set, (first, last) => next.fill(index + 1, first, last + 1)));
  const numbers = new Int16Array(MOST_ROWS * (MOST_ROWS + 1)).fill(-1);
  let rows = 0;
  for (let processor = 1; processor < rowOf.length; processor++) {
    const pair = next[processor] * MOST_ROWS + rowOf[processor];
    if (numbers[pair] < 0) numbers[pair] = rows++;
    if (rows > MOST_ROWS) return null;
    next[processor] = numbers[pair];
  }
  return next;
}

/** @param {Round} round */
function byValue(round) {
  /** @type {Map<number, string>} */
  const sets = new Map();
  round.groups.forEach(({ value, processors }) =>
    sets.set(value, sets.has(value) ? `${sets.get(value)},${processors}` : processors),
  );
  return [...sets.values()];
}

/**
 * The distinctions between processors, the most telling first. Each is made for all rounds or not at all: under a
 * mobile adversary, rows split by the first rounds' F would say nothing of the later ones.
 * @param {Round[]} rounds @returns {string[][][]}
 */
const distinctions = (rounds) => [
  rounds.map((round) => [round.impersonated]),
  rounds.map((round) => [round.online]),
  rounds.map((round) => round.decisions.map((decision) => decision.processors)),
  rounds.map(byValue),
  rounds.map((round) => round.groups.map((group) => group.processors)),
  rounds.map((round) => [round.tosses ?? ""]),
];

/** @param {number} n @param {Round[]} rounds @returns {Rows} */
export function rowsOf(n, rounds) {
  if (n <= MOST_ROWS)
    return named(
      Uint8Array.from({ length: n + 1 }, (_, processor) => Math.max(0, processor - 1)),
      true,
    );
  /** @type {Uint8Array} */
  let rowOf = new Uint8Array(n + 1);
  /** @param {string[][]} partitions */
  const distinguish = (partitions) => {
    /** @type {Uint8Array | null} */
    let finer = rowOf;
    for (const sets of new Map(partitions.map((each) => [each.join(";"), each])).values()) finer &&= split(finer, sets);
    rowOf = finer ?? rowOf;
    return finer !== null;
  };
  const alike = distinctions(rounds).map(distinguish).every(Boolean);
  if (!alike) distinguish(rounds.slice(0, 1).map(byValue));
  return named(rowOf, alike);
}

/** @param {Uint8Array} rowOf @param {boolean} alike @returns {Rows} */
function named(rowOf, alike) {
  /** @type {{first: number, size: number, ranges: string[]}[]} */
  const rows = [];
  for (let first = 1, last = 1; first < rowOf.length; first = ++last) {
    while (rowOf[last + 1] === rowOf[first]) last++;
    const row = (rows[rowOf[first]] ??= { first, size: 0, ranges: [] });
    row.size += last - first + 1;
    if (row.ranges.length < MOST_NAMED_RANGES) row.ranges.push(first === last ? `${first}` : `${first}-${last}`);
  }
  return { rowOf, alike, list: rows.map((row) => ({ ...row, ranges: row.ranges.join(",") })) };
}

/** One cell for each row. @param {Rows} rows @param {Round} round @returns {Cell[]} */
export function cellsOf({ rowOf, list }, round) {
  /** How many of a set are in each row. @param {string} set */
  const spread = (set) => {
    const counts = new Int32Array(list.length);
    eachRange(set, (first, last) => {
      for (let processor = first; processor <= last; processor++) counts[rowOf[processor]]++;
    });
    return counts;
  };
  const online = spread(round.online);
  const impersonated = spread(round.impersonated);
  const leaders = spread(round.leaders.map((each) => each.leader).join(","));
  const decided = spread(round.decisions.map((each) => each.processors).join(","));
  const ones = round.tosses == null ? null : spread(round.tosses);
  /** @type {Cell[]} */
  const cells = list.map((_, row) => ({
    online: online[row],
    impersonated: impersonated[row],
    leaders: leaders[row],
    decided: decided[row],
    ones: ones && ones[row],
    groups: new Map(),
  }));
  for (const group of round.groups) {
    spread(group.processors).forEach((members, row) => members > 0 && cells[row].groups.set(group, members));
  }
  return cells;
}
