// One experiment: its progress, then its verdict, histogram and trials.
import { responsive } from "../chart/frame.js";
import { remember } from "../lib/address.js";
import { get } from "../lib/api.js";
import { fill, h } from "../lib/dom.js";
import { ended, follow } from "../lib/follow.js";
import { count, nameOf, time } from "../lib/format.js";
import { standing, workActions } from "../parts/actions.js";
import { callout, statusBadge, VERDICTS } from "../parts/badges.js";
import { card, heading, specList, tabs } from "../parts/layout.js";
import { assumptionsCard, propertiesCard, tiles } from "./figures.js";
import { histogram } from "./histogram.js";
import { alarms, trialsCard } from "./trials.js";

const SCALES = [
  ["linear", "Linear"],
  ["log", "Log"],
];

/** @param {View} view */
export async function experimentPage(view) {
  const path = `/experiments/${view.parts[0]}`;
  const [top, body] = [h("div"), h("div.stack")];
  /** @type {Status | undefined} */
  let status;
  /** @param {Experiment} experiment */
  function show(experiment) {
    const { result, spec, batchId } = experiment;
    // The buttons stay in place while only the progress changes, so that no click is lost.
    if (status !== experiment.status) {
      fill(
        top,
        heading({
          title: nameOf(experiment),
          crumbs: [["Archive", "/"], ...(batchId ? [["Batch", `/batches/${batchId}`]] : [])],
          facts: [
            statusBadge(experiment.status),
            count(experiment.n, "processor"),
            `adversary ${experiment.adversary}`,
            count(experiment.progress.total, "trial"),
            time(experiment.createdAt),
            ...experiment.tags.map((tag) => h("span.tag", {}, tag)),
          ],
          actions: workActions(view, path, experiment),
        }),
      );
      if (!status) fill(view.root, top, body);
    }
    status = experiment.status;
    const provenance =
      result &&
      h(
        "p.help",
        {},
        "Digest ",
        h("code", { id: "digest" }, result.digest),
        `, engine version ${experiment.engineVersion}`,
      );
    const specCard = card("Spec", null, specList(spec), provenance);
    if (!result) {
      fill(
        body,
        standing(experiment),
        ended(experiment) && experiment.progress.done > 0 && trialsCard(view, path),
        specCard,
      );
      return;
    }
    const { verdict, sentence, bound, reason } = result.theory;
    fill(
      body,
      h(
        "div",
        { id: "verdict" },
        callout(VERDICTS[verdict], sentence, bound !== null && `Where the bound comes from: ${reason}.`),
      ),
      alarms(view, path, result, spec.maxRounds),
      tiles(result, path, spec.maxRounds),
      h(
        "div.columns",
        {},
        h("div.stack", {}, histogramCard(view, result, spec.maxRounds), trialsCard(view, path)),
        h("div.stack", {}, propertiesCard(result), assumptionsCard(result), specCard),
      ),
    );
  }
  await follow(view.signal, () => get(path, view.signal), show, ended);
}

/** @param {View} view @param {Result} result @param {number} maxRounds */
function histogramCard(view, result, maxRounds) {
  const holder = h("div", { id: "histogram" });
  /** @param {string} scale */
  const draw = (scale) => {
    remember(view, { scale: scale === "log" ? scale : null });
    const chart = responsive((width) => histogram(result, maxRounds, scale === "log", width));
    chart.classList.add("histogram");
    fill(holder, card("Latency", tabs("scale", SCALES, scale, draw), chart));
  };
  draw(view.query.get("scale") === "log" ? "log" : "linear");
  return holder;
}
