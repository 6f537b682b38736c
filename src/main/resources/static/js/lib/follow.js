// Keeps a page up to date while its work runs.
import { Problem } from "./api.js";
import { h } from "./dom.js";

const FIRST_PAUSE_MS = 150;
const LONGEST_PAUSE_MS = 1000;

/** @param {{status: Status}} work */
export const ended = (work) => work.status !== "queued" && work.status !== "running";

/** Loads and shows something until it is `done`. Once it is on the page, an outage only delays the next update.
 * @template T
 * @param {AbortSignal} signal @param {() => Promise<T>} load @param {(state: T) => void} show
 * @param {(state: T) => boolean} done */
export async function follow(signal, load, show, done) {
  const notice = h("p.toast", { role: "status" }, "The service is not answering. Trying again…");
  let shown = "";
  try {
    for (let pause = FIRST_PAUSE_MS; !signal.aborted; pause = Math.min(2 * pause, LONGEST_PAUSE_MS)) {
      try {
        const state = await load();
        signal.throwIfAborted();
        notice.remove();
        const text = JSON.stringify(state);
        if (text !== shown) show(state);
        shown = text;
        if (done(state)) return;
      } catch (error) {
        if (!shown || !(error instanceof Problem) || ![0, 502, 503].includes(error.status)) throw error;
        if (!notice.isConnected) document.body.append(notice);
      }
      await new Promise((resume) => setTimeout(resume, pause));
    }
  } finally {
    notice.remove();
  }
}
