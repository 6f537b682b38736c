// Figures of a sample with their 95% intervals, worked out from its histogram.

const TAIL = 0.025;
const Z = 1.959964;

/** The last round that the undecided trials ran. `meanAtLeast` counts each of them as one more. @param {Sample} sample */
function lastRound({ trials, undecided, latency }) {
  const decided = d3.sum(
    latency.histogram,
    (/** @type {{round: number, trials: number}} */ bar) => bar.round * bar.trials,
  );
  return Math.round(((latency.meanAtLeast ?? 0) * trials - decided) / undecided) - 1;
}

/** @param {Sample} sample @returns {Estimate} */
export const meanOf = ({ latency }) =>
  latency.mean === null
    ? { value: latency.meanAtLeast ?? 0, interval: null, atLeast: true }
    : { value: latency.mean, interval: latency.ci95 };

/** @param {Sample} sample @param {50 | 95 | 99} percent @returns {Estimate} */
export function percentileOf(sample, percent) {
  const value = sample.latency[`p${percent}`];
  if (value === null) return { value: lastRound(sample) + 1, interval: null, atLeast: true };
  const [low, high] = ranksAround(sample.trials, percent / 100).map((rank) => atRank(sample, rank));
  return { value, interval: low && high ? [low, high] : null };
}

/** Undefined if no decided trial has that rank. @param {Sample} sample @param {number} rank */
function atRank({ latency }, rank) {
  let seen = 0;
  return rank < 1 ? undefined : latency.histogram.find((bar) => (seen += bar.trials) >= rank)?.round;
}

/** @type {Map<string, number[]>} */
const knownRanks = new Map();

/** The ranks whose latencies hold a percentile between them with a chance of at least 95%, whatever the law.
 * @param {number} trials @param {number} share */
function ranksAround(trials, share) {
  const key = `${trials} ${share}`;
  const ranks = knownRanks.get(key) ?? [
    binomialQuantile(trials, share),
    trials + 1 - binomialQuantile(trials, 1 - share),
  ];
  knownRanks.set(key, ranks);
  return ranks;
}

/** The least count with more than TAIL of the binomial law at or under it. @param {number} trials @param {number} share */
function binomialQuantile(trials, share) {
  const reach = 8 * Math.sqrt(trials * share * (1 - share)) + 10;
  const first = Math.max(0, Math.floor(trials * share - reach));
  const weights = [1];
  for (let count = first; count < Math.min(trials, trials * share + reach); count++) {
    weights.push((weights[count - first] * (trials - count) * share) / ((count + 1) * (1 - share)));
  }
  const sums = d3.cumsum(weights);
  return first + d3.bisectRight(sums, TAIL * sums.at(-1));
}

/** Wilson's interval for a share. @param {number} count @param {number} trials @returns {[number, number]} */
function wilson(count, trials) {
  const [middle, spread] = [count + Z ** 2 / 2, Z * Math.sqrt((count * (trials - count)) / trials + Z ** 2 / 4)];
  return [(middle - spread) / (trials + Z ** 2), (middle + spread) / (trials + Z ** 2)];
}

/** The share of trials that are undecided after a round: at the start, at each latency, and at the end of each period.
 * Undecided trials count in every share, so each is exact as far as they ran.
 * @param {Sample} sample @param {Law | null} law @returns {(Estimate & {round: number, count: number})[]} */
export function tailOf(sample, law) {
  const { trials, latency } = sample;
  const ended = new Map(latency.histogram.map((bar) => [bar.round, bar.trials]));
  const last = sample.undecided > 0 ? lastRound(sample) : (latency.histogram.at(-1)?.round ?? 0);
  const ends = law ? d3.range(law.leadIn ?? 0, last + 1, law.period) : [last];
  let count = trials;
  return d3.sort(new Set([0, ...ended.keys(), ...ends])).map((/** @type {number} */ round) => {
    count -= ended.get(round) ?? 0;
    const interval = round === 0 ? [1, 1] : count > 0 ? wilson(count, trials) : null;
    return { round, count, value: count / trials, interval };
  });
}
