// What the charts share: colours, axes and a legend. All styling is in attributes, so a chart stands alone as a file.
import { h, svg } from "../lib/dom.js";

export const INK = "#1b2330";
export const MUTED = "#566173";
export const BLUE = "#0072b2";
export const RED = "#b3330b";

const FONT = { size: 13, family: "Helvetica, Arial, sans-serif" };
const LINE_HEIGHT = 20;

/** @typedef {{left: number, right: number, top: number, bottom: number}} Box */
/** @typedef {{at: number, label: string}} Tick */
/** @typedef {{label: string, mark: Child}} Key */

const ruler = /** @type {CanvasRenderingContext2D} */ (document.createElement("canvas").getContext("2d"));
ruler.font = `${FONT.size}px ${FONT.family}`;

/** @param {string} text */
export const textWidth = (text) => ruler.measureText(text).width;

/** @param {number} x1 @param {number} y1 @param {number} x2 @param {number} y2 @param {Attributes} look */
export const line = (x1, y1, x2, y2, look = {}) => svg("line", { x1, y1, x2, y2, stroke: INK, ...look });

/** @param {number} width @param {number} height @param {string} description @param {Child[]} content */
export const canvas = (width, height, description, ...content) =>
  svg(
    "svg",
    {
      width,
      height,
      viewBox: `0 0 ${width} ${height}`,
      role: "group",
      "aria-label": description,
      fill: INK,
      "font-family": FONT.family,
      "font-size": FONT.size,
    },
    svg("rect", { width, height, fill: "#fff" }),
    content,
  );

/** Both axes with their titles, and a light grid. Labels that would collide are left out.
 * @param {Box} box @param {Tick[]} across @param {string} xTitle @param {Tick[]} up @param {string} yTitle */
export function axes({ left, right, top, bottom }, across, xTitle, up, yTitle) {
  let taken = -Infinity;
  const shown = across.filter(({ at, label }) => {
    if (at - textWidth(label) / 2 < taken + 8) return false;
    taken = at + textWidth(label) / 2;
    return true;
  });
  return [
    up.map(({ at, label }) => [
      line(left, at, right, at, { stroke: "#e6e9ee" }),
      svg("text", { x: left - 8, y: at + 4.5, "text-anchor": "end", fill: MUTED }, label),
    ]),
    shown.map(({ at, label }) => [
      line(at, bottom, at, bottom + 5, { stroke: MUTED }),
      svg("text", { x: at, y: bottom + 20, "text-anchor": "middle", fill: MUTED }, label),
    ]),
    line(left, bottom, right, bottom, { stroke: MUTED }),
    svg("text", { x: (left + right) / 2, y: bottom + 42, "text-anchor": "middle" }, xTitle),
    svg("text", { transform: `translate(14 ${(top + bottom) / 2}) rotate(-90)`, "text-anchor": "middle" }, yTitle),
  ];
}

/** Lays keys out from the top, in as many lines as they need. A mark is drawn around the origin.
 * @param {Key[]} keys @param {number} left @param {number} right */
export function legend(keys, left, right) {
  let [x, y] = [left, LINE_HEIGHT / 2];
  const content = keys.map(({ label, mark }) => {
    const width = 30 + textWidth(label);
    if (x > left && x + width > right) [x, y] = [left, y + LINE_HEIGHT];
    const key = svg("g", { transform: `translate(${x + 12} ${y})` }, mark, svg("text", { x: 18, y: 4.5 }, label));
    x += width + 20;
    return key;
  });
  return { content, bottom: y + LINE_HEIGHT + 8 };
}

/** Draws a chart at the width that it is given, and again when that changes. @param {(width: number) => Element} draw */
export function responsive(draw) {
  const holder = h("div.chart");
  let drawn = 0;
  const observer = new ResizeObserver(() => {
    if (!holder.isConnected) return observer.disconnect();
    if (holder.clientWidth === drawn) return;
    drawn = holder.clientWidth;
    holder.replaceChildren(draw(drawn));
  });
  observer.observe(holder);
  return holder;
}
