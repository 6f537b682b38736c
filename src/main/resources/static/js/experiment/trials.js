// An experiment's trials, each a link to its trace.
import { numberIn, queryString, remember } from "../lib/address.js";
import { get } from "../lib/api.js";
import { fill, h } from "../lib/dom.js";
import { download } from "../lib/download.js";
import { count, number } from "../lib/format.js";
import { action } from "../parts/actions.js";
import { callout } from "../parts/badges.js";
import { card, tabs } from "../parts/layout.js";
import { failure, loading } from "../parts/states.js";
import { pager } from "../parts/table.js";

const PAGE_SIZE = 24;
const MOST_NAMED = 5;
const FILTERS = [
  ["all", "All"],
  ["undecided", "Undecided"],
  ["violating", "Violating"],
];

/** @param {string} path @param {Trial} trial */
function trialLink(path, { trial, latency, violations }) {
  const tone = violations.length > 0 ? "bad" : latency === null ? "warn" : null;
  return h(
    "a.trial",
    { href: `#${path}/trials/${trial}`, class: tone, title: violations.join(", ") || null },
    h("b", {}, `Trial ${number(trial)}`),
    latency === null ? "! undecided" : count(latency, "round"),
    violations.length > 0 && h("span", {}, "✗ violation"),
  );
}

/** @param {View} view @param {string} path the experiment's */
export function trialsCard(view, path) {
  const content = h("div", {}, loading());
  /** @param {Record<string, string | number | null>} changes */
  async function update(changes) {
    remember(view, changes);
    const { query } = view;
    const filter = FILTERS.find(([name]) => name === query.get("trials"))?.[0] ?? "all";
    const offset = numberIn(view, "offset", 0);
    try {
      const search = queryString({ limit: PAGE_SIZE, offset, [filter]: filter !== "all" });
      /** @type {Page<Trial>} */
      const { items, total } = await get(`${path}/trials${search}`, view.signal);
      if (["trials", "offset"].some((name) => query.get(name) !== view.query.get(name))) return;
      fill(
        content,
        tabs("trials", FILTERS, filter, (trials) => update({ trials, offset: null })),
        items.length > 0
          ? h(
              "div.trials",
              {},
              items.map((trial) => trialLink(path, trial)),
            )
          : h("p.state", {}, "There are no such trials."),
        pager(offset, PAGE_SIZE, total, (next) => update({ offset: next || null })),
      );
    } catch (error) {
      if (!view.signal.aborted)
        fill(
          content,
          failure(error, () => update({})),
        );
    }
  }
  update({});
  const csv = action("Download CSV", () => download(`trials-${view.parts[0]}.csv`, `${path}/trials?format=csv`));
  return card(["Trials", h("small", {}, "Each opens its trace.")], csv, content);
}

/** Callouts for the violating and the undecided trials, with links to the first few.
 * @param {View} view @param {string} path @param {Result} result @param {number} maxRounds */
export function alarms(view, path, { violations, undecided, properties }, maxRounds) {
  /** @param {string} filter @param {number} total */
  const links = (filter, total) => {
    const list = h("span.links", { id: `first-${filter}` });
    get(`${path}/trials?${filter}=true&limit=${MOST_NAMED}`, view.signal).then(
      (/** @type {Page<Trial>} */ { items }) =>
        fill(
          list,
          "See the trace of",
          items.map(({ trial }) => h("a", { href: `#${path}/trials/${trial}` }, `trial ${number(trial)}`)),
          total > items.length && `or of ${number(total - items.length)} more under Trials.`,
        ),
      () => fill(list, "They are listed under Trials."),
    );
    return list;
  };
  const broken = properties.filter((each) => each.broken > 0).map((each) => each.property);
  return [
    violations > 0 &&
      callout(
        { tone: "bad", symbol: "✗" },
        `${count(violations, "trial")} broke ${broken.join(" or ")}.`,
        links("violating", violations),
      ),
    undecided > 0 &&
      callout(
        { tone: "warn", symbol: "!" },
        `${count(undecided, "trial was", "trials were")} undecided after round ${number(maxRounds)}.`,
        links("undecided", undecided),
      ),
  ];
}
