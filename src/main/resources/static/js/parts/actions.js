// Buttons that call the service, and those that experiments, batches and checks share.
import { go, queryString } from "../lib/address.js";
import { post, remove } from "../lib/api.js";
import { h } from "../lib/dom.js";
import { download } from "../lib/download.js";
import { ended } from "../lib/follow.js";
import { count, number } from "../lib/format.js";
import { kindAt, KINDS } from "../lib/kinds.js";
import { callout, progress } from "./badges.js";
import { labelsButton } from "./labels.js";
import { explain } from "./states.js";

const TOAST_MS = 6000;

/** @param {string} text */
export function toast(text) {
  const element = h("p.toast", { role: "alert" }, text);
  document.body.append(element);
  setTimeout(() => element.remove(), TOAST_MS);
}

/** A button that is off while its task runs, without losing the focus, and tells why if the task fails.
 * @param {Child} label @param {() => unknown} task @param {Attributes} attributes */
export function action(label, task, attributes = {}) {
  const onclick = async () => {
    if (button.ariaDisabled) return;
    button.ariaDisabled = "true";
    try {
      await task();
    } catch (error) {
      toast(explain(error));
    } finally {
      button.ariaDisabled = null;
    }
  };
  const button = h("button", { type: "button", ...attributes, onclick }, label);
  return button;
}

/** Browsers allow the clipboard on loopback and HTTPS only. Elsewhere the text is selected.
 * @param {HTMLElement} shown @param {() => string} text */
export const copyButton = (shown, text) =>
  action("Copy", async () => {
    try {
      await navigator.clipboard.writeText(text());
      toast("Copied.");
    } catch {
      shown.textContent = text();
      getSelection()?.selectAllChildren(shown);
      toast("The text is selected: copy it with the keyboard.");
    }
  });

/** The name that the service gives the file. @param {string} path @param {Work} work */
const bundleName = (path, { id }) => `rollcall-${KINDS[kindAt(path)].inApi}-${id}.json`;

/** @param {string} path @param {Work} work */
const exportButton = (path, work) =>
  action("Export bundle", () => download(bundleName(path, work), `${path}/export`), {
    id: "export-bundle",
    title: "One file with the specs and results, from which anyone can verify them",
  });

/** @param {View} view @param {string} path @param {Work} work */
export const workActions = (view, path, work) => [
  h(
    "a.button",
    { href: `#/new${queryString({ from: path, baseline: view.query.get("baseline") })}` },
    "Run again with changes",
  ),
  labelsButton(path, work, view.revisit),
  ended(work) && exportButton(path, work),
  !ended(work) && action("Cancel", () => post(`${path}/cancel`), { id: "cancel" }),
  action(
    "Delete",
    async () => {
      if (!confirm("Delete this and all of its results for good?")) return;
      await remove(path);
      go(view, "/");
    },
    { class: "danger" },
  ),
];

/** Where work stands that has not completed. @param {Work} work @param {boolean} hasTrials */
export function standing(work, hasTrials = true) {
  const ran = hasTrials && `${number(work.progress.done)} of ${count(work.progress.total, "trial")}`;
  if (work.status === "completed") return null;
  if (work.status === "failed")
    return callout({ tone: "bad", symbol: "✗" }, "Failed", work.error ?? (ran && `${ran} ran.`));
  if (work.status === "cancelled") return callout({ tone: "plain", symbol: "■" }, "Cancelled", ran && `${ran} ran.`);
  return h(
    "section.card.standing",
    {},
    progress(work),
    h("span.muted", {}, [ran, work.running?.length && `Now at ${work.running.join("; ")}`].filter(Boolean).join(". ")),
  );
}
