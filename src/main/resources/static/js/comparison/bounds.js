// The bounds that theory gives for the rows of a plot: one line if all series share it, else one for each that differs.
import { leftOf } from "../chart/curves.js";
import { DASHED, dashedKey, dashedLines, INK, outline } from "../chart/look.js";
import { number } from "../lib/format.js";

/** @typedef {import("./lines.js").RowMark} RowMark */
/** @typedef {import("./lines.js").RowCurve} RowCurve */
/** @typedef {(mark: RowMark) => number | null} BoundOf */

const DASH_WIDTH = 31;

/** A partial result has no theory yet, so it neither has a bound nor lacks one. @param {RowCurve[]} curves */
const judged = (curves) => curves.flatMap((curve) => curve.marks).filter((mark) => !mark.partial);

/** One line may serve all series only if they agree at each place, and one of them runs along the whole of it.
 * @param {RowCurve[]} curves of one panel @param {BoundOf} boundOf */
function shareOneLine(curves, boundOf) {
  const marks = judged(curves);
  if (new Set(marks.map(boundOf)).size <= 1) return true;
  if (marks.some((mark) => mark.aside)) return false;
  const byPlace = new Map(marks.map((mark) => [mark.x, boundOf(mark)]));
  const numbers = [...byPlace.keys()].filter((place) => typeof place === "number");
  return (
    curves.some((curve) => judged([curve]).length >= numbers.length) &&
    marks.every((mark) => boundOf(mark) === byPlace.get(mark.x))
  );
}

/** A line through the bounds, or else a dash at each.
 * @param {RowMark[]} marks @param {boolean} joined @param {BoundOf} boundOf @param {Area} area */
function through(marks, joined, boundOf, { x, y }) {
  const places = marks.map((mark) => {
    const bound = boundOf(mark);
    return bound === null ? null : [leftOf(mark, x), y.at(bound)];
  });
  const lone = places.filter((_, at) => !joined || !(places[at - 1] || places[at + 1]));
  // Dashes that overlapped would merge into a solid line.
  const taken = new Map();
  const dashes = lone.map((place) => {
    if (!place || place[0] < taken.get(place[1])) return "";
    taken.set(place[1], place[0] + DASH_WIDTH + 3);
    return `M${place[0] - DASH_WIDTH / 2} ${place[1]}h${DASH_WIDTH}`;
  });
  return [joined ? d3.line().defined(Boolean)(places) : "", ...dashes].join("");
}

/** @param {RowCurve[]} curves @param {BoundOf} boundOf @param {Area} area */
function sharedLine(curves, boundOf, area) {
  const { x, y, box } = area;
  const marks = judged(curves);
  const bounds = [...new Set(marks.map(boundOf))];
  if (bounds.length === 1) return bounds[0] === null ? "" : `M${box.left} ${y.at(bounds[0])}H${box.right}`;
  const inOrder = [...new Map(marks.map((mark) => [mark.x, mark])).values()].sort((a, b) => x.at(a.x) - x.at(b.x));
  /** @param {string} type */
  const at = (type) => inOrder.filter((mark) => typeof mark.x === type);
  return through(at("number"), true, boundOf, area) + through(at("string"), false, boundOf, area);
}

/** Gives the keys, and a function that draws the bounds of one panel.
 * @param {RowCurve[][]} panels @param {{label: string, index: number}[]} series @param {BoundOf} boundOf
 * @param {Measure} measure @returns {{keys: Key[], draw: (curves: RowCurve[], area: Area) => Child}} */
export function boundsOf(panels, series, boundOf, measure) {
  /** @param {RowCurve[]} curves */
  const bounded = (curves) => judged(curves).filter((mark) => boundOf(mark) !== null);
  /** @param {RowCurve[]} curves */
  function nameOf(curves) {
    const marks = bounded(curves);
    const names = new Set(marks.map(({ row }) => measure.bound?.(row)?.name));
    const value = new Set(marks.map(boundOf)).size === 1 ? `: ${number(boundOf(marks[0]))}` : "";
    return [...names].join(" or ") + value;
  }
  /** @param {string} d @param {Attributes} look */
  const drawn = (d, look) => d !== "" && outline(d, INK, { ...look, class: "bound" });

  if (series.length === 1 || panels.every((curves) => shareOneLine(curves, boundOf))) {
    const keys = bounded(panels.flat()).length > 0 ? [dashedKey(nameOf(panels.flat()))] : [];
    /** @param {RowCurve[]} curves @param {Area} area */
    const path = (curves, area) =>
      shareOneLine(curves, boundOf) ? sharedLine(curves, boundOf, area) : ownLine(curves, boundOf, area);
    return { keys, draw: (curves, area) => drawn(path(curves, area), DASHED) };
  }
  /** @param {RowCurve[]} curves @param {{index: number}} each */
  const own = (curves, { index }) => curves.filter((curve) => curve.index === index);
  const lines = dashedLines(
    series.filter((each) => bounded(own(panels.flat(), each)).length > 0),
    (each) => JSON.stringify(panels.map((curves) => bounded(own(curves, each)).map((mark) => [mark.x, boundOf(mark)]))),
    (each) => nameOf(own(panels.flat(), each)),
  );
  return {
    keys: lines.map(({ key }) => key),
    draw: (curves, area) =>
      lines.map(({ members, look }) => {
        // Series that share a line still stand apart at a name, where each needs its own dash.
        const paths = members.map((each) => ownLine(own(curves, each), boundOf, area));
        return drawn([...new Set(paths)].join(""), look);
      }),
  };
}

/** @param {RowCurve[]} curves of one series @param {BoundOf} boundOf @param {Area} area */
const ownLine = (curves, boundOf, area) =>
  curves.map((curve) => through(judged([curve]), curve.joined !== null, boundOf, area)).join("");
