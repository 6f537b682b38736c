// One exhaustive check: whether each property holds, and the counterexamples.
import { tile } from "../experiment/figures.js";
import { get } from "../lib/api.js";
import { fill, h } from "../lib/dom.js";
import { ended, follow } from "../lib/follow.js";
import { count, nameOf, number, time } from "../lib/format.js";
import { action, replay, standing, workActions } from "../parts/actions.js";
import { callout, holdsBadge, holdsLook, statusBadge } from "../parts/badges.js";
import { card, heading, specList } from "../parts/layout.js";
import { table } from "../parts/table.js";
import { scriptCard } from "../trace/script.js";

/** @param {View} view */
export async function checkPage(view) {
  const path = `/checks/${view.parts[0]}`;
  /** @param {Check} check */
  const show = (check) =>
    fill(
      view.root,
      heading({
        title: nameOf(check),
        crumbs: [["Archive", "/?kind=checks"]],
        facts: [statusBadge(check.status), "exhaustive check", count(check.n, "processor"), time(check.createdAt)],
        actions: workActions(view, path, check),
      }),
      check.result
        ? outcome(view, check.result, check.spec)
        : [standing(check, false), card("Spec", null, specList(check.spec))],
    );
  await follow(view.signal, () => get(path, view.signal), show, ended);
}

/** @param {View} view @param {NonNullable<Check["result"]>} result @param {Json} spec */
function outcome(view, { holds, summary, outcomes, properties, counterexample }, spec) {
  // Past 2^53 a browser rounds the count as it reads it.
  const rounded = outcomes !== null && !Number.isSafeInteger(outcomes);
  const list = table(
    [
      { title: "Property", cell: (each) => each.property },
      { title: "Cases tested", look: "number minor", cell: (each) => number(each.tested) },
      { title: "Outcome", cell: (each) => holdsBadge(each.holds) },
      {
        title: "",
        cell: (each) =>
          each.counterexample &&
          action("Trace", () => replay(view, each.counterexample), { title: each.violation?.detail }),
      },
    ],
    properties,
  );
  return [
    h("div", { id: "verdict" }, callout(holdsLook(holds), summary)),
    h(
      "div.columns",
      {},
      h(
        "div.stack",
        {},
        card("Properties", null, list),
        counterexample && scriptCard(view, "Counterexample", counterexample),
      ),
      h(
        "div.stack",
        {},
        tile(
          "Outcomes",
          `${rounded ? "about " : ""}${number(outcomes)}`,
          outcomes === null ? "counted only by a complete search" : "distinct pairs of all inputs and all outputs",
        ),
        card("Spec", null, specList(spec)),
      ),
    ),
  ];
}
