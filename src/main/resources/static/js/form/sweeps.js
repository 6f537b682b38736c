// The sweeps of the form: a field, and the values to try for it, as a list or a range.
import { h, select } from "../lib/dom.js";
import { LABELS } from "../parts/labels.js";
import { labelled } from "../parts/layout.js";
import { adder } from "./adder.js";
import { caseBlock } from "./cases.js";
import { isSwept } from "./draft.js";

/** @typedef {import("./fields.js").Form} Form */

const FORMS = [
  ["list", "a list"],
  ["step", "a range in steps"],
  ["factor", "a range by a factor"],
];

/** Every field, and every setting of any type, by path. @param {Field[]} fields */
export const allFields = (fields) =>
  new Map(
    fields
      .flatMap((field) => [field, ...Object.values(field.types ?? {}).flatMap((type) => type.settings)])
      .map((field) => [field.path, field]),
  );

/** @param {Field[]} fields @param {Form} form */
export function sweepBlocks(fields, form) {
  const { draft } = form;
  const known = allFields(fields);
  const free = [...known.keys()].filter(
    (path) => !LABELS.includes(path) && !isSwept(draft, path) && !draft.cases.paths.includes(path),
  );
  return [
    draft.sweeps.map((sweep) => sweepBlock(sweep, known.get(sweep.path), form)),
    h(
      "div.buttons",
      {},
      adder("add-sweep", "Add a sweep", free, (path) => form.sweep(path)),
    ),
    caseBlock(free, known, form),
  ];
}

/** @param {Sweep} sweep @param {"text" | "from" | "to" | "by"} part @param {Attributes} attributes @param {() => void} typed */
const box = (sweep, part, attributes, typed) =>
  h("input", {
    ...attributes,
    value: sweep[part],
    autocomplete: "off",
    "aria-describedby": `fault-vary.${sweep.path}`,
    oninput: (event) => {
      sweep[part] = event.target.value;
      typed();
    },
  });

/** @param {Sweep} sweep @param {Form} form */
function range(sweep, { changed }) {
  const { path, form } = sweep;
  return h(
    "div.range",
    {},
    labelled("from", box(sweep, "from", { id: `from-${path}` }, changed)),
    labelled("to", box(sweep, "to", { id: `to-${path}` }, changed)),
    labelled(form, box(sweep, "by", { id: `by-${path}`, placeholder: form === "step" ? "1" : "2" }, changed)),
  );
}

/** @param {Sweep} sweep @param {Field | undefined} field @param {Form} form */
function list(sweep, field, { changed, reshaped }) {
  const { path } = sweep;
  const options = field?.kind === "boolean" ? ["false", "true"] : (field?.options ?? []);
  const offered = field?.kind === "choices" ? ["[]", ...options.map((option) => `["${option}"]`)] : options;
  /** @param {string} option */
  const without = (option) => sweep.text.split(",").filter((each) => each.trim() !== option);
  /** @param {string} option */
  const has = (option) => without(option).join() !== sweep.text;
  /** @param {string} option */
  const toggle = (option) => {
    sweep.text = has(option) ? without(option).join().trim() : `${sweep.text}, ${option}`.replace(/^\s*, /, "");
    reshaped();
  };
  const chips = offered.map((option) =>
    h("button.chip", { type: "button", id: `offer-${path}-${option}`, onclick: () => toggle(option) }, option),
  );
  const mark = () => chips.forEach((chip, index) => (chip.ariaPressed = String(has(offered[index]))));
  mark();
  const attributes = {
    id: `values-${path}`,
    "aria-label": `Values of ${path}`,
    placeholder: "values, with commas between",
  };
  const typed = () => {
    mark();
    changed();
  };
  return [box(sweep, "text", attributes, typed), chips.length > 0 && h("div.chips", {}, chips)];
}

/** @param {Sweep} sweep @param {Field | undefined} field @param {Form} form */
function sweepBlock(sweep, field, form) {
  const { path } = sweep;
  const drop = () => {
    form.draft.sweeps = form.draft.sweeps.filter((each) => each !== sweep);
    form.reshaped();
    document.getElementById("add-sweep-choice")?.focus();
  };
  /** @param {string} chosen */
  const reform = (chosen) => {
    sweep.form = /** @type {Sweep["form"]} */ (chosen);
    sweep.from ||= sweep.text.split(", ")[0];
    sweep.by = "";
    form.reshaped();
  };
  return h(
    "div.field.sweep",
    { "data-path": `vary.${path}`, role: "group", "aria-label": `Sweep of ${path}` },
    h(
      "div.label",
      {},
      h("b", {}, path),
      (field?.kind === "number" || sweep.form !== "list") &&
        select({ id: `form-${path}`, "aria-label": `How to give ${path}` }, FORMS, sweep.form, reform),
      h("button.link", { type: "button", "aria-label": `remove the sweep of ${path}`, onclick: drop }, "remove"),
    ),
    sweep.form === "list" ? list(sweep, field, form) : range(sweep, form),
    h("p.fault", { id: `fault-vary.${path}` }),
  );
}
