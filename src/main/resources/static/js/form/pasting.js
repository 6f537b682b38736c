// The box for a list of whole numbers, and under it how its text was read.
import { fill, h, select } from "../lib/dom.js";
import { count, number } from "../lib/format.js";
import { labelled } from "../parts/layout.js";
import { columnOf } from "./draft.js";

const MOST_ECHOED = 8;

/** A browser takes seconds to lay out 100,000 lines, so of a longer text the box holds only the beginning. */
const MOST_BOXED_CHARACTERS = 20_000;

/** The setting that a list's entries are shares of. @type {Record<string, string>} */
const WHOLES = { "participation.online": "participation.of" };

/** @param {number[]} values */
function echo(values) {
  const shown = values.length > MOST_ECHOED ? [...values.slice(0, MOST_ECHOED - 2), "…", values.at(-1)] : values;
  const [least, most] = d3.extent(values);
  return `${count(values.length, "entry", "entries")}, from ${number(least)} to ${number(most)}: ${shown.join(", ")}.`;
}

/** @param {string} path @param {Attributes} attributes @param {import("./fields.js").Form} form */
export function columnBox(path, attributes, { draft, changed, reshaped }) {
  const report = h("div.reading", { id: `reading-${path}`, "aria-live": "polite" });

  /** Entries above n make no sense until the reader says what they are out of. @param {number} most */
  function offerWhole(most) {
    const whole = WHOLES[path];
    if (!whole || draft.texts[whole] || most <= Number(draft.texts.n)) return null;
    const onclick = () => {
      draft.texts[whole] = String(most);
      reshaped();
      document.getElementById(`field-${whole}`)?.focus();
    };
    return h("button.link", { id: "use-largest", type: "button", onclick }, `Take ${number(most)} as all online`);
  }

  function tell() {
    if (!draft.texts[path]?.trim()) return fill(report);
    const { values, notes, fault, options, chosen } = columnOf(draft, path);
    const choices = [...(chosen ? [] : [["", "choose…"]]), ...options];
    /** @param {string} label */
    const choose = (label) => {
      draft.readings[path] = label;
      edited();
    };
    fill(
      report,
      fault ? h("p.doubt", {}, fault) : h("p", {}, [echo(values), ...notes].join(" "), " ", offerWhole(d3.max(values))),
      options.length > 0 && labelled("Read it as", select({ id: `read-${path}` }, choices, chosen, choose)),
    );
  }

  function edited() {
    fill(document.getElementById(`fault-${path}`) ?? report);
    document.getElementById(`field-${path}`)?.removeAttribute("aria-invalid");
    tell();
    changed();
  }

  /** @param {string} text @param {boolean} whole whether to put all of a long text into the box */
  function hold(text, whole) {
    draft.texts[path] = text;
    box.readOnly = !whole && text.length > MOST_BOXED_CHARACTERS;
    box.value = box.readOnly ? `${text.slice(0, text.lastIndexOf("\n", 1000) + 1 || 1000)}…` : text;
    cut.hidden = !box.readOnly;
  }

  /** @param {string} text @param {boolean} whole */
  function replace(text, whole) {
    hold(text, whole);
    box.focus();
    edited();
  }

  /** @param {ClipboardEvent} event */
  function onpaste(event) {
    const text = event.clipboardData?.getData("text/plain") ?? "";
    const replacesAll = box.selectionEnd - box.selectionStart === box.value.length;
    if (!box.readOnly && !(replacesAll && text.length > MOST_BOXED_CHARACTERS)) return;
    event.preventDefault();
    replace(text, false);
  }

  function oninput() {
    draft.texts[path] = box.value;
    edited();
  }

  const placeholder = "Paste a column from a spreadsheet, or type numbers with commas between";
  const box = /** @type {HTMLTextAreaElement} */ (
    h("textarea", { ...attributes, rows: 5, wrap: "off", placeholder, oninput, onpaste })
  );
  const cut = h(
    "p.help.buttons",
    {},
    "Only the beginning is shown.",
    h("button.link", { type: "button", onclick: () => replace(draft.texts[path], true) }, "Edit all of it"),
    h("button.link", { type: "button", onclick: () => replace("", true) }, "Clear it"),
  );
  hold(draft.texts[path] ?? "", false);
  tell();
  return [box, cut, report];
}
