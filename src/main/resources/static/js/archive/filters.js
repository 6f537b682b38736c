// The tabs of the archive, their filters, and the queries that those stand for.
import { loadFields } from "../form/schema.js";
import { h, select } from "../lib/dom.js";
import { ALL_KINDS, KINDS } from "../lib/kinds.js";
import { labelled } from "../parts/layout.js";

/** @typedef {{id: string, label: string, kinds: Kind[], filters: string[]}} Tab */

/** A filter has one name in the page's address and in the API. @type {Tab[]} */
export const TABS = [
  { id: "all", label: "Everything", kinds: ALL_KINDS, filters: [] },
  {
    id: "experiments",
    label: "Experiments",
    kinds: ["experiments"],
    filters: ["algorithm", "adversary", "violations", "n", "standalone"],
  },
  { id: "batches", label: "Batches", kinds: ["batches"], filters: [] },
  { id: "checks", label: "Checks", kinds: ["checks"], filters: ["algorithm", "holds", "n", "everyN", "standalone"] },
  { id: "check-batches", label: "Sweeps of checks", kinds: ["check-batches"], filters: [] },
];

export const COMMON_FILTERS = ["q", "status", "tag", "createdFrom", "createdTo"];

const TYPING_PAUSE_MS = 250;

/** @type {Record<string, string>} */
const LABELS = {
  q: "Search",
  status: "Status",
  tag: "Tag",
  createdFrom: "From",
  createdTo: "To",
  algorithm: "Algorithm",
  adversary: "Adversary",
  violations: "Violations",
  holds: "Outcome",
  standalone: "Rows of sweeps",
  n: "n",
  everyN: "Covers",
};

/** The times that make a date the reader's whole day. @type {Record<string, string>} */
const DAY = { createdFrom: "T00:00:00.000", createdTo: "T23:59:59.999" };

const ANY = ["", "any"];

/** @type {Record<string, (string | string[])[]>} */
const CHOICES = {
  status: [ANY, "queued", "running", "completed", "failed", "cancelled"],
  violations: [ANY, ["true", "some"], ["false", "none"]],
  holds: [ANY, ["true", "holds"], ["false", "broken"]],
  everyN: [ANY, ["true", "every n"], ["false", "one n"]],
  standalone: [
    ["", "left out"],
    ["any", "included"],
    ["false", "only those"],
  ],
};

/** The tab that the address names, or else the first that has all of its filters. @param {URLSearchParams} query */
export function tabOf(query) {
  const given = TABS.flatMap((tab) => tab.filters).filter((name) => query.has(name));
  return (
    TABS.find((tab) => tab.id === query.get("kind")) ??
    TABS.find((tab) => given.every((name) => tab.filters.includes(name))) ??
    TABS[0]
  );
}

/** @param {URLSearchParams} query @param {string[]} names @returns {Record<string, string>} */
export const givenFilters = (query, names) =>
  Object.fromEntries([...query].filter(([name, value]) => value && names.includes(name)));

/** The API's query for one list. Rows of batches are left out unless they are asked for.
 * @param {Kind} kind @param {Record<string, string>} filters @returns {import("./listing.js").Source} */
export function sourceOf(kind, { standalone = "true", ...filters }) {
  /** @type {Record<string, string | null>} */
  const query = { ...filters, standalone: !KINDS[kind].rows && standalone !== "any" ? standalone : null };
  for (const [name, time] of Object.entries(DAY)) {
    // What is no date goes on as it is, for the service to judge.
    if (query[name]) query[name] = new Date(query[name] + time).toJSON() ?? query[name];
  }
  return { kind, query };
}

/** @param {Tab} tab @param {string} name @param {string} value @param {(value: string) => unknown} set */
function control(tab, name, value, set) {
  const id = `filter-${name}`;
  if (name in CHOICES) return select({ id }, CHOICES[name], value, set);
  if (name === "algorithm" || name === "adversary") {
    const list = select({ id }, [ANY, ...(value ? [value] : [])], value, set);
    // The archive is of use before the service has described itself.
    loadFields(tab.id === "checks" ? "check" : "experiment").then(
      (fields) => {
        const known = fields.find(({ path }) => path === name)?.options ?? [];
        list.append(...known.filter((option) => option !== value).map((option) => new Option(option, option)));
      },
      () => list.append(h("option", { disabled: true }, "The choices could not be loaded")),
    );
    return list;
  }
  let timer = 0;
  /** @param {{target: HTMLInputElement}} event */
  const oninput = ({ target }) => {
    clearTimeout(timer);
    timer = setTimeout(() => target.isConnected && set(target.value.trim()), TYPING_PAUSE_MS);
  };
  if (name in DAY) return h("input", { id, type: "date", max: "9999-12-31", value, oninput });
  return h("input", {
    id,
    type: "search",
    placeholder: name === "q" && "words that an entry shows",
    value,
    oninput,
  });
}

/** @param {View} view @param {Tab} tab @param {(changes: Record<string, string>) => unknown} update */
export const filterBar = (view, tab, update) =>
  h(
    "div.filter-bar",
    { role: "search" },
    [...COMMON_FILTERS, ...tab.filters].map((name) =>
      labelled(
        LABELS[name],
        control(tab, name, view.query.get(name) ?? "", (value) => update({ [name]: value })),
      ),
    ),
  );
