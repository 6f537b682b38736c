// Sorts latencies into the bars of a histogram.

const MOST_BARS = 60;

/** Bars of equal width up to `last`, each with the trials it holds and those that the law expects.
 * @param {Result} result @param {number} last @param {number} maxRounds */
export function bins({ trials, latency, theory: { law } }, last, maxRounds) {
  const unit = law?.period ?? 1;
  const size = unit * Math.ceil(last / unit / MOST_BARS);
  /** The trials that the law leaves undecided after a round. @param {number} round */
  const beyond = (round) => (law ? trials * (1 - law.probability) ** Math.floor(Math.min(round, maxRounds) / unit) : 0);
  const bars = Array.from({ length: Math.ceil(last / size) }, (_, index) => {
    const [from, to] = [index * size + unit, (index + 1) * size];
    return { from, to, middle: (from + to) / 2, trials: 0, expected: beyond(from - unit) - beyond(to) };
  });
  latency.histogram.forEach((each) => (bars[Math.ceil(each.round / size) - 1].trials += each.trials));
  return { bars, size, expectedUndecided: beyond(maxRounds) };
}
