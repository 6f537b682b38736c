// The form for a new experiment, check or sweep of either, empty or filled from an earlier one.
import { go, keep, queryString } from "../lib/address.js";
import { post, Problem } from "../lib/api.js";
import { fill, h } from "../lib/dom.js";
import { shorten } from "../lib/format.js";
import { loadProtocols } from "../lib/protocols.js";
import { copyButton } from "../parts/actions.js";
import { LABELS } from "../parts/labels.js";
import { card, heading, tabs } from "../parts/layout.js";
import { CONSTANTS, isConstant } from "./constants.js";
import { curl } from "./curl.js";
import { columnOf, fieldsInUse, listSweep, settingsOf, toRequest } from "./draft.js";
import { clearFaults, showFaults } from "./faults.js";
import { fieldBlock } from "./fields.js";
import { launcher } from "./launch.js";
import { draftFrom, toDraft } from "./refill.js";
import { loadFields } from "./schema.js";
import { allFields, sweepBlocks } from "./sweeps.js";

const MOST_SHOWN_CHARACTERS = 5_000;
const FIRST = ["algorithm", "everyN", "n", "trials", "precision", "values", "impersonated", "below"];
const FORMS = [
  ["experiment", "Experiment or batch"],
  ["check", "Check or sweep of checks"],
];

/** The part of the form that a field stands in. @param {Field} field */
const areaOf = ({ path, types }) =>
  FIRST.includes(path) || isConstant(path) ? "first" : LABELS.includes(path) ? "labels" : types ? "typed" : "rest";

/** What was typed for each kind, on its way from one tab of the form to the other. @type {Record<string, Draft>} */
let carried = {};

/** @param {View} view */
export async function formPage(view) {
  const source = view.query.get("from")?.match(/^\/(experiments|batches|checks|check-batches)\/\w+$/)?.[0];
  const kind = view.query.get("kind") === "check" || source?.startsWith("/check") ? "check" : "experiment";
  const [described, protocols] = await Promise.all([loadFields(kind), loadProtocols(view.signal)]);
  const fields = described.toSorted((a, b) => FIRST.indexOf(a.path) - FIRST.indexOf(b.path));
  /** @type {Blank} */
  const blank = { kind, fields, protocols };
  /** @type {Record<string, Draft>} */
  const drafts = history.state?.drafts ?? carried;
  carried = {};
  drafts[kind] ??= source
    ? await draftFrom(view, blank, source)
    : toDraft(fields, Object.entries({ n: kind === "check" ? 3 : 7, algorithm: view.query.get("algorithm") }));
  /** @param {string} chosen */
  function switchTo(chosen) {
    if (chosen === kind) return;
    carried = drafts;
    go(view, `/new?kind=${chosen}`);
  }
  fill(
    view.root,
    source
      ? heading({ title: "Run again with changes", crumbs: [["Back to the original", source]] })
      : heading({
          title: "New run",
          facts: ["An empty field takes its default."],
          actions: tabs("kind", FORMS, kind, switchTo),
        }),
    formOf(view, blank, drafts[kind], () => keep(view, { drafts })),
  );
}

/** @param {View} view @param {Blank} blank @param {Draft} draft @param {() => void} remember */
function formOf(view, blank, draft, remember) {
  const { kind, fields, protocols } = blank;
  const areas = { first: h("div.fields"), typed: h("div"), rest: h("div.fields"), labels: h("div.fields") };
  const sweepArea = h("div.sweeps");
  const command = h("pre", { id: "curl", tabindex: 0 });
  const general = h("p.fault", { role: "alert" });
  const launch = launcher(view.signal, kind, draft, changed);
  let drawn = "";
  const inUse = () => fieldsInUse(blank, draft);
  const sweepable = () => [
    ...fields.filter(({ path }) => path !== CONSTANTS),
    ...inUse().filter(({ path }) => isConstant(path)),
  ];
  const shape = () => String(inUse().flatMap((field) => [field, ...settingsOf(draft, field)].map(({ path }) => path)));
  const commandText = () => curl(toRequest(blank, draft));

  function drawFields() {
    drawn = shape();
    for (const [name, area] of Object.entries(areas)) {
      const own = inUse().filter((field) => areaOf(field) === name);
      fill(
        area,
        own.map((field) => fieldBlock(field, form)),
      );
      area.parentElement?.toggleAttribute("hidden", own.length === 0);
    }
  }

  function changed() {
    if (drawn !== shape()) drawFields();
    remember();
    const request = toRequest(blank, draft);
    command.textContent = shorten(curl(request), MOST_SHOWN_CHARACTERS);
    launch.update(request);
  }

  function reshaped() {
    drawFields();
    fill(sweepArea, sweepBlocks(sweepable(), form));
    fill(general);
    changed();
  }

  /** The list begins with what the field held. @param {string} path */
  function sweep(path) {
    const { kind, standard } = allFields(sweepable()).get(path) ?? {};
    const text = draft.texts[path] ?? "";
    const parts = text && (kind === "column" ? columnOf(draft, path).values : kind === "choices" && text.split(", "));
    const first = parts ? JSON.stringify(parts) : text || (typeof standard === "object" ? "" : String(standard ?? ""));
    draft.sweeps.push(listSweep(path, kind === "boolean" ? "false, true" : first));
    reshaped();
    document.getElementById(`values-${path}`)?.focus();
  }

  /** @param {SubmitEvent} event */
  async function onsubmit(event) {
    event.preventDefault();
    if (launch.button.ariaDisabled) return;
    const { route, sweep: swept, body, faults } = toRequest(blank, draft);
    clearFaults(element);
    if (faults.length > 0) return showFaults(element, general, new Problem(400, { errors: faults }));
    launch.button.ariaDisabled = "true";
    try {
      const { id } = await post(swept ? `${route}?rows=false` : route, body);
      go(view, `${route}/${id}${queryString({ baseline: await launch.baseline() })}`);
    } catch (error) {
      showFaults(element, general, error);
    } finally {
      launch.button.ariaDisabled = null;
    }
  }

  /** @type {import("./fields.js").Form} */
  const form = { draft, protocols, changed, reshaped, sweep };
  const open = kind === "check" || fields.some((field) => areaOf(field) === "rest" && draft.texts[field.path]);
  const lead = h(
    "p.help",
    {},
    kind === "check"
      ? "Each combination of values becomes one check. Sweep both n and everyN to plot the exact worst cases under their bound."
      : "Each combination of values becomes one experiment of a batch.",
  );
  const element = h(
    "form.columns.form",
    { onsubmit, novalidate: true },
    h(
      "div.stack",
      {},
      card("What to run", null, areas.first),
      card(kind === "check" ? "Chance" : "Who takes part, and the adversary", null, areas.typed),
      h("details.card", { open }, h("summary", {}, "More settings"), areas.rest),
      card("Sweeps", null, lead, sweepArea),
      card("To find it again", null, areas.labels),
    ),
    h(
      "div.stack.aside",
      {},
      h("div.card", {}, launch.content, general),
      card("The same with curl", copyButton(command, commandText), command),
    ),
  );
  reshaped();
  return element;
}
