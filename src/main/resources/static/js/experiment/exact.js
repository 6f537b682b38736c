// The exact worst case beside an experiment's measured mean. The service says which check fits, and how well.
import { meanInShort } from "../check/worst-case.js";
import { get, post } from "../lib/api.js";
import { fill, h } from "../lib/dom.js";
import { ended, follow } from "../lib/follow.js";
import { action } from "../parts/actions.js";
import { progress } from "../parts/badges.js";
import { explain } from "../parts/states.js";
import { tileContent } from "./numbers.js";

/** A check counts IIAB rounds, of which an experiment in another model takes `divisor` as one.
 * @param {WorstCase} worstCase @param {number} divisor 1 or 2 @returns {WorstCase} */
function inRoundsOf(worstCase, divisor) {
  const { mean, exact, undecided } = worstCase;
  const rounds = undecided.map((each) => ({ ...each, round: each.round / divisor }));
  if (mean === null || exact === null) return { ...worstCase, undecided: rounds };
  const [[over, under = 1n], by] = [exact.split("/").map(BigInt), BigInt(divisor)];
  const fraction = (over % by === 0n ? [over / by, under] : [over, under * by]).join("/").replace(/\/1$/, "");
  return { ...worstCase, mean: mean / divisor, exact: fraction, undecided: rounds };
}

/** Gives a tile and a line of explanation, which stay hidden unless the game can be solved for this experiment.
 * @param {View} view @param {string} path the experiment's
 * @param {(label: string, worstCase: WorstCase) => void} solved */
export function exactValue(view, path, solved) {
  const [tile, note] = [
    h("div.tile", { id: "exact", hidden: true }),
    h("p.help", { id: "exact-reason", hidden: true }),
  ];

  /** @param {FittingCheck} fitting @param {Child} value @param {Child} more */
  function show({ relation, reason }, value, more) {
    fill(tile, tileContent(relation === "exact" ? "Exact worst case" : "Exact upper bound", value, more));
    fill(note, `About the exact value: ${reason.charAt(0).toLowerCase()}${reason.slice(1)}`);
    [tile.hidden, note.hidden] = [false, false];
  }

  /** @param {FittingCheck} fitting */
  function offer(fitting) {
    const solve = async () => watch(fitting, (await post("/checks", fitting.request)).id);
    show(fitting, action("Solve the game", solve, { id: "solve" }), "against any adversary");
  }

  /** @param {FittingCheck} fitting @param {string} id of the check */
  function watch(fitting, id) {
    /** @param {Check} check */
    function showCheck(check) {
      const { worstCase, holds } = check.result ?? {};
      const link = h(
        "a",
        { id: "solve", href: `#/checks/${id}` },
        holds === false ? "its check broke a property" : "see its check",
      );
      if (!worstCase) return show(fitting, check.result ? "incomplete" : progress(check), link);
      const own = inRoundsOf(worstCase, fitting.divisor);
      show(fitting, meanInShort(own), link);
      solved(fitting.relation === "exact" ? "exact worst case" : "exact upper bound", own);
    }
    return follow(view.signal, () => get(`/checks/${id}`, view.signal), showCheck, ended);
  }

  get(`${path}/worst-case`, view.signal)
    .then(
      (/** @type {FittingCheck} */ fitting) =>
        fitting.request && (fitting.checkId ? watch(fitting, fitting.checkId) : offer(fitting)),
    )
    .catch((error) => {
      if (view.signal.aborted) return;
      fill(note, `The exact worst case is not known. ${explain(error)}`);
      [tile.hidden, note.hidden] = [true, false];
    });
  return { tile, note };
}
