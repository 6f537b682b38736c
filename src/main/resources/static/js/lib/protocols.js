// What the service says of its protocols. The pages know none by name.
import { get } from "./api.js";

/** @param {AbortSignal} signal @returns {Promise<Protocol[]>} */
export const loadProtocols = async (signal) => (await get("/protocols", signal)).items;
