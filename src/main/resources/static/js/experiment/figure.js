// The card of an experiment's figure: the histogram or the tail of its latency, and the export.
import { exportTools } from "../chart/paper.js";
import { screen } from "../chart/screen.js";
import { histogramFigure } from "../latency/histogram.js";
import { measuredTail, solvedTail, tailFigure } from "../latency/tail.js";
import { remember } from "../lib/address.js";
import { fill, h } from "../lib/dom.js";
import { nameOf } from "../lib/format.js";
import { card, tabs } from "../parts/layout.js";
import { figureTerms } from "../parts/terms.js";

const KINDS = [
  ["histogram", "Histogram"],
  ["tail", "Tail"],
];
const SCALES = [
  ["linear", "Linear"],
  ["log", "Log"],
];

/** Gives the card, a function that shows a sample in it, and one that adds the solved worst case to the tail.
 * @param {View} view */
export function figureCard(view) {
  const [bar, chart] = [h("div.controls"), screen(view)];
  /** @type {{experiment: Experiment, sample: Result | Sample} | undefined} */
  let shown;
  /** @type {{label: string, undecided: WorstCase["undecided"]} | undefined} */
  let solved;
  const kind = () => (view.query.get("figure") === "tail" ? "tail" : "histogram");
  const scale = () => (view.query.get("scale") === "log" ? "log" : "linear");

  /** @param {NonNullable<typeof shown>} shown */
  const figureOf = (shown) => ({ ...plotOf(shown), terms: [figureTerms(shown.experiment.terms)] });

  /** @param {NonNullable<typeof shown>} shown */
  function plotOf({ experiment, sample }) {
    if (kind() === "histogram") return histogramFigure(sample, experiment.spec.maxRounds, scale() === "log");
    const measured = measuredTail("measured", 0, sample, /** @type {Estimates} */ (experiment.estimates));
    const last = Number(measured.marks.at(-1)?.x);
    const exact =
      solved &&
      solvedTail(
        solved.label,
        1,
        solved.undecided.filter(({ round }) => round <= last),
      );
    return tailFigure([{ tails: exact ? [measured, exact] : [measured] }]);
  }
  const draw = () => shown && chart.show(figureOf(shown));

  /** @param {Record<string, string>} changes */
  function choose(changes) {
    remember(view, changes);
    fill(
      bar,
      tabs("figure", KINDS, kind(), (figure) => choose({ figure })),
      kind() === "histogram" && tabs("scale", SCALES, scale(), (scale) => choose({ scale })),
    );
    draw();
  }
  choose({});

  const tools = exportTools(view, () => {
    if (!shown) return null;
    const { id, spec, engineVersion, result } = shown.experiment;
    return {
      figure: figureOf(shown),
      title: nameOf(shown.experiment),
      subject: [kind(), id],
      source: {
        experiment: id,
        seed: spec.seed,
        spec,
        engineVersion,
        plugins: result?.plugins,
        digest: result?.digest,
        complete: Boolean(result),
      },
    };
  });
  return {
    element: card("Latency", tools, bar, h("div", { id: "histogram" }, chart.element)),
    /** @param {Experiment} experiment @param {Result | Sample} sample */
    show(experiment, sample) {
      shown = { experiment, sample };
      draw();
    },
    /** @param {string} label @param {WorstCase} worstCase */
    showWorstCase(label, { undecided }) {
      solved = { label, undecided };
      draw();
    },
  };
}
