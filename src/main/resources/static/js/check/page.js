// One check: whether each property holds, what it covered, and its counterexamples, worst case or proof.
import { tile } from "../experiment/numbers.js";
import { get } from "../lib/api.js";
import { fill, h } from "../lib/dom.js";
import { ended, follow } from "../lib/follow.js";
import { count, nameOf, number, time } from "../lib/format.js";
import { action, standing, workActions } from "../parts/actions.js";
import {
  callout,
  checkOutcome,
  outcomeBadge,
  propertyOutcome,
  reproductionCallout,
  statusBadge,
} from "../parts/badges.js";
import { notesOf, tagsOf } from "../parts/labels.js";
import { card, heading } from "../parts/layout.js";
import { specList } from "../parts/spec.js";
import { table } from "../parts/table.js";
import { importMark, termMarks, weakeningCallout } from "../parts/terms.js";
import { replay, scriptCard, tagOf } from "../trace/script.js";
import { boundTile, resilienceTile, smallNCard } from "./bound.js";
import { invariantCard } from "./invariant.js";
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
        check.imported && importMark(),
        check.name ? `check of ${check.algorithm}` : "check",
        check.n === null ? "every number of processors" : count(check.n, "processor"),
        ...termMarks(check.terms),
        time(check.createdAt),
        ...tagsOf(check),
      ];
      const sweep = check.batchId ? [[check.batchName || "Sweep", `/check-batches/${check.batchId}`]] : [];
      const crumbs = [["Archive", "/?kind=checks"], ...sweep];
      fill(
        top,
        heading({ title: nameOf(check), crumbs, facts, actions: workActions(view, path, check) }),
        notesOf(check),
        reproductionCallout(check),
        weakeningCallout(check.terms),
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
  if (states != null) return tile("States", number(states), "at the start of a round, summed over all rounds");
  // Past 2^53 a browser rounds the count as it reads it.
  const rounded = outcomes !== null && !Number.isSafeInteger(outcomes);
  return tile(
    "Outcomes",
    `${rounded ? "about " : ""}${number(outcomes)}`,
    outcomes === null ? "counted only by a complete search" : "distinct pairs of all inputs and all outputs",
  );
}

/** A verdict holds for these messages only. @param {CheckResult} result */
const messagesCard = ({ messages }) =>
  Boolean(messages?.length) &&
  card(
    ["Messages covered", h("small", {}, "What the adversary could send.")],
    null,
    h(
      "div",
      { id: "messages" },
      table(
        [
          { title: "Round", look: "wrap", cell: (each) => each.round },
          {
            title: "Messages",
            look: "wrap",
            cell: (each) =>
              h(
                "div.chips",
                {},
                each.messages.map((text) => h("code.message", {}, text)),
              ),
          },
        ],
        messages ?? [],
      ),
    ),
  );

/** @param {View} view @param {Check} check @param {CheckResult} result */
function outcome(view, check, result) {
  const { complete, summary, properties, counterexample, worstCase } = result;
  const tags = [tagOf(check)];
  const everyN = check.n === null;
  const [first, ...rest] = summary.split(/(?<=\.) (?=[A-Z])/);
  const list = table(
    [
      { title: "Property", look: "wrap", cell: (each) => each.property },
      { title: "Cases tested", look: "number minor", cell: (each) => number(each.tested) },
      { title: "Outcome", cell: (each) => outcomeBadge(propertyOutcome(each, complete)) },
      {
        title: "",
        cell: (each) =>
          each.counterexample &&
          action("Trace", () => replay(view, each.counterexample, tags), {
            id: `trace-${each.property}`,
            title: each.violation?.detail,
          }),
      },
    ],
    properties,
  );
  return [
    h("div", { id: "verdict" }, callout(checkOutcome(result), first, rest.join(" "))),
    result.warnings
      ?.filter((text) => !summary.includes(text))
      .map((text) => callout({ tone: "warn", symbol: "!" }, text)),
    h(
      "div.columns",
      {},
      h(
        "div.stack",
        {},
        worstCase && tailCard(view, check, worstCase),
        card("Properties", null, list),
        counterexample && scriptCard(view, "Counterexample", counterexample, tags),
        invariantCard(check, result),
      ),
      h(
        "div.stack",
        {},
        worstCase && [worstCaseTile(worstCase), witnessCard(view, worstCase)],
        everyN ? [resilienceTile(result), boundTile(result)] : extentTile(result),
        smallNCard(view, check, result),
        messagesCard(result),
        card("Spec", null, specList(check.spec)),
      ),
    ),
  ];
}
