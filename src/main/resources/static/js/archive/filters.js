// The search box and the filters above a list of the archive.
import { h, select } from "../lib/dom.js";

/** The query parameters of each list, which are also those of the page. @type {Record<string, string[]>} */
export const FILTERS = {
  experiments: ["q", "status", "algorithm", "adversary", "violations", "standalone", "n", "tag"],
  batches: ["q", "status"],
  checks: ["q", "status", "algorithm", "holds", "n"],
};

const TYPING_PAUSE_MS = 250;

/** @type {Record<string, string>} */
const PROMPTS = { q: "Search", n: "n", tag: "Tag" };

/** @type {Record<string, (string | string[])[]>} */
const CHOICES = {
  status: [["", "Any status"], "queued", "running", "completed", "failed", "cancelled"],
  violations: [
    ["", "Any outcome"],
    ["true", "with violations"],
    ["false", "without violations"],
  ],
  standalone: [
    ["", "In a batch or not"],
    ["true", "not in a batch"],
  ],
  holds: [
    ["", "Any outcome"],
    ["true", "holds"],
    ["false", "broken"],
  ],
};

/** @param {string} kind @param {Field[]} fields @param {URLSearchParams} query
 * @param {(changes: Record<string, string>) => unknown} update */
export function filterBar(kind, fields, query, update) {
  const controls = FILTERS[kind].map((name) => {
    const attributes = { id: `filter-${name}`, "aria-label": PROMPTS[name] ?? name };
    const value = query.get(name) ?? "";
    if (name in PROMPTS) {
      let timer = 0;
      /** @param {{target: HTMLInputElement}} event */
      const oninput = ({ target }) => {
        clearTimeout(timer);
        timer = setTimeout(() => target.isConnected && update({ [name]: target.value.trim() }), TYPING_PAUSE_MS);
      };
      return h("input", { ...attributes, type: "search", placeholder: PROMPTS[name], value, oninput });
    }
    const options = CHOICES[name] ?? [
      ["", `Any ${name}`],
      ...(fields.find(({ path }) => path === name)?.options ?? []),
    ];
    return select(attributes, options, value, (chosen) => update({ [name]: chosen }));
  });
  return h("div.filters", { role: "search" }, controls);
}
