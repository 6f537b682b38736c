// The buttons and keys that step through a trace, and the title of the current round.
import { fill, h } from "../lib/dom.js";
import { number } from "../lib/format.js";
import { taskName } from "./words.js";

/** Rounds and rows to move by. @type {Record<string, [number, number]>} */
const KEYS = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
  Home: [-Infinity, 0],
  End: [Infinity, 0],
};

/** @param {AbortSignal} signal @param {number} last the trial's last round @param {(rounds: number, rows: number) => void} move */
export function stepper(signal, last, move) {
  /** @param {KeyboardEvent} event */
  const onKey = (event) => {
    const target = event.target instanceof Element ? event.target : document.body;
    const step = KEYS[event.key];
    if (!step || event.altKey || event.ctrlKey || event.metaKey) return;
    if (target.matches("input:not([type=checkbox]), .scroll[tabindex]")) return;
    // Up and down scroll the page as usual, unless the focus is in the grid.
    if (step[1] !== 0 && !target.closest(".grid")) return;
    event.preventDefault();
    move(...step);
  };
  addEventListener("keydown", onKey, { signal });
  const back = h(
    "button",
    { id: "previous-round", "aria-label": "Previous round", title: "Left arrow key", onclick: () => move(-1, 0) },
    "←",
  );
  const on = h(
    "button",
    { id: "next-round", "aria-label": "Next round", title: "Right arrow key", onclick: () => move(1, 0) },
    "→",
  );
  const caption = h("div.caption", { "aria-live": "polite" });
  /** @param {Round} round @param {boolean} secret whether the trial's length is kept from the reader */
  const show = (round, secret) => {
    back.ariaDisabled = String(round.round === 1);
    on.ariaDisabled = String(round.round === last);
    fill(
      caption,
      h(
        "h2",
        {},
        `Round ${number(round.round)}${secret ? "" : ` of ${number(last)}`}`,
        h("small", {}, `${taskName(round)} · ${round.phase}`),
      ),
    );
  };
  return { element: h("div.stepper", {}, h("div.buttons", {}, back, on), caption), show };
}
