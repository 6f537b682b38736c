// Reads processor sets, which the API writes as ranges such as "1-3,7".
import { number } from "../lib/format.js";

/** Calls `visit` with the first and last processor of each range.
 * @param {string} set @param {(first: number, last: number) => void} visit */
export function eachRange(set, visit) {
  let [first, value] = [0, 0];
  for (let index = 0; index <= set.length && set; index++) {
    const character = set[index] ?? ",";
    if (character === "-") [first, value] = [value, 0];
    else if (character !== ",") value = 10 * value + Number(character);
    else {
      visit(first || value, value);
      [first, value] = [0, 0];
    }
  }
}

/** @param {string} set */
export function sizeOf(set) {
  let size = 0;
  eachRange(set, (first, last) => (size += last - first + 1));
  return size;
}

/** @param {string} set @param {number} processor */
export function contains(set, processor) {
  let found = false;
  eachRange(set, (first, last) => (found ||= first <= processor && processor <= last));
  return found;
}

/** The first few ranges of a set. @param {string} set @param {number} most */
export function brief(set, most = 4) {
  const ranges = set.split(",", most + 1);
  return ranges.slice(0, most).join(", ").replaceAll("-", "–") + (ranges.length > most ? ", …" : "");
}

/** The same, with the size if that cannot be seen from it. @param {string} set */
export function describe(set) {
  const text = brief(set) || "nobody";
  return text.endsWith("…") ? `${text} (${number(sizeOf(set))}\u00a0in\u00a0all)` : text;
}
