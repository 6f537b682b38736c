// Lets the reader reword a figure. The address keeps each new text under the one that it replaces.
import { remember } from "../lib/address.js";
import { fill, h } from "../lib/dom.js";
import { labelled } from "../parts/layout.js";

const PREFIX = "label.";
const MOST_EDITED_NAMES = 40;

/** @param {Figure} figure @param {(text: string) => string} rename @returns {Figure} */
function renamed(figure, rename) {
  const { x, y, colourBar, keys, panels, terms } = figure;
  /** @param {Axis} axis */
  function reworded(axis) {
    const title = rename(axis.title);
    return { ...(axis.renamed?.(rename) ?? axis), title, remark: title === axis.title ? axis.remark : undefined };
  }
  return {
    ...figure,
    x: reworded(x),
    y: reworded(y),
    colourBar: colourBar && { ...colourBar, axis: reworded(colourBar.axis) },
    keys: keys.map((key) => ({ ...key, label: rename(key.label), whose: key.whose?.map(rename) })),
    panels: panels.map((panel) => ({ ...panel, title: panel.title && rename(panel.title) })),
    terms: terms?.map(rename),
  };
}

/** The figure in the reader's own words. @param {Figure} figure @param {URLSearchParams} query */
export const relabelled = (figure, query) =>
  renamed(hasFoot(query) ? figure : { ...figure, terms: [] }, (text) => query.get(PREFIX + text) ?? text);

/** @param {URLSearchParams} query */
const hasFoot = (query) => query.get("foot") !== "none";

/** @param {Figure} figure */
function labelsOf(figure) {
  const texts = new Set();
  renamed(figure, (text) => (texts.add(text), text));
  const names = [figure.x, figure.y].flatMap(({ names = [] }) => names.slice(0, MOST_EDITED_NAMES));
  return [...new Set([...texts, ...names])].filter(Boolean);
}

/** Gives the element, and a function that offers a figure's labels in it.
 * @param {View} view @param {() => void} edited */
export function labelEditor(view, edited) {
  const boxes = h("div.fields");
  const help = h("p.help", {}, "The SVG file gets these words too. An empty box brings back the original.");
  const foot = h("input", {
    id: "figure-foot",
    type: "checkbox",
    checked: hasFoot(view.query),
    onchange: (event) => {
      remember(view, { foot: event.target.checked ? null : "none" });
      edited();
    },
  });
  let offered = "";

  /** @param {string} text */
  const box = (text) =>
    h("input", {
      id: `label-${encodeURIComponent(text)}`,
      "aria-label": `Label for ${text}`,
      title: text,
      placeholder: text,
      value: view.query.get(PREFIX + text) ?? text,
      autocomplete: "off",
      oninput: (event) => {
        const typed = event.target.value.trim();
        remember(view, { [PREFIX + text]: typed === text ? null : typed });
        edited();
      },
    });

  /** The boxes stay in place while the labels do, so that typing goes on as results come in. @param {Figure} figure */
  function offer(figure) {
    const labels = labelsOf(figure);
    if (JSON.stringify(labels) !== offered) fill(boxes, labels.map(box));
    offered = JSON.stringify(labels);
  }
  const details = h("details", {}, h("summary", { id: "edit-figure" }, "Edit the labels"), boxes, help);
  return { element: h("div.relabel", {}, details, labelled("Show the foot", foot)), offer };
}
