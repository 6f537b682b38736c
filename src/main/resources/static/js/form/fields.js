// The control, help and error line of each field of the form.
import { h, select } from "../lib/dom.js";
import { LABELS } from "../parts/labels.js";
import { isSwept, settingsOf } from "./draft.js";
import { columnBox } from "./pasting.js";

/**
 * @typedef {object} Form
 * @property {Draft} draft
 * @property {Protocol[]} protocols
 * @property {() => void} changed to call after any change
 * @property {() => void} reshaped to call after a change that adds or removes controls
 * @property {(path: string) => void} sweep
 */

/** The API's help marks code with backticks. @param {string} help */
const withCode = (help) => help.split("`").map((part, index) => (index % 2 ? h("code", {}, part) : part));

/** @param {Field} field @param {Form} form @returns {HTMLElement} */
export function fieldBlock(field, form) {
  const { path } = field;
  const swept = isSwept(form.draft, path);
  const long = field.kind === "json" || field.kind === "column" || path === "notes";
  const canSweep = !swept && !long && !LABELS.includes(path) && !form.draft.cases.paths.includes(path);
  const chosen = swept ? null : form.draft.texts[path] || field.standard;
  const protocol = path === "algorithm" ? form.protocols.find(({ name }) => name === chosen) : null;
  const about = field.types?.[chosen]?.help ?? protocol?.description;
  const onclick = () => form.sweep(path);
  const block = h(
    "div.field",
    { "data-path": path, class: long || field.kind === "choices" ? "wide" : null },
    h(
      "div.label",
      {},
      h("label", { for: `field-${path}` }, path.split(".").pop()),
      canSweep &&
        h("button.link", { type: "button", id: `sweep-${path}`, "aria-label": `Sweep ${path}`, onclick }, "sweep"),
    ),
    swept ? h("input", { id: `field-${path}`, disabled: true, value: "see Sweeps" }) : control(field, form),
    h("p.fault", { id: `fault-${path}` }),
    h("p.help", { id: `help-${path}` }, withCode(field.help), about && [" ", h("em", {}, withCode(about))]),
  );
  if (!field.types) return block;
  const settings = settingsOf(form.draft, field).map((setting) => fieldBlock(setting, form));
  return h("div.typed", {}, block, h("div.settings", {}, settings));
}

/** @param {Field} field @param {Form} form */
function control({ path, kind, options, standard, types }, form) {
  const { draft, changed, reshaped } = form;
  const text = draft.texts[path] ?? "";
  const attributes = { id: `field-${path}`, "aria-describedby": `fault-${path} help-${path}` };
  /** @param {string} value */
  const set = (value) => {
    draft.texts[path] = value;
    changed();
  };
  if (kind === "choice") {
    return select(attributes, standard ? options : [["", "default"], ...options], text || standard, (value) => {
      set(value);
      if (types || path === "algorithm") reshaped();
    });
  }
  if (kind === "boolean") {
    return select(attributes, [["", String(Boolean(standard))], String(!standard)], text, set);
  }
  if (kind === "choices") {
    const ticked = () => options.filter((_, index) => boxes[index].matches(":checked")).join(", ");
    /** @type {HTMLElement[]} */
    const boxes = options.map((value) =>
      h("input", { type: "checkbox", value, checked: text.split(", ").includes(value), onchange: () => set(ticked()) }),
    );
    const labels = boxes.map((box, index) => h("label", {}, box, options[index]));
    return h("div.choices", { ...attributes, role: "group", "aria-label": path }, labels);
  }
  /** @type {Attributes} */
  const typing = {
    ...attributes,
    spellcheck: "false",
    autocomplete: "off",
    oninput: (event) => set(event.target.value),
  };
  if (kind === "column") return columnBox(path, typing, form);
  if (path === "notes") return h("textarea.prose", { ...typing, spellcheck: null, rows: 3 }, text);
  if (kind === "json") return h("textarea", { ...typing, rows: 3, placeholder: "A JSON list" }, text);
  const usual = kind === "texts" ? "with commas between" : standard;
  /** @param {string} value */
  const offer = (value) => {
    set(value);
    reshaped();
  };
  const chips = options.map((value) =>
    h("button.chip", { type: "button", id: `offer-${path}-${value}`, onclick: () => offer(value) }, value),
  );
  return [
    h("input", { ...typing, value: text, placeholder: draft.cases.paths.includes(path) ? "see Cases" : usual }),
    chips.length > 0 && h("div.chips", {}, chips),
  ];
}
