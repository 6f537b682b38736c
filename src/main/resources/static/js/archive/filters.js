// The search box and the filters above a list of the archive.
import { loadFields } from "../form/schema.js";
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
    ["", "Batched or not"],
    ["true", "not in a batch"],
  ],
  holds: [
    ["", "Any outcome"],
    ["true", "holds"],
    ["false", "broken"],
  ],
};

/** @param {View} view @param {string} kind @param {(changes: Record<string, string>) => unknown} update */
export function filterBar(view, kind, update) {
  const controls = FILTERS[kind].map((name) => {
    const attributes = { id: `filter-${name}`, "aria-label": PROMPTS[name] ?? name };
    const value = view.query.get(name) ?? "";
    if (name in PROMPTS) {
      let timer = 0;
      /** @param {{target: HTMLInputElement}} event */
      const oninput = ({ target }) => {
        clearTimeout(timer);
        timer = setTimeout(() => target.isConnected && update({ [name]: target.value.trim() }), TYPING_PAUSE_MS);
      };
      return h("input", { ...attributes, type: "search", placeholder: PROMPTS[name], value, oninput });
    }
    const options = CHOICES[name] ?? [["", `Any ${name}`], ...(value ? [value] : [])];
    const list = select(attributes, options, value, (chosen) => update({ [name]: chosen }));
    if (!(name in CHOICES)) {
      // The service takes a moment to describe itself for the first time, and the archive is of use without that.
      loadFields(kind === "checks" ? "check" : "experiment").then(
        (fields) => {
          const known = fields.find(({ path }) => path === name)?.options ?? [];
          list.append(...known.filter((option) => option !== value).map((option) => new Option(option, option)));
        },
        () => list.append(h("option", { disabled: true }, "The choices could not be loaded")),
      );
    }
    return list;
  });
  return h("div.filters", { role: "search" }, controls);
}
