// Writes numbers, times and values for a reader.

const NUMBERS = new Intl.NumberFormat("en", { maximumFractionDigits: 2 });
const MEANS = new Intl.NumberFormat("en", { minimumFractionDigits: 2, maximumFractionDigits: 2 });
const TIMES = new Intl.DateTimeFormat(undefined, { dateStyle: "medium", timeStyle: "short" });

/** @param {number | null | undefined} value */
export const number = (value) => (value == null ? "–" : value >= 1e15 ? value.toExponential(2) : NUMBERS.format(value));

/** @param {number} value */
export const decimals = (value) => (value >= 1e15 ? number(value) : MEANS.format(value));

/** @param {number} amount @param {string} one @param {string} many */
export const count = (amount, one, many = `${one}s`) => `${number(amount)} ${amount === 1 ? one : many}`;

/** @param {string} instant */
export const time = (instant) => TIMES.format(new Date(instant));

/** The mean, or its lower bound if trials are undecided. @param {Pick<Result, "latency"> | null | undefined} result */
export function mean(result) {
  const { mean, meanAtLeast } = result?.latency ?? {};
  if (mean != null) return decimals(mean);
  return meanAtLeast == null ? "–" : `≥ ${decimals(Math.floor(meanAtLeast * 100) / 100)}`;
}

/** @param {Pick<Result, "latency"> | null | undefined} result */
export const interval = (result) => result?.latency.ci95?.map(decimals).join(" to ") ?? "–";

/** @param {string} text @param {number} most */
export function shorten(text, most) {
  const characters = [...text.slice(0, 2 * most + 2)];
  return characters.length > most ? `${characters.slice(0, most - 1).join("")}…` : text;
}

/** JSON that keeps short parts on one line. @param {Json} value @param {string} indent @returns {string} */
export function compactJson(value, indent = "") {
  const flat = JSON.stringify(value);
  if (value === null || typeof value !== "object" || (indent && flat.length <= 100)) return flat;
  const list = Array.isArray(value);
  if (list && value.every((each) => typeof each === "number")) return flat;
  const lines = Object.entries(value).map(
    ([name, each]) => `${indent}  ${list ? "" : `${JSON.stringify(name)}: `}${compactJson(each, `${indent}  `)}`,
  );
  return `${list ? "[" : "{"}\n${lines.join(",\n")}\n${indent}${list ? "]" : "}"}`;
}

/** @param {number | null} n null in a check for every n */
export const sizeInWords = (n) => (n === null ? "every n" : `n = ${n}`);

/** What to call an experiment or a check. @param {{name: string | null, algorithm: string, n: number | null}} work */
export const nameOf = (work) => work.name || `${work.algorithm}, ${sizeInWords(work.n)}`;

/** @param {Batch} batch */
export const batchName = (batch) =>
  batch.name || (batch.varied.length ? `Sweep of ${batch.varied.join(", ")}` : "Batch");

/** A file's name from a title, safe on every system. @param {string} title @param {string} ending such as `.svg` */
export function fileName(title, ending) {
  const words = title.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu) ?? ["rollcall"];
  const whole = [...words.join("-")];
  const start = whole.slice(0, 61).join("");
  return (whole.length > 60 ? start.replace(/-[^-]*$/, "") : start) + ending;
}
