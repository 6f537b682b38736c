// The solved worst case of a check: its mean as a fraction, its tail, and the experiment that attains it.
import { exportTools } from "../chart/paper.js";
import { screen } from "../chart/screen.js";
import { tile } from "../experiment/numbers.js";
import { solvedTail, tailFigure } from "../latency/tail.js";
import { go } from "../lib/address.js";
import { post } from "../lib/api.js";
import { h } from "../lib/dom.js";
import { decimals, nameOf } from "../lib/format.js";
import { action } from "../parts/actions.js";
import { card } from "../parts/layout.js";
import { specList } from "../parts/spec.js";

const LONGEST_FRACTION = 13;

/** The mean for a tile: as its fraction where that is short. @param {WorstCase} worstCase */
export function meanInShort({ mean, exact }) {
  if (mean === null || exact === null) return "unbounded";
  if (exact.length > LONGEST_FRACTION) return `≈ ${decimals(mean)}`;
  return [exact, exact.includes("/") && h("small", {}, ` ≈ ${decimals(mean)}`)];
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

/** @param {View} view @param {Check} check @param {WorstCase} worstCase */
export function tailCard(view, check, { undecided, exact }) {
  const tails = [solvedTail("exact worst case", 0, undecided)];
  const figure = tailFigure([{ tails }], { title: "largest chance of being undecided" });
  const source = { check: check.id, spec: check.spec, exact, undecided };
  const chart = screen(view);
  chart.show(figure);
  return card(
    ["Tail", h("small", {}, "At the end of each period.")],
    exportTools(view, () => ({ figure, title: nameOf(check), subject: ["worst-case tail", check.id], source })),
    h("div", { id: "plot" }, chart.element),
  );
}

/** @param {View} view @param {WorstCase} worstCase */
export function witnessCard(view, { spec, unbounded }) {
  if (unbounded && !spec) return null;
  if (!spec) {
    const why =
      "Here the adversary picks the sets as it goes, which no experiment can. Set impersonated for a witness.";
    return card("Witness", null, h("p.muted", {}, why));
  }
  const run = async () => go(view, `/experiments/${(await post("/experiments", spec)).id}`);
  return card(
    "Witness",
    action("Run the witness", run, { id: "run-witness", class: "primary" }),
    specList(spec),
    h("p.help", {}, "Its adversary plays the solved strategy on the engine that runs every other experiment."),
  );
}
