// One experiment: its progress and what it has so far, then its verdict, figure and trials.
import { get } from "../lib/api.js";
import { fill, h } from "../lib/dom.js";
import { ended, follow } from "../lib/follow.js";
import { count, nameOf, time } from "../lib/format.js";
import { standing, workActions } from "../parts/actions.js";
import { callout, reproductionCallout, statusBadge, VERDICTS, warningsOf } from "../parts/badges.js";
import { notesOf, tagsOf } from "../parts/labels.js";
import { card, heading } from "../parts/layout.js";
import { specList } from "../parts/spec.js";
import { importMark, termMarks, weakeningCallout } from "../parts/terms.js";
import { exactValue } from "./exact.js";
import { figureCard } from "./figure.js";
import { assumptionsCard, costCard, precisionCallout, propertiesCard, tiles } from "./numbers.js";
import { alarms, trialsCard } from "./trials.js";

/** @param {View} view */
export async function experimentPage(view) {
  const path = `/experiments/${view.parts[0]}`;
  const [top, summary, main, side] = [h("div.stack"), h("div.stack"), h("div.stack"), h("div.stack")];
  const figure = figureCard(view);
  const exact = exactValue(view, path, figure.showWorstCase);
  let stage = "";

  /** @param {Experiment} experiment */
  function show(experiment) {
    const { status, result, partial, spec } = experiment;
    const sample = result ?? (partial?.trials ? partial : null);
    // The buttons stay in place while only the progress changes, so that no click is lost.
    if (stage !== `${status} ${Boolean(sample)}`) {
      fill(
        top,
        headingOf(view, path, experiment),
        notesOf(experiment),
        reproductionCallout(experiment),
        weakeningCallout(experiment.terms),
        warningsOf(experiment.warnings),
      );
      fill(main, sample && figure.element, ended(experiment) && experiment.progress.done > 0 && trialsCard(view, path));
      fill(side, result && [propertiesCard(result), costCard(result), assumptionsCard(result)], specCard(experiment));
      fill(view.root, top, summary, main.hasChildNodes() ? h("div.columns", {}, main, side) : side);
    }
    stage = `${status} ${Boolean(sample)}`;
    fill(
      summary,
      result ? verdictOf(view, path, result, spec) : [standing(experiment), sample && partialCallout(sample)],
      sample && tiles(sample, path, spec.maxRounds, exact.tile),
      sample && exact.note,
    );
    if (sample) figure.show(experiment, sample);
  }
  await follow(view.signal, () => get(path, view.signal), show, ended);
}

/** @param {View} view @param {string} path @param {Experiment} experiment */
function headingOf(view, path, experiment) {
  const { batchId, batchName, spec, result } = experiment;
  const trials = count(result?.trials ?? experiment.progress.total, "trial");
  return heading({
    title: nameOf(experiment),
    crumbs: [["Archive", "/"], ...(batchId ? [[batchName || "Batch", `/batches/${batchId}`]] : [])],
    facts: [
      statusBadge(experiment.status),
      experiment.imported && importMark(),
      experiment.name && experiment.algorithm,
      `${count(experiment.n, "processor")}, adversary ${experiment.adversary}`,
      ...termMarks(experiment.terms),
      spec.precision && !result ? "runs until it is precise enough" : trials,
      time(experiment.createdAt),
      ...tagsOf(experiment),
    ],
    actions: workActions(view, path, experiment),
  });
}

/** @param {View} view @param {string} path @param {Result} result @param {Json} spec */
function verdictOf(view, path, result, spec) {
  const { verdict, sentence, bound, reason } = result.theory;
  return [
    h(
      "div",
      { id: "verdict" },
      callout(VERDICTS[verdict], sentence, bound !== null && `Where the bound comes from: ${reason}.`),
    ),
    precisionCallout(result, spec.precision),
    alarms(view, path, result, spec.maxRounds),
  ];
}

/** @param {Sample} sample */
const partialCallout = ({ trials, undecided, violations }) =>
  h(
    "div",
    { id: "partial" },
    callout(
      violations > 0 ? { tone: "bad", symbol: "✗" } : { tone: "plain", symbol: "◌" },
      `Partial figures, from ${count(trials, "trial")}. They have no verdict and no digest.`,
      violations > 0 && `${count(violations, "trial")} broke a property. `,
      undecided > 0 && `${count(undecided, "trial is", "trials are")} undecided.`,
    ),
  );

/** @param {Experiment} experiment */
const specCard = ({ spec, result, engineVersion }) =>
  card(
    "Spec",
    null,
    specList(spec),
    result &&
      h("p.help", {}, "Digest ", h("code", { id: "digest" }, result.digest), `, engine version ${engineVersion}`),
    result?.plugins?.map(({ name, checksum }) =>
      h("p.help.plugin", {}, `Plug-in ${name}, checksum `, h("code", {}, checksum)),
    ),
  );
