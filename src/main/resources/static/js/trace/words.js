// The reader's words for the tasks, phases and steps of a trace.

/** @type {Record<string, string>} */
const TASKS = { conciliator: "Conciliator", "commit-adopt": "Commit-adopt", "no-equivocation": "Simulated round" };

/** @type {Record<string, string>} */
const PHASES = { input: "inputs", proposal: "proposals", leader: "leader", chains: "chains", candidate: "candidates" };

/** @param {Round} round */
export const taskName = ({ task, instance }) => `${TASKS[task] ?? task} ${instance}`;

/** @param {Round} round */
export const phaseName = ({ phase }) => PHASES[phase] ?? phase;

/** Which half of a simulated round this is, if it is one. @param {Round} round */
export const stepName = ({ step }) => (step === "sign" || step === "claim" ? step : "");

/** Only consensus decides. Its parts give outputs. @param {string} algorithm */
export const outputVerb = (algorithm) => (algorithm.endsWith("consensus") ? "decides" : "outputs");

/** A conclusion, short enough for a cell. Only a proposal can name another value than the one held.
 * @param {Receivers} group */
export function conclusionWord({ conclusion }) {
  return (conclusion ?? "").replace(/^propose-commit\((\d+)\)$/, "propose $1").replace(/\(.*|^\d+$/, "");
}
