// The sweeps of the form: a field, and the values to try for it.
import { h, select } from "../lib/dom.js";
import { isSwept } from "./draft.js";
import { splitList } from "../lib/values.js";

/** @typedef {import("./fields.js").Form} Form */

/** Every field, and every setting of any type, by path. @param {Field[]} fields */
const allFields = (fields) =>
  new Map(
    fields
      .flatMap((field) => [field, ...Object.values(field.types ?? {}).flatMap((type) => type.settings)])
      .map((field) => [field.path, field]),
  );

/** @param {Field[]} fields @param {Form} form */
export function sweepBlocks(fields, form) {
  const known = allFields(fields);
  const free = [...known.keys()].filter((path) => path !== "name" && !isSwept(form.draft, path));
  return [
    form.draft.sweeps.map((sweep) => sweepBlock(sweep, known.get(sweep.path.replace(/\.type$/, "")), form)),
    select({ id: "add-sweep", "aria-label": "Add a sweep" }, [["", "Add a sweep over…"], ...free], "", (path) =>
      form.sweep?.(path),
    ),
  ];
}

/** @param {Draft["sweeps"][number]} sweep @param {Field | undefined} field @param {Form} form */
function sweepBlock(sweep, field, { draft, changed, reshaped }) {
  const { path } = sweep;
  const options = field?.kind === "boolean" ? ["false", "true"] : (field?.options ?? []);
  const offered = field?.kind === "choices" ? ["[]", ...options.map((option) => `["${option}"]`)] : options;
  /** @param {string} option */
  const toggle = (option) => {
    const listed = splitList(sweep.text);
    sweep.text = (listed.includes(option) ? listed.filter((each) => each !== option) : [...listed, option]).join(", ");
    reshaped();
  };
  const drop = () => {
    draft.sweeps = draft.sweeps.filter((each) => each !== sweep);
    reshaped();
  };
  const chips = offered.map((option) =>
    h("button.chip", { type: "button", id: `offer-${path}-${option}`, onclick: () => toggle(option) }, option),
  );
  const mark = () =>
    chips.forEach((chip, index) => (chip.ariaPressed = String(splitList(sweep.text).includes(offered[index]))));
  mark();
  return h(
    "div.field.sweep",
    { "data-path": `vary.${path}` },
    h(
      "div.label",
      {},
      h("label", { for: `values-${path}` }, path),
      h("button.link", { type: "button", "aria-label": `Stop sweeping ${path}`, onclick: drop }, "remove"),
    ),
    h("input", {
      id: `values-${path}`,
      value: sweep.text,
      placeholder: "values, with commas between",
      autocomplete: "off",
      "aria-describedby": `fault-vary.${path}`,
      oninput: (event) => {
        sweep.text = event.target.value;
        mark();
        changed();
      },
    }),
    h("p.fault", { id: `fault-vary.${path}` }),
    chips.length > 0 && h("div.chips", {}, chips),
  );
}
