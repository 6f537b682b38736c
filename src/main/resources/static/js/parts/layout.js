// The frame of a page: its heading, cards, tables of facts and tabs.
import { h } from "../lib/dom.js";
import { shorten } from "../lib/format.js";

/** Also names the browser's tab. A crumb is a label and a path.
 * @param {{title: string, crumbs?: string[][], facts?: Child[], actions?: Child}} parts */
export function heading({ title, crumbs = [], facts = [], actions }) {
  document.title = `${title} · Rollcall`;
  const trail = crumbs.map(([label, path]) => h("a", { href: `#${path}` }, shorten(label, 70)));
  return h(
    "header.heading",
    {},
    h(
      "div",
      {},
      trail.length > 0 && h("nav.crumbs", { "aria-label": "Breadcrumb" }, trail),
      h("h1", {}, title),
      h(
        "p.facts",
        {},
        facts.filter(Boolean).map((fact) => h("span", {}, fact)),
      ),
    ),
    h("div.buttons", {}, actions),
  );
}

/** @param {Child} title @param {Child} tools @param {Child[]} content */
export const card = (title, tools, ...content) =>
  h("section.card", {}, h("header", {}, h("h2", {}, title), h("div.buttons", {}, tools)), content);

/** @param {[string, Child][]} entries */
export const definitions = (entries) =>
  h(
    "dl.definitions",
    {},
    entries.map(([term, value]) => [h("dt", {}, term), h("dd", {}, value)]),
  );

/** Each tab is a value and a label.
 * @param {string} name @param {string[][]} options @param {string} chosen @param {(value: string) => unknown} choose */
export const tabs = (name, options, chosen, choose) =>
  h(
    "div.tabs",
    { role: "group", "aria-label": name },
    options.map(([value, label]) =>
      h(
        "button",
        {
          id: `${name}-${value}`,
          type: "button",
          "aria-pressed": String(value === chosen),
          onclick: () => choose(value),
        },
        label,
      ),
    ),
  );

/** @param {string} label @param {Child} control */
export const labelled = (label, control) => h("label.labelled", {}, h("span", {}, label), control);
