// Lays out what stands above a figure's panels: its keys, and its colour bar.
import { svg } from "../lib/dom.js";
import { INK, line, placed } from "./look.js";
import {
  HALF_DIGIT,
  labelWithin,
  LINE_HEIGHT,
  numeral,
  paragraph,
  textWidth,
  tickWidth,
  widest,
  wrap,
} from "./text.js";

const MARK_ROOM = 28;
const KEY_GAP = 14;
const ROW_HEIGHT = 18;
const LONGEST_BAR = 420;

/** Keys flow from the top in as many rows as they need. A key that `leads` starts a row only if one row is too few.
 * @param {Key[]} keys @param {number} left @param {number} right */
export function legend(keys, left, right) {
  const entries = keys.map((key) => {
    const indent = key.mark ? MARK_ROOM : 0;
    const lines = wrap(key.whose ? `${key.label} (${key.whose.join(", ")})` : key.label, right - left - indent);
    return { ...key, indent, lines, width: indent + widest(lines) };
  });
  const oneRow = d3.sum(entries, (/** @type {{width: number}} */ each) => each.width + KEY_GAP) <= right - left;
  let [x, y, bottom] = [left, 0, 0];
  const content = entries.map(({ mark, leads, indent, lines, width }) => {
    if (x > left && ((leads && !oneRow) || x + width > right)) [x, y] = [left, bottom];
    const middle = y + ROW_HEIGHT / 2;
    const drawn = [mark && placed(x + 11, middle, {}, mark()), paragraph(lines, x + indent, middle + HALF_DIGIT)];
    x += width + KEY_GAP;
    bottom = Math.max(bottom, y + ROW_HEIGHT + (lines.length - 1) * LINE_HEIGHT);
    return drawn;
  });
  return { content: svg("g", { class: "legend" }, content), bottom };
}

/** Its colours are evenly spread over its axis, and both of its ends have a label.
 * @param {NonNullable<Figure["colourBar"]>} bar @param {number} left @param {number} right @param {number} top */
export function colourBar({ axis, colours, ends }, left, right, top) {
  const start = left + Math.max(0, textWidth(numeral(ends[0])) / 2 - 12);
  const scale = axis.place(start, Math.min(right, start + LONGEST_BAR));
  const [from, to] = ends.map(scale.at);
  const outer = ends.map(
    (end) =>
      scale.ticks.find(({ at }) => Math.abs(at - scale.at(end)) < 0.01) ?? { at: scale.at(end), lines: [numeral(end)] },
  );
  const inner = scale.ticks.filter((tick) =>
    outer.every((end) => Math.abs(tick.at - end.at) > (tickWidth(tick) + tickWidth(end)) / 2 + 6),
  );
  const title = wrap(axis.title, right - from);
  const [y, height] = [top + ROW_HEIGHT + (title.length - 1) * LINE_HEIGHT, 10];
  const content = svg(
    "g",
    { class: "colour-bar" },
    paragraph(title, from, top + ROW_HEIGHT - 5),
    // Each colour runs to the end and the next covers it, so that no seam shows.
    colours.map((fill, index) => {
      const x = from + (index * (to - from)) / colours.length;
      return svg("rect", { x, y, width: to - x, height, fill });
    }),
    svg("rect", { x: from, y, width: to - from, height, fill: "none", stroke: INK, "stroke-width": 0.6 }),
    scale.minor?.map((at) => line(at, y + height, at, y + height + 2.5, { "stroke-width": 0.8 })),
    [outer[0], ...inner, outer[1]].map((tick) => [
      line(tick.at, y + height, tick.at, y + height + 4, { "stroke-width": 0.8 }),
      labelWithin(tick, y + height + 17, 1, right),
    ]),
  );
  return { content, bottom: y + height + 20 };
}
