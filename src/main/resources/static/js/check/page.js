// One exhaustive check: whether each property holds, the counterexamples, and the worst case.
import { tile } from "../experiment/numbers.js";
import { get } from "../lib/api.js";
import { fill, h } from "../lib/dom.js";
import { ended, follow } from "../lib/follow.js";
import { count, nameOf, number, time } from "../lib/format.js";
import { action, replay, standing, workActions } from "../parts/actions.js";
import { callout, holdsBadge, holdsLook, statusBadge } from "../parts/badges.js";
import { notesOf, tagsOf } from "../parts/labels.js";
import { card, heading } from "../parts/layout.js";
import { specList } from "../parts/spec.js";
import { table } from "../parts/table.js";
import { scriptCard } from "../trace/script.js";
import { tailCard, witnessCard, worstCaseTile } from "./worst-case.js";

/** @param {View} view */
export async function checkPage(view) {
  const path = `/checks/${view.parts[0]}`;
  const [top, body] = [h("div.stack"), h("div.stack")];
  /** @type {Status | undefined} */
  let status;
  /** @param {Check} check */
  function show(check) {
    // The buttons stay in place while only the progress changes, so that no click is lost.
    if (check.status !== status) {
      const facts = [
        statusBadge(check.status),
        "exhaustive check",
        count(check.n, "processor"),
        time(check.createdAt),
        ...tagsOf(check),
      ];
      const crumbs = [["Archive", "/?kind=checks"]];
      fill(
        top,
        heading({ title: nameOf(check), crumbs, facts, actions: workActions(view, path, check) }),
        notesOf(check),
      );
      fill(view.root, top, body);
    }
    status = check.status;
    fill(
      body,
      check.result
        ? outcome(view, check, check.result)
        : [standing(check, false), card("Spec", null, specList(check.spec))],
    );
  }
  await follow(view.signal, () => get(path, view.signal), show, ended);
}

/** How much the search went through. @param {CheckResult} result */
function extentTile({ outcomes, states }) {
  if (states != null) return tile("States", number(states), "at the start of a period");
  // Past 2^53 a browser rounds the count as it reads it.
  const rounded = outcomes !== null && !Number.isSafeInteger(outcomes);
  return tile(
    "Outcomes",
    `${rounded ? "about " : ""}${number(outcomes)}`,
    outcomes === null ? "counted only by a complete search" : "distinct pairs of all inputs and all outputs",
  );
}

/** @param {View} view @param {Check} check @param {CheckResult} result */
function outcome(view, check, result) {
  const { holds, summary, properties, counterexample, worstCase } = result;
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
        worstCase && tailCard(view, check, worstCase),
        card("Properties", null, list),
        counterexample && scriptCard(view, "Counterexample", counterexample),
      ),
      h(
        "div.stack",
        {},
        worstCase && [worstCaseTile(worstCase), witnessCard(view, worstCase)],
        extentTile(result),
        card("Spec", null, specList(check.spec)),
      ),
    ),
  ];
}
