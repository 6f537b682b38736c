// The histogram of an experiment's latencies, with what its law expects drawn over it.
import { linearAxis, logAxis, withNames } from "../chart/axes.js";
import { BAND, colourOf, DASHED, INK, line, MUTED, outline, swatch } from "../chart/look.js";
import { explained } from "../chart/pointer.js";
import { svg } from "../lib/dom.js";
import { count, mean, number } from "../lib/format.js";

const MOST_BARS = 60;

/** A bound this many times the slowest trial would squeeze the bars, and is left out. */
const FURTHEST = 8;

const BAR = { fill: "var(--bar, #9cc6e4)" };
const UNDECIDED = { fill: "none", stroke: INK, "stroke-dasharray": "3 2" };
const MEAN = { stroke: colourOf(0), "stroke-width": 2 };
const EXPECTED = { "stroke-width": 1, "stroke-dasharray": "1.5 2" };
const INTERVAL = { fill: MUTED, ...BAND };

/** @param {number} a @param {number} b @returns {number} */
const commonDivisor = (a, b) => (b === 0 ? a : commonDivisor(b, a % b));

/** Bars of equal width up to `last`, each with the trials it holds and those that the law expects.
 * @param {Sample} sample @param {Law | null} law @param {number} last @param {number} maxRounds */
function barsOf({ trials, latency }, law, last, maxRounds) {
  const rounds = [...latency.histogram.map((bar) => bar.round), law?.period ?? 0, law?.leadIn ?? 0];
  const unit = rounds.reduce(commonDivisor) || 1;
  const size = unit * Math.ceil(last / unit / MOST_BARS);
  /** How many trials the law leaves undecided after a round. @param {number} round */
  function beyond(round) {
    const played = Math.max(0, Math.min(round, maxRounds) - (law?.leadIn ?? 0));
    return law ? trials * (1 - law.probability) ** Math.floor(played / law.period) : 0;
  }
  const bars = Array.from({ length: Math.ceil(last / size) }, (_, index) => {
    const [from, to] = [index * size + unit, (index + 1) * size];
    return { from, to, middle: (from + to) / 2, trials: 0, expected: beyond(from - unit) - beyond(to) };
  });
  latency.histogram.forEach((each) => (bars[Math.ceil(each.round / size) - 1].trials += each.trials));
  return { bars, size, expectedUndecided: beyond(maxRounds) };
}

/** @param {Result | Sample} sample @param {number} maxRounds @param {boolean} logarithmic @returns {Figure} */
export function histogramFigure(sample, maxRounds, logarithmic) {
  const { latency, undecided } = sample;
  const theory = "theory" in sample ? sample.theory : null;
  const law = theory?.law ?? null;
  const slowest = latency.histogram.at(-1)?.round ?? maxRounds;
  const bound = theory?.bound && theory.bound <= FURTHEST * slowest ? theory.bound : null;
  const last = Math.max(slowest, bound ?? 0, undecided ? 0 : Math.min(maxRounds, 4 * (law?.period ?? 0)));
  const { bars, size, expectedUndecided } = barsOf(sample, law, last, maxRounds);
  const filled = bars.filter((bar) => bar.trials > 0);
  const least = logarithmic ? 1 : Number.MIN_VALUE;
  const expected = bars.filter((bar) => bar.expected >= least);
  const tallest = Math.max(
    undecided,
    undecided && expectedUndecided,
    ...bars.flatMap((bar) => [bar.trials, bar.expected]),
  );
  const end = (bars.at(-1)?.to ?? 0) + size / 2;
  const own = bars.every((bar) => bar.from === bar.to) ? bars.map((bar) => bar.to) : [];
  const across = linearAxis("latency (rounds)", [0, end], { own, whole: true, flush: true });

  /** @param {Area} area */
  function draw({ x, y, box }) {
    const width = Math.max(2, Math.min(48, 0.8 * (x.at(size) - x.at(0))));
    /** @param {number | string} round @param {number} trials @param {Attributes} look @param {string} tip */
    function column(round, trials, look, tip) {
      // Even one trial among millions gets a bar that can be seen.
      const height = Math.max(1.5, box.bottom - y.at(trials));
      const place = { x: x.at(round) - width / 2, y: box.bottom - height - 0.4 };
      return explained({ tip: () => tip }, svg("rect", { ...place, width, height, ...look }));
    }
    /** @param {number} round @param {Attributes} look */
    const upright = (round, look) => line(x.at(round), box.bottom, x.at(round), box.top, look);
    const [low, high] = (latency.ci95 ?? []).map((round) => x.at(Math.min(end, round)));
    /** The outline of the bar that theory expects. @param {number | string} round @param {number} trials */
    const frame = (round, trials) => `M${x.at(round) - width / 2} ${box.bottom}V${y.at(trials)}h${width}V${box.bottom}`;
    const frames = expected.map((bar) => frame(bar.middle, bar.expected));
    if (undecided > 0 && expectedUndecided >= least) frames.push(frame("undecided", expectedUndecided));
    return [
      filled.map(({ from, to, middle, trials, expected }) => {
        const rounds = from === to ? `Round ${to}` : `Rounds ${from} to ${to}`;
        const tip = `${rounds}: ${count(trials, "trial")}${law ? `; ${number(expected)} expected in the worst case` : ""}`;
        return column(middle, trials, { class: "bar", ...BAR }, tip);
      }),
      undecided > 0 &&
        column(
          "undecided",
          undecided,
          { class: "undecided", ...UNDECIDED },
          `${number(undecided)} undecided after round ${maxRounds}`,
        ),
      svg(
        "g",
        { "pointer-events": "none" },
        latency.ci95 &&
          svg("rect", { x: low, y: box.top, width: high - low, height: box.bottom - box.top, ...INTERVAL }),
        latency.mean !== null && upright(latency.mean, MEAN),
        bound && upright(bound, { ...DASHED, class: "bound" }),
        frames.map((d) => outline(d, INK, { class: "law", ...EXPECTED })),
      ),
    ];
  }

  return {
    description: `A histogram of the latencies of ${count(sample.trials, "trial")}. Their mean is ${mean(sample)}.`,
    x: undecided > 0 ? withNames(across, ["undecided"]) : across,
    y: logarithmic
      ? logAxis("trials", [1, Math.max(10, 1.3 * tallest)], { zero: true })
      : linearAxis("trials", [0, 1.03 * tallest], { whole: true }),
    keys: [
      { label: theory ? "measured" : "partial (some trials have not run)", mark: () => swatch(BAR) },
      law && {
        label: "theoretical worst case (geometric)",
        mark: () => outline("M-8 5v-10h16v10", INK, EXPECTED),
      },
      latency.mean !== null && {
        label: `mean: ${mean(sample)}${latency.ci95 ? ", 95% interval" : ""}`,
        mark: () => [latency.ci95 && swatch({ ...INTERVAL, y: -7, height: 14 }), line(0, -7, 0, 7, MEAN)],
      },
      bound && {
        label: `bound on ${law ? "the mean" : "every trial"}: ${number(bound)}`,
        mark: () => line(0, -8, 0, 8, DASHED),
      },
    ].filter((key) => typeof key === "object" && key !== null),
    panels: [{ draw }],
  };
}
