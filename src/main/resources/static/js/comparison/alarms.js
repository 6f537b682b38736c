// What must not be missed among the rows of a study.
import { h } from "../lib/dom.js";
import { count, number, shorten } from "../lib/format.js";
import { KINDS } from "../lib/kinds.js";
import { callout, warningsOf } from "../parts/badges.js";
import { variedInWords } from "../parts/terms.js";
import { isBroken } from "./marks.js";
import { nameOfRow } from "./parameters.js";

const MOST_WARNINGS = 3;
const MOST_NAMED = 3;
const BAD = { tone: "bad", symbol: "✗" };

/** What can go wrong with a row, by its name in the address. @type {Record<string, {told: string, befell(row: Row): boolean}>} */
export const TROUBLES = {
  broken: { told: "broke a property", befell: isBroken },
  exceeds: { told: "exceeded the bound", befell: (row) => row.result?.theory.verdict === "exceeds" },
  failed: { told: "failed", befell: (row) => row.status === "failed" },
};

/** Each leads to the first few of its rows, and to all of them in the table.
 * @param {Study} study @param {(trouble: string) => void} list */
export const troubles = ({ of, rows: all, picked }, list) =>
  Object.entries(TROUBLES).map(([name, { told, befell }]) => {
    const rows = all.filter(befell);
    /** @param {Row} row */
    const title = (row) => shorten((!picked && variedInWords(row)) || nameOfRow(row), 120);
    return (
      rows.length > 0 &&
      callout(
        BAD,
        `${count(rows.length, KINDS[of].one)} ${told}. `,
        rows.slice(0, MOST_NAMED).map((row) => h("div", {}, h("a", { href: `#${row.path}` }, title(row)))),
        rows[0].error && h("div", {}, rows[0].error),
        h("button.link", { id: `list-${name}`, onclick: () => list(name) }, "Show only these in the table"),
      )
    );
  });

/** The study's own warnings, and then each of its rows' once, since they mostly share theirs. @param {Study} study */
export function warnings({ rows, warnings: own }) {
  const texts = [...new Set(rows.flatMap((row) => row.warnings ?? []))];
  const more = texts.length - MOST_WARNINGS;
  return [
    own.length > 0 &&
      callout(
        { tone: "warn", symbol: "≠" },
        "The rows are not on equal terms.",
        own.map((text) => h("div", {}, text)),
      ),
    warningsOf(texts.slice(0, MOST_WARNINGS)),
    more > 0 && h("p.help", {}, `The rows' own pages have ${count(more, "more warning")}.`),
  ];
}

/** How far an imported batch agrees with its bundle. @param {Row[]} rows @param {number} size of the whole batch */
export function reproduction(rows, size) {
  if (!rows.some((row) => "reproduced" in row)) return null;
  const [same, other] = [true, false].map((verdict) => rows.filter((row) => row.reproduced === verdict));
  const tally = `${number(same.length)} of ${count(size, "row")} reproduced the bundle's results.`;
  if (other.length > 0) {
    const first = other[0].discrepancies?.join("; ");
    return callout(BAD, `${count(other.length, "row")} did not reproduce.`, tally, first && ` In the first: ${first}.`);
  }
  if (same.length === size) return callout({ tone: "good", symbol: "✓" }, "Every row reproduced.", tally);
  return callout({ tone: "plain", symbol: "?" }, "Not every row has been compared with the bundle.", tally);
}
