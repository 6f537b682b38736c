// The histogram of an experiment's latencies, with the law that theory expects drawn over it.
import { axes, BLUE, canvas, INK, legend, line, RED, textWidth } from "../chart/frame.js";
import { svg } from "../lib/dom.js";
import { count, interval, mean, number } from "../lib/format.js";
import { bins } from "./bins.js";

const HEIGHT = 360;
const BAR = "#7db7de";
const UNDECIDED = { fill: "#ffe2a8", stroke: "#8a5a00", "stroke-dasharray": "4 2" };
const BOUND = { stroke: RED, "stroke-width": 1.5, "stroke-dasharray": "6 4" };

/** @param {Result} result @param {number} maxRounds @param {boolean} logarithmic @param {number} width */
export function histogram(result, maxRounds, logarithmic, width) {
  const {
    latency,
    undecided,
    theory: { law, bound },
  } = result;
  const slowest = latency.histogram.at(-1)?.round ?? maxRounds;
  const boundFits = bound !== null && bound <= 20 * slowest;
  const last = Math.max(slowest, boundFits ? bound : 0, undecided ? 0 : Math.min(maxRounds, 4 * (law?.period ?? 0)));
  const { bars, size, expectedUndecided } = bins(result, last, maxRounds);
  /** @param {number} cx @param {number} cy */
  const dot = (cx, cy) =>
    svg("circle", { cx, cy, r: bars.length > 30 ? 2.5 : 3.5, fill: "#fff", stroke: INK, "stroke-width": 1.5 });
  /** @param {Attributes} look */
  const swatch = (look) => svg("rect", { x: -7, y: -6, width: 14, height: 12, ...look });
  const keys = [
    { label: "measured", mark: swatch({ fill: BAR }) },
    ...(law ? [{ label: "the law at worst", mark: [line(-12, 0, 12, 0), dot(0, 0)] }] : []),
    ...(latency.mean !== null
      ? [{ label: `mean ${mean(result)}`, mark: line(0, -8, 0, 8, { stroke: BLUE, "stroke-width": 2.5 }) }]
      : []),
    ...(boundFits ? [{ label: `paper's bound ${number(bound)}`, mark: line(0, -8, 0, 8, BOUND) }] : []),
  ];
  const tallest = Math.max(
    undecided,
    undecided ? expectedUndecided : 0,
    ...bars.flatMap((bar) => [bar.trials, bar.expected]),
  );
  const left = 40 + textWidth(number(Math.ceil(tallest * 1.2)));
  const key = legend(keys, width < 500 ? 0 : left, width);
  const box = { left, right: width - 12, top: key.bottom, bottom: HEIGHT - 50 };
  const end = (bars.at(-1)?.to ?? 0) + size;
  const x = d3.scaleLinear([0, end], [left, box.right - (undecided ? 84 : 0)]);
  const y = logarithmic
    ? d3.scaleLog([0.5, Math.max(10, tallest)], [box.bottom, box.top])
    : d3.scaleLinear([0, tallest], [box.bottom, box.top]).nice(5);
  const floor = y.domain()[0];
  /** @type {number[]} */
  const levels = logarithmic
    ? d3
        .range(10)
        .map((/** @type {number} */ power) => 10 ** power)
        .filter((/** @type {number} */ level) => level <= y.domain()[1])
    : y.ticks(5);
  const filled = bars.filter((bar) => bar.trials > 0);
  /** @type {number[]} */
  const rounds =
    bars.every((bar) => bar.from === bar.to) && (law || filled.length <= 8)
      ? (law ? bars : filled).map((bar) => bar.to)
      : x.ticks(width / 90);
  const across = rounds.filter(Number.isInteger).map((round) => ({ at: x(round), label: number(round) }));
  const undecidedAt = box.right - 38;
  const barWidth = Math.max(2, Math.min(64, 0.8 * (x(size) - x(0))));
  /** @param {number} at @param {number} wide @param {number} trials @param {Attributes} look @param {string} tip */
  const column = (at, wide, trials, look, tip) => {
    // Even one trial among millions gets a bar that can be seen.
    const height = Math.max(1.5, box.bottom - y(trials));
    return svg(
      "rect",
      { x: at - wide / 2, y: box.bottom - height, width: wide, height, ...look },
      svg("title", {}, tip),
    );
  };
  const expected = law ? bars.filter((bar) => bar.expected >= floor && bar.from <= maxRounds) : [];
  const [low, high] = (latency.ci95 ?? []).map((round) => x(Math.min(end, round)));
  return canvas(
    width,
    HEIGHT,
    `Histogram of latencies. Mean ${mean(result)}.`,
    key.content,
    axes(
      box,
      undecided ? [...across, { at: undecidedAt, label: "undecided" }] : across,
      "latency (rounds)",
      levels.filter(Number.isInteger).map((level) => ({ at: y(level), label: number(level) })),
      "trials",
    ),
    filled.map(({ from, to, middle, trials, expected }) =>
      column(
        x(middle),
        barWidth,
        trials,
        { class: "bar", fill: BAR },
        `${from === to ? `Round ${to}` : `Rounds ${from} to ${to}`}: ${count(trials, "trial")}${law ? `; the law expects ${number(expected)}` : ""}`,
      ),
    ),
    undecided > 0 && [
      column(
        undecidedAt,
        44,
        undecided,
        { class: "undecided", ...UNDECIDED },
        `${number(undecided)} undecided after round ${maxRounds}`,
      ),
      law && expectedUndecided >= floor && dot(undecidedAt, y(expectedUndecided)),
    ],
    latency.ci95 &&
      svg(
        "rect",
        { x: low, y: box.top, width: high - low, height: box.bottom - box.top, fill: BLUE, opacity: 0.14 },
        svg("title", {}, `95% interval: ${interval(result)}`),
      ),
    latency.mean !== null &&
      line(x(latency.mean), box.top, x(latency.mean), box.bottom, { stroke: BLUE, "stroke-width": 2.5 }),
    boundFits && line(x(bound), box.top - 6, x(bound), box.bottom, BOUND),
    svg(
      "g",
      { class: "law", "pointer-events": "none" },
      svg("path", { d: d3.line()(expected.map((bar) => [x(bar.middle), y(bar.expected)])), fill: "none", stroke: INK }),
      expected.map((bar) => dot(x(bar.middle), y(bar.expected))),
    ),
  );
}
