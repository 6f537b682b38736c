// The button that runs the form, with a batch's options and the count of its rows as the service sees it.
import { post } from "../lib/api.js";
import { fill, h, select } from "../lib/dom.js";
import { count, number, shorten } from "../lib/format.js";
import { labelled } from "../parts/layout.js";
import { explain } from "../parts/states.js";

const TYPING_PAUSE_MS = 300;

/** @typedef {{size: number | null, skippedCount: number, errors: Fault[], baselines?: string[]}} Preview */

/** @param {Fault[]} faults */
const notReady = ([first]) => first && `Not ready. ${shorten(`${first.field}: ${first.message}`, 200)}`;

/** @param {AbortSignal} left @param {Blank["kind"]} kind @param {Draft} draft @param {() => void} changed */
export function launcher(left, kind, draft, changed) {
  const sweepName = kind === "check" ? "sweep" : "batch";
  const button = h("button.primary.large", { id: "run" });
  const remark = h("p.help", { id: "row-count", role: "status" });
  const chooser = h("div", { hidden: kind === "check" });
  /** @param {{target: HTMLInputElement}} event */
  const onchange = ({ target }) => {
    draft.skipInvalid = target.checked;
    changed();
  };
  const skip = h("input", { id: "skip-invalid", type: "checkbox", checked: draft.skipInvalid, onchange });
  const options = h(
    "div.stack.options",
    {},
    h("label", {}, skip, " Leave out the rows that the model forbids"),
    chooser,
  );
  let counting = new AbortController();
  /** @type {string[]} */
  let offered = [];
  let counted = Promise.resolve();

  function drawChooser() {
    const choices = offered.map((each) => [each, shorten(each.replace(":", " = "), 60)]);
    const list = select({ id: "baseline" }, [["", "nothing"], ...choices], draft.baseline, (each) => {
      draft.baseline = each;
      changed();
    });
    fill(chooser, labelled("Show differences from", list));
  }

  /** The service works on after a request is dropped, so one count waits for the one before it.
   * @param {string} route @param {Json} body @param {AbortSignal} outdated */
  async function ask(route, body, outdated) {
    await Promise.all([counted, new Promise((resume) => setTimeout(resume, TYPING_PAUSE_MS))]);
    if (outdated.aborted) return;
    try {
      /** @type {Preview} */
      const { size, skippedCount, errors, baselines = [] } = await post(`${route}/preview`, body, left);
      if (outdated.aborted) return;
      if (size === null) return fill(remark, notReady(errors));
      button.textContent = `Run ${count(size, kind)}`;
      const skipped = skippedCount > 0 && ` Left out as forbidden: ${number(skippedCount)}.`;
      fill(remark, `The ${sweepName} has ${count(size, "row")}.`, skipped);
      if (String(offered) === String(baselines)) return;
      offered = baselines;
      drawChooser();
    } catch (error) {
      if (!outdated.aborted) fill(remark, `The rows could not be counted. ${explain(error)}`);
    }
  }

  /** @param {ReturnType<typeof import("./draft.js").toRequest>} request */
  function update({ route, sweep, body, faults }) {
    counting.abort();
    counting = new AbortController();
    options.hidden = !sweep;
    button.textContent = `Run the ${sweep ? sweepName : kind}`;
    fill(remark, notReady(faults));
    if (sweep && faults.length === 0) counted = ask(route, body, AbortSignal.any([left, counting.signal]));
  }

  /** The chosen baseline, if the batch as it is now still has it. */
  async function baseline() {
    if (!draft.baseline || options.hidden) return null;
    await counted;
    return offered.includes(draft.baseline) ? draft.baseline : null;
  }

  drawChooser();
  return { content: [options, button, remark], button, update, baseline };
}
