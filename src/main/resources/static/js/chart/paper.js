// Exports a figure as an SVG file that goes into a two-column paper unscaled.
import { remember } from "../lib/address.js";
import { select, svg } from "../lib/dom.js";
import { save } from "../lib/download.js";
import { fileName, shorten } from "../lib/format.js";
import { action, toast } from "../parts/actions.js";
import { render } from "./frame.js";
import { relabelled } from "./labels.js";
import { FONT } from "./text.js";

const TYPE_POINTS = 8;
const INCHES_PER_UNIT = TYPE_POINTS / 72 / FONT.size;

/** Widths are in points: a column and the text block of the narrowest common styles, USENIX's and ACM's. */
const WIDTHS = [
  { name: "column", label: "One column, 3.33 in", points: 240, panelHeight: 185 },
  { name: "page", label: "Two columns, 7 in", points: 504, panelHeight: 240 },
];

const LONGEST_NAME = 160;
const NAMESPACE = "urn:rollcall:figure:1";
const NOT_XML = /[^\t\n\r\x20-\uFFFD]/g;

/** Leaves nothing that needs the page: no link, tooltip or variable. @param {Element} root */
function detach(root) {
  root.querySelectorAll("title, .pointer").forEach((each) => each.remove());
  root.querySelectorAll("a").forEach((each) => each.replaceWith(...each.childNodes));
  for (const element of [root, ...root.querySelectorAll("*")]) {
    for (const attribute of element.attributes) {
      attribute.value = attribute.value
        .replace(/^var\(--[\w-]+, (#\w+)\)$/, "$1")
        .replace(/-?\d+\.\d{3,}(e-\d+)?/g, (digits) => String(Number(Number(digits).toFixed(2))));
    }
  }
}

/** @param {Figure} figure @param {(typeof WIDTHS)[number]} size @param {string} title @param {Json} source */
function file(figure, { points, panelHeight }, title, source) {
  const root = render(figure, (points * FONT.size) / TYPE_POINTS, panelHeight);
  ["role", "aria-label"].forEach((name) => root.removeAttribute(name));
  detach(root);
  for (const side of ["width", "height"]) {
    root.setAttribute(side, `${Number((Number(root.getAttribute(side)) * INCHES_PER_UNIT).toFixed(3))}in`);
  }
  const record = document.createElementNS(NAMESPACE, "source");
  record.textContent = JSON.stringify(source).replace(NOT_XML, (each) => `\\u${each.charCodeAt(0).toString(16)}`);
  root.prepend(svg("title", {}, title), svg("desc", {}, figure.description), svg("metadata", {}, record));
  const text = new XMLSerializer().serializeToString(root).replace(NOT_XML, "\uFFFD");
  return new Blob(['<?xml version="1.0" encoding="UTF-8"?>\n', text, "\n"], { type: "image/svg+xml" });
}

/** The choice of width, and the button.
 * @param {View} view
 * @param {() => {figure: Figure, title: string, subject: string[], source: Json | Promise<Json>} | null} current
 * its `title` names the work, and its `subject` says what of it the figure shows */
export function exportTools(view, current) {
  const size = () => WIDTHS.find(({ name }) => name === view.query.get("width")) ?? WIDTHS[0];
  async function download() {
    const shown = current();
    if (!shown) return toast("There is no figure yet.");
    const { figure, title, subject, source } = shown;
    const address = location.hash;
    const parts = [shorten(title, 40), ...subject, ...(size() === WIDTHS[0] ? [] : ["wide"])];
    const name = [...parts.map((part) => fileName(part, "")).join("_")].slice(0, LONGEST_NAME).join("");
    save(`${name}.svg`, file(relabelled(figure, view.query), size(), title, { ...(await source), address }));
  }
  return [
    select(
      { id: "svg-width", "aria-label": "Width of the SVG file" },
      WIDTHS.map(({ name, label }) => [name, label]),
      size().name,
      (width) => remember(view, { width }),
    ),
    action("Download SVG", download, { id: "download-svg" }),
  ];
}
