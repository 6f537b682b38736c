// Shows a figure on a page, at the width that the page gives it, above the boxes that edit its labels.
import { fill, h } from "../lib/dom.js";
import { render } from "./frame.js";
import { labelEditor, relabelled } from "./labels.js";

const TALLEST_PANEL = 320;

/** Gives the element, and a function that shows a figure in it. @param {View} view */
export function screen(view) {
  const element = h("div.chart");
  const editor = labelEditor(view, draw);
  /** @type {Figure | undefined} */
  let shown;
  let width = 0;
  function draw() {
    width = element.clientWidth;
    if (shown && width > 0)
      fill(element, render(relabelled(shown, view.query), width, Math.min(TALLEST_PANEL, Math.round(0.6 * width))));
  }
  // Drawing changes the element's height, which is an error within the observer's own turn.
  const observer = new ResizeObserver(() => requestAnimationFrame(() => element.clientWidth !== width && draw()));
  observer.observe(element);
  view.signal.addEventListener("abort", () => observer.disconnect());
  /** @param {Figure} figure */
  function show(figure) {
    shown = figure;
    editor.offer(figure);
    draw();
  }
  return { element: h("div", {}, element, editor.element), show };
}
