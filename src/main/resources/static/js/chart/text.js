// Measures, wraps and sets the text of figures.
import { svg } from "../lib/dom.js";

export const FONT = { size: 13, family: "Helvetica, Arial, 'Liberation Sans', sans-serif" };
export const LINE_HEIGHT = 15;

/** From the middle of a digit down to its baseline. Not every program that reads SVG can centre text upright. */
export const HALF_DIGIT = 4.6;

const POWER_SIZE = 0.8;

/** How far a word may stand out of its line before it is parted. */
export const OVERHANG = 2;

const ruler = /** @type {CanvasRenderingContext2D} */ (document.createElement("canvas").getContext("2d"));
ruler.font = `${FONT.size}px ${FONT.family}`;

/** @param {string} text */
export const textWidth = (text) => ruler.measureText(text).width;

/** @param {string[]} texts */
export const widest = (texts) => d3.max(texts, textWidth) ?? 0;

/** The pieces between which a line may end. @param {string} text */
export const words = (text) => text.split(/(?<=[ -])|(?<=[a-z]\.)/);

/** As many lines as it takes. A word that is too long for a line of its own is parted where the line is full.
 * @param {string} text @param {number} room */
export function wrap(text, room) {
  const lines = [""];
  for (const piece of words(text).flatMap((word) => (textWidth(word.trim()) <= room + OVERHANG ? word : [...word]))) {
    const longer = lines[lines.length - 1] + piece;
    if (longer === piece || textWidth(longer.trim()) <= room) lines[lines.length - 1] = longer;
    else lines.push(piece);
  }
  return lines.map((each) => each.trim());
}

/** Lines of text, the first with its baseline at y.
 * @param {string[]} lines @param {number} x @param {number} y @param {Attributes} look */
export const paragraph = (lines, x, y, look = {}) =>
  lines.map((text, index) => svg("text", { x, y: y + index * LINE_HEIGHT, ...look }, text));

const DIGITS = new Intl.NumberFormat("en", { maximumSignificantDigits: 12 });

/** @param {number} value */
export function numeral(value) {
  const size = Math.abs(value);
  const text = size >= 1e10 || (size > 0 && size < 1e-5) ? value.toExponential() : DIGITS.format(value || 0);
  return text.replaceAll("-", "−");
}

/** @param {Tick} tick @param {number} x @param {number} y @param {"middle" | "end"} anchor */
export function tickLabel({ lines, power }, x, y, anchor) {
  if (power === undefined) return paragraph(lines, x, y, { "text-anchor": anchor });
  // Two texts, since programs disagree on how to anchor one whose parts differ in size.
  const [base, width] = [textWidth(lines[0]), tickWidth({ at: x, lines, power })];
  const start = x - (anchor === "end" ? width : width / 2);
  return [
    paragraph(lines, start, y),
    paragraph([power], start + base + 0.5, y - 5, { "font-size": POWER_SIZE * FONT.size }),
  ];
}

/** A label centred under its tick, or as near to that as keeps it between two edges.
 * @param {Tick} tick @param {number} y @param {number} left @param {number} right */
export function labelWithin(tick, y, left, right) {
  const half = tickWidth(tick) / 2;
  return tickLabel(tick, Math.max(left + half, Math.min(right - half, tick.at)), y, "middle");
}

/** @param {Tick} tick */
export const tickWidth = ({ lines, power = "" }) => widest(lines) + POWER_SIZE * textWidth(power);
