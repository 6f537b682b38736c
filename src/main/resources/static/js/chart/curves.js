// Draws series of estimates. The line, the markers and the intervals of a series all come from the same places.
import { svg } from "../lib/dom.js";
import * as look from "./look.js";
import { explained, nearest } from "./pointer.js";

/** Along a line, markers keep this far apart. */
const MARKER_GAP = 14;

/** Of more marks than this that no line joins, those that would cover one another are left out. */
const MOST_LOOSE_MARKS = 200;

/** The most room that the marks at one name spread over. */
const WIDEST_GROUP = 110;

/** @typedef {{left: number, top: number, mark: Mark}} Place */

/** @param {string} label @param {number} index @param {boolean} joined @returns {Key} */
export const seriesKey = (label, index, joined) => ({
  label,
  mark: () => [joined && look.outline("M-11 0h22", look.colourOf(index)), look.marker(index)],
});

/** The keys to the marks that go with these estimates. @param {Mark[]} marks @param {boolean} banded
 * @param {string} interval its name @returns {Key[]} */
export function markKeys(marks, banded, interval = "95% interval") {
  const spread = () => (banded ? look.swatch({ fill: look.MUTED, ...look.BAND }) : look.errorBar(-6, 6, look.INK));
  const limit = () => look.placed(0, look.ARROW_LENGTH / 2 - 1, {}, look.arrow(look.INK));
  return [
    marks.some((mark) => mark.interval) && { label: interval, mark: spread },
    marks.some((mark) => mark.atLeast) && { label: look.openEnded(marks), mark: limit },
    marks.some((mark) => mark.partial) && look.PARTIAL_KEY,
    marks.some((mark) => mark.broken) && look.BROKEN_KEY,
  ].filter((key) => key !== false);
}

/** @param {Mark} mark @param {Scale} x */
export const leftOf = (mark, x) => x.at(mark.x) + (mark.aside ?? 0) * Math.min(WIDEST_GROUP, 0.8 * (x.step ?? 0));

/** @param {Curve[]} curves @param {Area} area @param {boolean} banded whether intervals along a line are a band */
export function drawCurves(curves, area, banded) {
  const { x, y, box } = area;
  // What is at least a value above the plot is also at least the one at its top.
  const highestLimit = box.top + look.ARROW_LENGTH - 4;
  const laid = curves.map((curve) => {
    const places = curve.marks.map((mark) => {
      const top = mark.value === Infinity ? -Infinity : y.at(mark.value);
      return { mark, left: leftOf(mark, x), top: mark.atLeast ? Math.max(highestLimit, top) : top };
    });
    return { ...curve, places, marked: marked(places, curve.joined !== null) };
  });
  const several = curves.some((curve) => curve.index !== curves[0].index);
  /** @param {number} value */
  const level = (value) => Math.max(box.top, Math.min(box.bottom, y.at(value)));
  return [
    // Many bands are paler, so that markers still show where all of them overlap.
    banded &&
      svg(
        "g",
        { "fill-opacity": look.BAND["fill-opacity"] * Math.min(1, 2.5 / laid.length) },
        laid.map((curve) => curve.joined && band(curve, level)),
      ),
    laid.some((curve) => curve.marked.length < curve.places.length) &&
      nearest(
        box,
        laid.flatMap((curve) => curve.places),
      ),
    laid.map(({ index, joined, places, marked }) =>
      svg(
        "g",
        { class: "series" },
        joined && look.outline(trace(places, joined), look.colourOf(index), { class: "line" }),
        marked.map((at) => {
          if (places[at].mark.bare) return null;
          const inBand = banded && joined && [places[at - 1], places[at + 1]].some((next) => next?.mark.interval);
          return drawMark(places[at], index, inBand ? null : level, several);
        }),
      ),
    ),
  ];
}

/** @param {Curve["joined"]} joined */
const shape = (joined) => (joined === "steps" ? d3.curveStepAfter : d3.curveLinear);

/** @param {Place[]} places @param {Curve["joined"]} joined @returns {string} */
const trace = (places, joined) =>
  d3.line().curve(shape(joined)).defined(Boolean)(
    places.map(({ left, top, mark }) => (mark.atLeast ? null : [left, top])),
  );

/** @param {Curve & {places: Place[]}} curve @param {(value: number) => number} level */
function band({ index, joined, places }, level) {
  const edges = places.map(({ left, mark }) => mark.interval && [left, ...mark.interval.map(level)]);
  const area = d3.area().curve(shape(joined)).defined(Boolean);
  const d = area.y0((/** @type {number[]} */ edge) => edge[1]).y1((/** @type {number[]} */ edge) => edge[2])(edges);
  return d && svg("path", { class: "band", d, fill: look.colourOf(index) });
}

/** The indices of the places that get a mark. Each kind of mark is thinned apart, so that no warning is lost.
 * @param {Place[]} places @param {boolean} joined @returns {number[]} */
function marked(places, joined) {
  const span = (places.at(-1)?.left ?? 0) - (places[0]?.left ?? 0);
  const crowded = joined ? places.length > Math.max(20, span / 9) : places.length > MOST_LOOSE_MARKS;
  /** @type {Map<string, number>} */
  const last = new Map();
  return [...places.keys()].filter((index) => {
    if (!crowded) return true;
    const { left, top, mark } = places[index];
    const kind = `${mark.atLeast} ${mark.partial} ${mark.broken} ${joined || Math.round(top / 8)}`;
    const ends = joined && index === places.length - 1;
    if (!ends && left - (last.get(kind) ?? -Infinity) < (joined ? Math.max(MARKER_GAP, span / 30) : 8)) return false;
    last.set(kind, left);
    return true;
  });
}

/** A figure that undecided trials leave open is an arrow from the least it can be, never a point.
 * @param {Place} place @param {number} index @param {((value: number) => number) | null} level for an error bar
 * @param {boolean} several whether an arrow must tell its series */
function drawMark({ left, top, mark }, index, level, several) {
  const colour = look.colourOf(index);
  const ends = level && mark.interval?.map((end) => level(end) - top);
  return explained(
    mark,
    look.placed(
      left,
      top,
      { class: mark.atLeast ? "limit" : "point" },
      ends && svg("g", { class: "error-bar" }, look.errorBar(ends[0], ends[1], colour)),
      mark.atLeast ? [look.arrow(colour), several && look.placed(0, -5, {}, look.badgeOf(index))] : look.marker(index),
      mark.partial && look.ring(colour),
      mark.broken && look.placed(9, -9, {}, look.exclamation()),
    ),
  );
}
