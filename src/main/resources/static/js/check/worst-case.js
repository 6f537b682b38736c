// The solved worst case of a check: its mean as a fraction, its tail, and the experiment that attains it.
import { exportTools } from "../chart/paper.js";
import { screen } from "../chart/screen.js";
import { tile } from "../experiment/numbers.js";
import { solvedTail, tailFigure } from "../latency/tail.js";
import { go } from "../lib/address.js";
import { postOnce } from "../lib/api.js";
import { h } from "../lib/dom.js";
import { decimals, nameOf } from "../lib/format.js";
import { action } from "../parts/actions.js";
import { card } from "../parts/layout.js";
import { specList } from "../parts/spec.js";
import { figureTerms } from "../parts/terms.js";

const LONGEST_FRACTION = 13;

/** The mean for a tile: as its fraction where that is short. @param {Pick<WorstCase, "mean" | "exact">} worstCase */
export function meanInShort({ mean, exact }) {
  if (mean === null || exact === null) return "unbounded";
  if (exact.length > LONGEST_FRACTION) return `≈ ${decimals(mean)}`;
  return [exact, exact.includes("/") && h("small", {}, ` ≈ ${decimals(mean)}`)];
}

/** What a check says of the mean, for a table. @param {CheckResult | null | undefined} result @returns {Child} */
export function worstInShort(result) {
  if (result?.worstCase) return meanInShort(result.worstCase);
  if (result?.bound) return ["≤ ", meanInShort(result.bound)];
  if (!result?.complete) return "–";
  return result.smallN?.length ? "no bound found" : "does not apply";
}

/** @param {WorstCase} worstCase */
export function worstCaseTile(worstCase) {
  const { exact } = worstCase;
  return h(
    "div",
    { id: "worst-case" },
    tile("Worst-case mean latency", meanInShort(worstCase), [
      exact === null
        ? "the adversary can keep a processor undecided for ever, with some chance"
        : "rounds, proved in rational arithmetic",
      exact !== null && exact.length > LONGEST_FRACTION && h("code.fraction", { tabindex: 0 }, exact),
    ]),
  );
}

/** A figure of a check, with its terms and its export.
 * @param {View} view @param {Check} check @param {Figure} plot
 * @param {string} subject for the file's name @param {Json} figures what it shows, for the file's record */
export function checkFigure(view, check, plot, subject, figures) {
  const figure = { ...plot, terms: [figureTerms(check.terms)] };
  const source = { check: check.id, spec: check.spec, ...figures };
  const chart = screen(view);
  chart.show(figure);
  return {
    tools: exportTools(view, () => ({ figure, title: nameOf(check), subject: [subject, check.id], source })),
    element: h("div", { id: "plot" }, chart.element),
  };
}

/** @param {View} view @param {Check} check @param {WorstCase} worstCase */
export function tailCard(view, check, { undecided, exact }) {
  const tails = [solvedTail("exact worst case", 0, undecided)];
  const plot = tailFigure([{ tails }], { title: "largest chance of being undecided" });
  const { tools, element } = checkFigure(view, check, plot, "worst-case tail", { exact, undecided });
  return card(["Tail", h("small", {}, "At the end of each period.")], tools, element);
}

/** @param {View} view @param {WorstCase} worstCase */
export function witnessCard(view, { spec, unbounded }) {
  if (unbounded && !spec) return null;
  if (!spec) {
    const why =
      "Here the adversary picks the sets as it goes, which no experiment can. Set impersonated for a witness.";
    return card("Witness", null, h("p.muted", {}, why));
  }
  const run = async () => go(view, `/experiments/${(await postOnce("/experiments", spec, view.parts[0])).id}`);
  return card(
    "Witness",
    action("Run the witness", run, { id: "run-witness", class: "primary" }),
    specList(spec),
    h("p.help", {}, "Its adversary plays the solved strategy on the engine that runs every other experiment."),
  );
}
