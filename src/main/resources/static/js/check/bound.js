// The bound on the mean latency for every n, beside the exact worst cases of small n.
import { linearAxis } from "../chart/axes.js";
import { drawCurves, markKeys, seriesKey } from "../chart/curves.js";
import { DASHED, dashedKey, line } from "../chart/look.js";
import { tile } from "../experiment/numbers.js";
import { h } from "../lib/dom.js";
import { decimals, number } from "../lib/format.js";
import { card } from "../parts/layout.js";
import { table } from "../parts/table.js";
import { checkFigure, worstInShort } from "./worst-case.js";

/** @param {CheckResult} result */
export function resilienceTile({ resilience }) {
  if (!resilience) return null;
  const { largest, breaksAt } = resilience;
  const notes = [
    largest && "Every property holds while the impersonated stay under this share.",
    breaksAt && `One breaks under ${breaksAt}.`,
  ];
  return h("div", { id: "resilience" }, tile("Largest resilience", largest ?? "none", notes.filter(Boolean).join(" ")));
}

/** @param {CheckResult} result */
export function boundTile(result) {
  const { bound, smallN, complete, holds, warnings } = result;
  if (!complete || holds === false) return null;
  const unreached = `No n up to ${smallN?.at(-1)?.n} attains it.`;
  const attained = bound?.attainedAt ? `It is attained at n = ${bound.attainedAt}.` : smallN?.length ? unreached : "";
  const dropped = warnings?.find((text) => text.startsWith("There is no bound for every n."));
  const none = smallN?.length
    ? (dropped ?? "The search found none for all n at once. Each n has a worst case of its own.")
    : "The protocol runs once, so it has no mean to bound.";
  const note = bound ? `rounds, against every adversary. ${attained}` : none;
  return h("div", { id: "bound" }, tile("Mean latency, for every n", worstInShort(result), note));
}

/** @param {NonNullable<CheckResult["smallN"]>} smallN @param {CheckResult["bound"]} bound @returns {Figure} */
function boundFigure(smallN, bound) {
  /** @type {Mark[]} */
  const marks = smallN.map(({ n, mean, exact }) => ({
    x: n,
    value: mean ?? Infinity,
    atLeast: mean === null,
    interval: null,
    tip: () => `n = ${n}: ${exact ?? "unbounded"}`,
  }));
  const own = smallN.map(({ n }) => n);
  const highest = Math.max(1, bound?.mean ?? 0, ...smallN.map(({ mean }) => mean ?? 0));
  return {
    description: "The exact worst-case mean latency against n.",
    x: linearAxis("processors, n", d3.extent(own), { own, whole: true }),
    y: linearAxis("worst-case mean latency (rounds)", [0, 1.04 * highest]),
    keys: [
      seriesKey("exact worst case", 0, true),
      ...(bound ? [dashedKey(`bound for every n: ${number(bound.mean)}`)] : []),
      ...markKeys(marks, false),
    ],
    panels: [
      {
        draw: (area) => [
          drawCurves([{ index: 0, marks, joined: "straight" }], area, false),
          bound &&
            line(area.box.left, area.y.at(bound.mean), area.box.right, area.y.at(bound.mean), {
              ...DASHED,
              class: "bound",
            }),
        ],
      },
    ],
  };
}

/** @param {View} view @param {Check} check @param {CheckResult} result */
export function smallNCard(view, check, { bound, smallN }) {
  if (!smallN?.length) return null;
  const { tools, element } = checkFigure(view, check, boundFigure(smallN, bound), "worst case by n", {
    bound,
    smallN,
  });
  const list = table(
    [
      { title: "n", look: "number", cell: (each) => each.n },
      {
        title: "Mean",
        look: "number strong",
        cell: (each) => (each.mean === null ? "unbounded" : decimals(each.mean)),
      },
      { title: "Exactly", look: "wrap", cell: (each) => each.exact && h("code", {}, each.exact) },
    ],
    smallN,
  );
  return card("Exact worst cases", tools, element, h("div", { id: "small-n" }, list));
}
