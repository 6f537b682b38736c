// The reader's words for the parts of a trace. A protocol chooses its own names, so none is known here.

/** @param {Round} round */
export const taskName = ({ task, instance }) => `${task.replace(/^./u, (first) => first.toUpperCase())} ${instance}`;

/** Which half of a simulated round this is, if it is one. @param {Round} round */
export const stepName = ({ step }) => (step === "sign" || step === "claim" ? step : "");

/** Only consensus decides. Its parts give outputs, as does a protocol whose plug-in is not here to say.
 * @param {Protocol | undefined} protocol */
export const outputVerb = (protocol) => (protocol?.decides ? "decides" : "outputs");

/** A conclusion for a cell, less the value that the cell shows anyway. @param {Receivers} group */
export function conclusionWord({ conclusion, value }) {
  if (conclusion === null || conclusion === String(value)) return "";
  if (/^\d+$/.test(conclusion)) return `→ ${conclusion}`;
  return conclusion.endsWith(`(${value})`) ? conclusion.slice(0, -`(${value})`.length) : conclusion;
}
