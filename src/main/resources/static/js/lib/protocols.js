// What the service says of its protocols. The pages know none by name.
import { get } from "./api.js";

/** @param {AbortSignal} signal @returns {Promise<Protocol[]>} */
export const loadProtocols = async (signal) => (await get("/protocols", signal)).items;

/** The two numbers of a share that is written like "1/3". @param {string} share */
export function termsOf(share) {
  const [part, whole = 1] = share.split("/").map(Number);
  return { part, whole };
}
