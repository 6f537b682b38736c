// Lets the reader ask a figure about its marks.
import { svg } from "../lib/dom.js";

/** A mark with its tooltip, and its link if it has one. @param {Pick<Mark, "href" | "tip">} mark @param {Child[]} drawn */
export const explained = ({ href, tip }, ...drawn) =>
  svg(href ? "a" : "g", { href, id: href && `mark-${href}` }, svg("title", {}, tip()), drawn);

/** For marks too many to be an element each: one link over the panel, to whichever is nearest the pointer.
 * @param {Box} box @param {{left: number, top: number, mark: Mark}[]} places */
export function nearest({ left, right, top, bottom }, places) {
  const tip = svg("title");
  /** @param {PointerEvent} event */
  function follow(event) {
    const [x, y] = d3.pointer(event);
    const { mark } = d3.least(places, (/** @type {(typeof places)[0]} */ at) => Math.hypot(at.left - x, at.top - y));
    tip.textContent = mark.tip();
    if (mark.href) link.setAttribute("href", mark.href);
  }
  const link = svg(
    "a",
    { class: "pointer", tabindex: -1, "aria-hidden": "true", onpointermove: follow, onpointerdown: follow },
    tip,
    svg("rect", { x: left, y: top, width: right - left, height: bottom - top, fill: "transparent" }),
  );
  return link;
}
