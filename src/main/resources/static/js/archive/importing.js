// The button that imports a bundle, and the place where a refusal stays until it has been read.
import { go } from "../lib/address.js";
import { apiUrl, request } from "../lib/api.js";
import { fill, h } from "../lib/dom.js";
import { callout } from "../parts/badges.js";
import { explain } from "../parts/states.js";

/** @param {View} view */
export function importer(view) {
  const notice = h("div", { id: "import-notice", role: "status" });
  /** @param {{target: HTMLInputElement}} event */
  async function onchange({ target }) {
    const file = target.files?.[0];
    if (!file) return;
    fill(notice, callout({ tone: "info", symbol: "▸" }, `Reading ${file.name}…`));
    try {
      const answer = await request(apiUrl("/imports?rows=false"), { method: "POST", body: file });
      // The bundle decides which kind of sweep it becomes.
      const kind = answer.headers.get("Location")?.split("/").at(-2) ?? "batches";
      go(view, `/${kind}/${(await answer.json()).id}`);
    } catch (error) {
      fill(notice, callout({ tone: "bad", symbol: "✗" }, `${file.name} was not imported`, explain(error)));
    } finally {
      // The same file, once mended, must count as a change.
      target.value = "";
    }
  }
  const chooser = h("input", { id: "bundle-file", type: "file", hidden: true, onchange });
  const title = "Runs the specs of an exported file again, and says whether each reproduces";
  const button = h("button", { id: "import", type: "button", title, onclick: () => chooser.click() }, "Import bundle");
  return { button: [button, chooser], notice };
}
