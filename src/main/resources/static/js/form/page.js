// The form for a new experiment, batch or check, empty or filled from an earlier one.
import { go } from "../lib/address.js";
import { get, post } from "../lib/api.js";
import { fill, h } from "../lib/dom.js";
import { count, shorten } from "../lib/format.js";
import { copyButton } from "../parts/actions.js";
import { card, heading, tabs } from "../parts/layout.js";
import { curl } from "./curl.js";
import { toDraft, toRequest, withoutDerivedDefaults } from "./draft.js";
import { clearFaults, showFaults } from "./faults.js";
import { fieldBlock } from "./fields.js";
import { loadFields } from "./schema.js";
import { sweepBlocks } from "./sweeps.js";

const MOST_SHOWN_CHARACTERS = 20_000;
const FIRST = ["algorithm", "n", "trials", "values", "name"];
const KINDS = [
  ["experiment", "Experiment or batch"],
  ["check", "Exhaustive check"],
];

/** @param {View} view @param {string | undefined} source @param {"experiment" | "check"} kind @param {Field[]} fields */
async function firstDraft(view, source, kind, fields) {
  if (!source) return toDraft(fields, kind === "check" ? { n: 3 } : { n: 7, trials: 1000 });
  const { spec, request } = await get(source, view.signal);
  if (!request) return toDraft(fields, withoutDerivedDefaults(spec, kind));
  return toDraft(fields, { ...request.base, name: request.name ?? request.base.name }, request.vary);
}

/** @param {View} view */
export async function formPage(view) {
  const source = view.query.get("from")?.match(/^\/(experiments|batches|checks)\/\w+$/)?.[0];
  const kind = view.query.get("kind") === "check" || source?.startsWith("/checks") ? "check" : "experiment";
  const fields = await loadFields(kind);
  const draft = await firstDraft(view, source, kind, fields);
  const first = FIRST.flatMap((path) => fields.filter((field) => field.path === path));
  const typed = fields.filter((field) => field.types);
  const rest = fields.filter((field) => !first.includes(field) && !field.types);
  const [firstArea, typedArea, restArea, sweepArea] = [h("div.fields"), h("div"), h("div.fields"), h("div.sweeps")];
  const command = h("pre", { id: "curl" });
  const run = h("button.primary.large", { id: "run" });
  const general = h("p.fault", { role: "alert" });
  const commandText = () => {
    const { route, body } = toRequest(kind, fields, draft);
    return curl(route, body);
  };

  function changed() {
    command.textContent = shorten(commandText(), MOST_SHOWN_CHARACTERS);
    run.textContent =
      draft.sweeps.length > 0 ? `Run ${count(toRequest(kind, fields, draft).rows, "experiment")}` : `Run the ${kind}`;
  }

  function reshaped() {
    const form = { draft, changed, reshaped, sweep: kind === "check" ? null : sweep };
    fill(
      firstArea,
      first.map((field) => fieldBlock(field, form)),
    );
    fill(
      typedArea,
      typed.map((field) => fieldBlock(field, form)),
    );
    fill(
      restArea,
      rest.map((field) => fieldBlock(field, form)),
    );
    fill(sweepArea, sweepBlocks(fields, form));
    fill(general);
    changed();
  }

  /** @param {string} path */
  function sweep(path) {
    const field = fields.find((each) => each.path === path);
    const current = draft.texts[path] || String(field?.standard ?? "");
    draft.sweeps.push({ path, text: field?.kind === "choices" || field?.kind === "texts" ? "" : current });
    reshaped();
    document.getElementById(`values-${path}`)?.focus();
  }

  /** @param {SubmitEvent} event */
  async function onsubmit(event) {
    event.preventDefault();
    const { route, body } = toRequest(kind, fields, draft);
    clearFaults(element);
    run.toggleAttribute("disabled", true);
    try {
      go(view, `${route}/${(await post(route, body)).id}`);
    } catch (error) {
      showFaults(element, general, error);
    } finally {
      run.toggleAttribute("disabled", false);
    }
  }

  const open = kind === "check" || rest.some((field) => draft.texts[field.path]);
  const element = h(
    "form.columns.form",
    { onsubmit, novalidate: true },
    h(
      "div.stack",
      {},
      card("What to run", null, firstArea),
      typed.length > 0 && card("Who takes part, and the adversary", null, typedArea),
      h("details.card", { open }, h("summary", {}, "More settings"), restArea),
    ),
    h(
      "div.stack.aside",
      {},
      kind === "experiment" &&
        card(
          "Sweeps",
          null,
          h("p.help", {}, "Each combination of values becomes one experiment of a batch."),
          sweepArea,
        ),
      h("div", {}, run, general),
      card("The same with curl", copyButton(command, commandText), command),
    ),
  );
  reshaped();
  fill(
    view.root,
    source
      ? heading({ title: "Run again with changes", crumbs: [["Back to the original", source]] })
      : heading({
          title: "New run",
          facts: ["An empty field takes its default."],
          actions: tabs("kind", KINDS, kind, (chosen) => go(view, `/new?kind=${chosen}`)),
        }),
    element,
  );
}
