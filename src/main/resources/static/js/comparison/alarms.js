// What must not be missed among the rows of a study.
import { h } from "../lib/dom.js";
import { count, number } from "../lib/format.js";
import { callout, warningsOf } from "../parts/badges.js";
import { sampleOf } from "./measures.js";

const MOST_WARNINGS = 3;
const BAD = { tone: "bad", symbol: "✗" };

/** @param {Row[]} rows */
export function troubles(rows) {
  /** @type {[number, string][]} */
  const counted = [
    [rows.filter((row) => sampleOf(row)?.violations).length, "broke a property"],
    [rows.filter((row) => row.result?.theory.verdict === "exceeds").length, "exceeded the bound"],
    [rows.filter((row) => row.status === "failed").length, "failed"],
  ];
  const told = counted
    .filter(([amount]) => amount > 0)
    .map(([amount, what]) => `${count(amount, "experiment")} ${what}.`);
  return told.length > 0 && callout(BAD, told.join(" "), rows.find((row) => row.error)?.error);
}

/** Each warning once, since rows mostly share theirs. @param {Row[]} rows */
export function warnings(rows) {
  const texts = [...new Set(rows.flatMap((row) => row.warnings))];
  const more = texts.length - MOST_WARNINGS;
  return [
    warningsOf(texts.slice(0, MOST_WARNINGS)),
    more > 0 && h("p.help", {}, `The rows' own pages have ${count(more, "more warning")}.`),
  ];
}

/** How far an imported batch agrees with its bundle. @param {Row[]} rows @param {number} size of the whole batch */
export function reproduction(rows, size) {
  if (!rows.some((row) => "reproduced" in row)) return null;
  const [same, other] = [true, false].map((verdict) => rows.filter((row) => row.reproduced === verdict));
  const tally = `${number(same.length)} of ${count(size, "row")} reproduced the bundle's digest and figures.`;
  if (other.length > 0) {
    const first = other[0].discrepancies?.join("; ");
    return callout(BAD, `${count(other.length, "row")} did not reproduce.`, tally, first && ` In the first: ${first}.`);
  }
  if (same.length === size) return callout({ tone: "good", symbol: "✓" }, "Every row reproduced.", tally);
  return callout({ tone: "plain", symbol: "?" }, "Not every row has been compared with the bundle.", tally);
}
