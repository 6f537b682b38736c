// The two cards under the grid: what one processor heard and concluded, and all that was sent.
import { h } from "../lib/dom.js";
import { number } from "../lib/format.js";
import { termsOf } from "../lib/protocols.js";
import { badge } from "../parts/badges.js";
import { card, definitions, labelled } from "../parts/layout.js";
import { table } from "../parts/table.js";
import { contains, describe, sizeOf } from "./sets.js";
import { outputVerb, wordsIn } from "./words.js";

const MOST_LINES = 40;

/** @template T @param {import("../parts/table.js").Column<T>[]} columns @param {T[]} items */
const cappedTable = (columns, items) => [
  table(columns, items.slice(0, MOST_LINES)),
  items.length > MOST_LINES && h("p.help", {}, `The API's trace has ${number(items.length - MOST_LINES)} more lines.`),
];

/** @param {string} text */
const message = (text) => h("code.message", {}, text === "lambda" ? "λ (lambda)" : text);

/** @param {string[]} texts */
const glossary = (texts) =>
  wordsIn(texts).map(([word, meaning]) => h("p.help.word", {}, h("b", {}, `${word}: `), meaning));

/** The shares that a protocol of this resilience turns on: it, and the rest. @param {Protocol | undefined} protocol */
function thresholds(protocol) {
  if (!protocol) return [];
  const { part, whole } = termsOf(protocol.resilience);
  return [...new Set([part, whole - part])].map((each) => ({ at: each / whole, text: `${each}/${whole}` }));
}

/** A share as a bar with ticks. @param {number} amount @param {number} total @param {{at: number}[]} ticks */
function share(amount, total, ticks) {
  const bar = h("span.bar");
  bar.style.width = `${(100 * amount) / total}%`;
  const marks = ticks.map(({ at }) => {
    const mark = h("span.threshold");
    mark.style.left = `${100 * at}%`;
    return mark;
  });
  return h("span.share", {}, h("span.track", {}, bar, marks), `${number(amount)} of ${number(total)}`);
}

/** @param {Round} round @param {number} processor */
function stateBadge({ online, impersonated }, processor) {
  if (contains(impersonated, processor))
    return badge({ tone: "bad", symbol: "▨" }, "impersonated: the adversary sends in its name");
  return contains(online, processor)
    ? badge({ tone: "good", symbol: "●" }, "online and well-behaved")
    : badge({ tone: "plain", symbol: "○" }, "offline: it listens, but sends nothing");
}

/** @param {Trace} trace @param {Protocol | undefined} protocol @param {Round} round @param {number} processor
 * @param {(processor: number) => void} choose */
export function processorCard({ n }, protocol, round, processor, choose) {
  const group = round.groups.find((each) => contains(each.processors, processor));
  if (!group) throw new Error(`round ${round.round} has no group with processor ${processor}`);
  const output = round.decisions.find((each) => contains(each.processors, processor));
  const leader = round.leaders.find((each) => contains(each.followers, processor))?.leader;
  /** @type {[string, Child][]} */
  const facts = [
    ["Rule that fired", group.rule ? h("code", { id: "rule" }, group.rule) : "none in this round"],
    ["Its leader", leader ? `p${leader}` : group.leaders && `one of ${describe(group.leaders)}`],
    ["Conclusion", group.conclusion && message(group.conclusion)],
    ["Its coin", round.tosses != null && (contains(round.tosses, processor) ? "1" : "0")],
    ["Holds", String(group.value)],
    ["Alike in this round", sizeOf(group.processors) > 1 && describe(group.processors)],
  ];
  const ticks = thresholds(protocol);
  const ticked = ticks.length > 0 && ` (${ticks.map(({ text }) => text).join(" and ")} marked)`;
  /** @param {string} title @returns {import("../parts/table.js").Column<Receivers["heard"][number]>[]} */
  const messagesFrom = (title) => [
    { title, cell: (each) => message(each.message) },
    { title: "From", look: "wrap", cell: (each) => describe(each.from) },
  ];
  /** @param {Receivers["heard"][number]} likely */
  const undelivered = (likely) => group.onlyLikely?.find((each) => each.message === likely.message)?.from ?? "";
  const delivers = round.step === "relay" || (round.step === "claim" && (group.rule || output));
  const picker = h("input", {
    id: "processor",
    type: "number",
    min: 1,
    max: n,
    value: processor,
    onchange: (event) => choose(Number(event.target.value)),
  });
  return card(
    `Processor ${number(processor)} in round ${round.round}`,
    labelled("Processor", picker),
    h(
      "p.badges",
      {},
      stateBadge(round, processor),
      output &&
        badge(
          { tone: "good", symbol: "✓" },
          [outputVerb(protocol), output.grade, output.value, output.message].filter((part) => part != null).join(" "),
        ),
    ),
    h("p.explanation", {}, group.explanation),
    cappedTable(
      [
        ...messagesFrom(delivers ? "Delivered" : "Heard"),
        {
          title: ["Of those it hears of", ticked],
          look: "wrap",
          cell: (each) => share(each.count, group.heardOf, ticks),
        },
      ],
      group.heard,
    ),
    group.likely &&
      cappedTable(
        [
          ...messagesFrom("Likely"),
          { title: "Only likely from", look: "wrap", cell: (each) => describe(undelivered(each)) },
        ],
        group.likely,
      ),
    group.pairs &&
      cappedTable(
        [
          { title: "Value", cell: (each) => message(String(each.value)) },
          { title: "Paired with origins", look: "wrap", cell: (each) => describe(each.origins) },
        ],
        group.pairs,
      ),
    definitions(facts.filter(([, value]) => value)),
    glossary([round.task, ...group.heard.map((each) => each.message)]),
  );
}

/** @param {Trace} trace @param {Round} round */
export function sentCard({ n }, round) {
  const [online, impersonated] = [sizeOf(round.online), sizeOf(round.impersonated)];
  return card(
    [
      `Sent in round ${round.round}`,
      h("small", {}, `${number(online)} of ${number(n)} online, ${number(impersonated)} impersonated`),
    ],
    null,
    cappedTable(
      [
        {
          title: "From",
          look: "wrap",
          cell: (each) => [
            describe(each.from),
            each.byAdversary && [" ", badge({ tone: "bad", symbol: "▨" }, "adversary")],
          ],
        },
        { title: "To", look: "wrap", cell: (each) => (each.to === `1-${n}` ? "all" : describe(each.to)) },
        {
          title: "Message",
          look: "messages",
          cell: (each) => [
            message(each.message),
            each.about && each.message.includes("<q,") && h("div.details", {}, `for each q in ${describe(each.about)}`),
          ],
        },
      ],
      // If some lines must go, they are not the adversary's.
      round.sent.length > MOST_LINES
        ? round.sent.toSorted((a, b) => Number(b.byAdversary) - Number(a.byAdversary))
        : round.sent,
    ),
    round.tosses != null && h("p.help", { id: "tosses" }, `Coins that show 1: ${describe(round.tosses)}.`),
    round.sent.some((each) => each.message.startsWith("<")) &&
      h("p.help", {}, h("code", {}, "<x,r,m>"), " is m, signed by the sender x for round r."),
    glossary(round.sent.map((each) => each.message)),
  );
}
