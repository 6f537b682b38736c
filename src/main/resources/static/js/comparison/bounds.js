// Draws the bounds that theory gives for the rows of a plot: one line if all series share it, else one for each.
import { DASHED, dashedKey, dashedLines, INK, outline } from "../chart/look.js";
import { number } from "../lib/format.js";

/** @typedef {import("./lines.js").RowMark} RowMark */
/** @typedef {import("./lines.js").RowCurve} RowCurve */
/** @typedef {(mark: RowMark) => number | null} BoundOf */

const DASH_WIDTH = 25;
const LOOK = { ...DASHED, class: "bound" };

/** @param {RowMark[]} marks of all panels @param {BoundOf} boundOf @param {Measure} measure */
export function boundKeys(marks, boundOf, measure) {
  const bounded = marks.filter((mark) => boundOf(mark) !== null);
  if (bounded.length === 0) return [];
  const lawful = bounded.some(({ row }) => row.result?.theory.law);
  const values = new Set(bounded.map(boundOf));
  const value = values.size === 1 ? `: ${number(boundOf(bounded[0]))}` : "";
  return [dashedKey(`${lawful ? measure.lawBound : "bound on every trial"}${value}`)];
}

/** @param {RowCurve[]} curves @param {BoundOf} boundOf @param {Area} area */
export function drawBounds(curves, boundOf, { x, y, box }) {
  // A partial result has no theory yet, so it neither has a bound nor lacks one.
  /** @param {RowMark[]} marks */
  const judged = (marks) => marks.filter((mark) => !mark.partial);

  /** A line through the bounds, or else a dash at each. @param {RowMark[]} marks @param {boolean} joined */
  function through(marks, joined) {
    const places = marks.map((mark) => {
      const bound = boundOf(mark);
      return bound === null ? null : [x.at(mark.x), y.at(bound)];
    });
    const lone = places.filter((_, at) => !joined || !(places[at - 1] || places[at + 1]));
    // Dashes that overlapped would merge into a solid line.
    const taken = new Map();
    const dashes = lone.map((place) => {
      if (!place || place[0] < taken.get(place[1])) return "";
      taken.set(place[1], place[0] + DASH_WIDTH + 3);
      return `M${place[0] - DASH_WIDTH / 2} ${place[1]}h${DASH_WIDTH}`;
    });
    const d = [joined ? d3.line().defined(Boolean)(places) : "", ...dashes].join("");
    const end = places.findLast(Boolean);
    return end ? [{ d, end: [end[0] + 10, end[1]] }] : [];
  }

  const all = judged(curves.flatMap((curve) => curve.marks));
  const bounds = [...new Set(all.map(boundOf))];
  if (bounds.length === 1)
    return bounds[0] !== null && outline(`M${box.left} ${y.at(bounds[0])}H${box.right}`, INK, LOOK);
  const byPlace = new Map(all.map((mark) => [mark.x, mark]));
  const numbers = [...byPlace.keys()].filter((place) => typeof place === "number");
  // One line may serve all series only if one of them runs along the whole of it.
  const spanned = curves.some((curve) => judged(curve.marks).length >= numbers.length);
  if (!spanned || all.some((mark) => boundOf(mark) !== boundOf(byPlace.get(mark.x) ?? mark))) {
    const own = curves.flatMap(({ marks, joined, index }) =>
      through(judged(marks), joined !== null).map((each) => ({ ...each, index })),
    );
    return dashedLines(own, "bound");
  }
  const inOrder = [...byPlace.values()].sort((a, b) => x.at(a.x) - x.at(b.x));
  return ["number", "string"]
    .flatMap((type) =>
      through(
        inOrder.filter((mark) => typeof mark.x === type),
        type === "number",
      ),
    )
    .map(({ d }) => outline(d, INK, LOOK));
}
