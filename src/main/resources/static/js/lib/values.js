// Turns typed text into JSON values and back. What is not JSON goes on as text, for the service to judge.

/** @param {string} text @returns {Json} */
export function readValue(text) {
  try {
    // JSON would write an infinite number as null, which stands for the default.
    return JSON.parse(text, (_, value) => (value === Infinity || value === -Infinity ? String(value) : value));
  } catch {
    return text.trim();
  }
}

/** Splits at the commas that are outside brackets and quotes. @param {string} text */
export function splitList(text) {
  const parts = [""];
  let depth = 0;
  for (const [token] of text.matchAll(/"(?:\\.|[^"\\])*"|[^]/g)) {
    if (["[", "{", "("].includes(token)) depth++;
    if (["]", "}", ")"].includes(token)) depth--;
    if (token === "," && depth === 0) parts.push("");
    else parts[parts.length - 1] += token;
  }
  return parts.map((part) => part.trim()).filter(Boolean);
}

/** @param {string} text */
export const readList = (text) => splitList(text).map(readValue);

/** Leaves out the quotes wherever the list reads back the same without them. @param {Json[]} values */
export const writeList = (values) =>
  values
    .map((value) => {
      const plain = typeof value === "string" && /^[^,"[\]{}()]+$/.test(value) && readValue(value) === value;
      return plain ? value : JSON.stringify(value);
    })
    .join(", ");

/** Texts with commas between them, each as it was typed. One with a comma of its own is in JSON's quotes.
 * @param {string} text @returns {string[]} */
export const readTexts = (text) =>
  [...text.matchAll(/\s*("(?:\\.|[^"\\])*")\s*(?=,|$)|[^,]+/g)]
    .map(([whole, quoted]) => (quoted ? readValue(quoted) : whole.trim()))
    .filter(Boolean);

/** @param {string[]} texts */
export const writeTexts = (texts) =>
  texts.map((text) => (/[,"\t\r\n]|^\s|\s$/.test(text) ? JSON.stringify(text) : text)).join(", ");
