// Reads whole numbers from text that was pasted from a spreadsheet. Where the text can be read in several ways, the
// reader chooses; and whatever is skipped or interpreted is told.
import { count, number, shorten } from "../lib/format.js";

/** @typedef {{cell: string, place: string}} Item */
/** @typedef {{label: string, items: Item[], notes: string[], fault?: string, likely?: boolean}} Reading */
/** @typedef {{values: number[], notes: string[], fault: string | null, options: string[], chosen: string}} Column */

const NUMERIC = /^[-+−]?\d[\d.,'’_\s]*(e[-+]?\d+)?%?$/i;
const DATE = /^\d{1,4}([-/.])\d{1,2}\1\d{1,4}\b/;
const MISSING = /^(#.*[!?]|#?n\/?a|#n\/?[dv]|err:\d+|nan|null|none|[-–—?])$/i;
const TOTAL = /^(grand )?(total|sum|average|mean)\b/i;
const WHOLE = /^(\d+)(?:[.,](?:00?|0{4,}))?$/;
const GROUPED = /^([1-9]\d{0,2}([,.'’_\s])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,]0+)?$/;

/** @param {string} cell */
const isNumeric = (cell) => NUMERIC.test(cell) && !DATE.test(cell);

/** @param {string} text */
const quoted = (text) => `“${shorten(text, 40)}”`;

/** @param {string[]} row */
const isBlank = (row) => row.every((cell) => cell === "");

/** @param {string[]} row @param {string[]} next */
function isHeader(row, next = []) {
  const isWord = (/** @type {string} */ cell) => /\p{L}/u.test(cell) && !MISSING.test(cell) && !/^\d\S*$/.test(cell);
  const isData = (/** @type {string} */ cell) => isNumeric(cell) || DATE.test(cell);
  // A line such as "Mon #N/A", or "Mon" and a gap, is an entry whose number is missing.
  const isGap = (/** @type {string} */ cell, /** @type {number} */ index) =>
    MISSING.test(cell) || (cell === "" && isNumeric(next[index] ?? "") && next.some(isWord));
  if (!row.some(isData)) return isBlank(row) || (row.some(isWord) && !row.some(isGap));
  // A column's title may be a number, such as a year, but then that of the dates beside it is not a date.
  return row.some((cell, index) => isWord(cell) && DATE.test(next[index] ?? ""));
}

/** One reading for each column that has numbers. @param {string[][]} rows @returns {Reading[]} */
function columnsOf(rows) {
  const first = rows.findIndex((row, index) => !isHeader(row, rows[index + 1]));
  if (first < 0) return [];
  const headers = rows.slice(0, first).filter((row) => !isBlank(row));
  const data = rows.slice(first, rows.findLastIndex((row) => !isBlank(row)) + 1);
  /** @type {number} */
  const width = d3.max(data, (/** @type {string[]} */ row) => row.length);
  const notes = headers.slice(0, 3).map((row) => `${quoted(row.join(" ").trim())} is a header, and was left out.`);
  const [start, end] = [data[0], data[data.length - 1]].map((row) => row.find((cell) => /^\d{4}-\d\d-/.test(cell)));
  if (start && end && start > end) notes.push("The dates run backwards, and the first line is still round 1.");
  const uneven = data.findIndex((row) => !isBlank(row) && row.length !== data[0].length);
  const fault =
    (headers.length > 3 && `The first ${number(headers.length)} lines have no number. Delete them.`) ||
    (uneven >= 0 && `Line ${number(first + uneven + 1)} has another number of cells than line ${first + 1}.`) ||
    (data[data.length - 1].some((cell) => TOTAL.test(cell)) && "The last line looks like a total. Delete it.") ||
    undefined;
  return [...Array(width).keys()]
    .filter((column) => width === 1 || data.some((row) => isNumeric(row[column] ?? "")))
    .map((column) => {
      const title = headers.at(-1)?.[column];
      const label = `column ${column + 1}${title ? `, ${quoted(title)}` : `, which starts with ${quoted(data[0][column] ?? "")}`}`;
      const items = data.map((row, index) => ({ cell: row[column] ?? "", place: `Line ${first + index + 1}` }));
      return { label, items, fault, notes: width > 1 ? [`The numbers are those of ${label}.`, ...notes] : notes };
    });
}

/** @param {string} text @param {string} separator @returns {string[][]} */
const cellsOf = (text, separator) =>
  d3
    .dsvFormat(separator)
    .parseRows(separator === " " ? text.replace(/^ +| +$/gm, "").replace(/ +/g, " ") : text)
    .map((/** @type {string[]} */ row) => row.map((cell) => cell.trim()));

/** Numbers on one line, with or without a title before them. @param {string} line @returns {Reading[]} */
function listsIn(line) {
  const separator = [/\t/, /;/, /,\s+/, /,/, / +/].find((each) => each.test(line)) ?? /\t/;
  const cells = line.replace(/[,;]$/, "").split(separator);
  const [list] = columnsOf(cells.map((cell) => [cell.trim()]));
  if (!list) return [];
  list.items.forEach((item) => (item.place = item.place.replace("Line", "Entry")));
  if (cells.length === 1 || line.includes("\t") || !GROUPED.test(line)) return [list];
  const one = { label: "one number", items: [{ cell: line, place: "Entry 1" }], notes: [] };
  return [{ ...list, label: count(cells.length, "number") }, one];
}

/** @param {string} text @returns {Reading[]} */
function readingsOf(text) {
  const bracketed = text.trim().match(/^\[([^]*)\]$/);
  if (bracketed) return listsIn(bracketed[1].replace(/\s*,\s*/g, ", ").trim());
  if (!text.trim().includes("\n")) return listsIn(text.trim());
  const certain = ["\t", ";"].find((separator) => text.includes(separator));
  if (certain) return columnsOf(cellsOf(text, certain));
  const lines = text.split("\n").map((line) => line.trim());
  const data = lines.filter((line) => /\d/.test(line) && !isHeader([line]));
  const separator = [",", " "].find((each) => (data.length > 0 ? data : [text]).every((line) => line.includes(each)));
  const whole = columnsOf(cellsOf(text, "\t"));
  if (!separator) return whole;
  // A comma or a space may part columns, or group the thousands of one.
  const columns = columnsOf(cellsOf(text, separator));
  if (data.length === 0 || !data.some((line) => GROUPED.test(line))) return columns;
  const numbered = data.every((line, index) => index === 0 || parseInt(line) > parseInt(data[index - 1]));
  const twoTitles = lines.slice(0, lines.indexOf(data[0])).some((line) => line.includes(","));
  const likely = !numbered && !twoTitles && data.every((line) => GROUPED.test(line));
  return [{ ...whole[0], label: "one column, with thousands separators", likely }, ...columns];
}

/** @param {string} cell */
function wholeNumber(cell) {
  const digits = (cell.match(WHOLE) ?? cell.match(GROUPED))?.[1];
  return digits === undefined ? NaN : Number(digits.replace(/\D/g, ""));
}

/** @param {Reading} reading @returns {Pick<Column, "values" | "notes" | "fault">} */
function numbersOf({ items, notes, fault }) {
  const values = items.map(({ cell }) => wholeNumber(cell));
  const bad = items[values.findIndex((value) => !Number.isSafeInteger(value))];
  const why = bad?.cell ? `has ${quoted(bad.cell)}, which is not a whole number from 0 up.` : "has no number.";
  const refusal = fault ?? (bad && `${bad.place} ${why} Mend it or delete it.`);
  if (refusal) return { values: [], notes: [], fault: refusal };
  const grouped = items.find(({ cell }) => GROUPED.test(cell))?.cell;
  const read = grouped ? [`Thousands are grouped: ${quoted(grouped)} is read as ${wholeNumber(grouped)}.`] : [];
  return { values, notes: [...notes, ...read], fault: null };
}

/** A point before three digits is a decimal point to most readers, so it groups thousands only by their choice.
 * @param {Reading} reading */
const pointIn = ({ items }) => items.find(({ cell }) => cell.match(GROUPED)?.[2] === ".")?.cell;

/** @param {string} pasted @param {string} wanted the one of an earlier answer's `options` that the reader chose
 * @returns {Column} */
export function readColumn(pasted, wanted) {
  const readings = readingsOf(pasted.replace(/[\uFEFF\u200B]/g, "").replace(/\r\n?/g, "\n"));
  if (readings.length === 0)
    return { values: [], notes: [], fault: "There are no numbers in this.", options: [], chosen: "" };
  const points = readings.map(pointIn);
  const labels = readings.map(({ label }, index) => (points[index] ? `${label}; points group thousands` : label));
  const options = readings.length > 1 || points[0] ? labels : [];
  const index = labels.includes(wanted)
    ? labels.indexOf(wanted)
    : readings.findIndex((reading) => options.length === 0 || reading.likely);
  if (index >= 0) return { ...numbersOf(readings[index]), options, chosen: labels[index] };
  const doubt =
    readings.length > 1
      ? "This can be read in several ways."
      : `${quoted(points[0] ?? "")} may be a decimal or have a thousands separator.`;
  return { values: [], notes: [], fault: `${doubt} Choose how to read it.`, options, chosen: "" };
}
