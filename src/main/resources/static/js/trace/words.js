// The reader's words for the parts of a trace. A protocol chooses its own names, and those that are not known here stand as they are.

/** @param {Round} round */
export const taskName = ({ task, instance }) => `${task.replace(/^./u, (first) => first.toUpperCase())} ${instance}`;

/** Which part of a simulated or graded round this is, if it is one. @param {Round} round */
export const stepName = ({ step }) => (["sign", "claim", "relay"].includes(step) ? step : "");

/** Only consensus decides. Its parts give outputs, as does a protocol whose plug-in is not here to say.
 * @param {Protocol | undefined} protocol */
export const outputVerb = (protocol) => (protocol?.decides ? "decides" : "outputs");

/** A conclusion for a cell, less the value that the cell shows anyway. @param {Receivers} group */
export function conclusionWord({ conclusion, value }) {
  if (conclusion === null || conclusion === String(value)) return "";
  if (/^\d+$/.test(conclusion)) return `→ ${conclusion}`;
  return conclusion.endsWith(`(${value})`) ? conclusion.slice(0, -`(${value})`.length) : conclusion;
}

/** The words of the model that a newcomer will not know. @type {Map<string, string>} */
const MEANINGS = new Map([
  [
    "lambda",
    "The sender was heard of, but no one message of it got through. It counts among those heard of, and votes for nothing.",
  ],
  ["junk", "A message that no rule counts. It only makes its sender heard of, so a majority takes more votes."],
  ["conciliator", "A subroutine that sometimes brings all processors to one value."],
  ["commit-adopt", "A subroutine that detects agreement: if one processor commits a value, all leave with it."],
]);

/** @param {string} word */
export const meaningOf = (word) => MEANINGS.get(word);

/** Those words that occur in some texts, with their meanings. @param {string[]} texts */
export const wordsIn = (texts) => [...MEANINGS].filter(([word]) => texts.some((text) => text.includes(word)));
