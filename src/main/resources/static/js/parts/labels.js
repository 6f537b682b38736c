// The name, tags and notes of some work: shown, and edited in a dialog.
import { patch } from "../lib/api.js";
import { fill, h } from "../lib/dom.js";
import { writeTexts } from "../lib/values.js";
import { explain } from "./states.js";

/** The fields that describe work, and do not change what it does. */
export const LABELS = ["name", "tags", "notes"];

/** @param {Work} work */
export const tagsOf = ({ tags = [] }) => tags.map((tag) => h("span.tag", {}, tag));

/** @param {Work} work */
export const notesOf = ({ notes }) =>
  notes && h("p.notes", { id: "notes", role: "note", "aria-label": "Notes", tabindex: 0 }, notes);

/** @param {string} path @param {Work} work @param {(changed: Json) => unknown} saved @param {Attributes} attributes */
export const labelsButton = (path, work, saved, attributes = {}) =>
  h("button", { type: "button", id: "edit-labels", ...attributes, onclick: () => edit(path, work, saved) }, "Edit");

/** @param {string} label @param {HTMLElement} control */
const field = (label, control) =>
  h("div.field", {}, h("div.label", {}, h("label", { for: control.id }, label)), control);

/** @param {string} path @param {Work} work @param {(changed: Json) => unknown} saved */
function edit(path, work, saved) {
  const fault = h("p.fault", { role: "alert" });
  const dialog = document.createElement("dialog");
  const tags = writeTexts(work.tags ?? []);

  /** Sends only what was changed, so that another reader's change to the rest stays. @param {SubmitEvent} event */
  async function onsubmit(event) {
    event.preventDefault();
    const changes = [...new FormData(form)]
      .filter(([name, text]) => text !== before.get(name))
      .map(([name, text]) => [name, name === "tags" ? { $typed: text } : String(text).trim() || null]);
    if (changes.length === 0) return dialog.close();
    try {
      const changed = await patch(path, Object.fromEntries(changes));
      dialog.close();
      saved(changed);
    } catch (error) {
      fill(fault, explain(error));
    }
  }

  const form = /** @type {HTMLFormElement} */ (
    h(
      "form.stack",
      { onsubmit, autocomplete: "off" },
      h("h2", { id: "labels-title" }, "Name, tags and notes"),
      field("Name", h("input", { id: "labels-name", name: "name", value: work.name })),
      field("Tags, with commas between", h("input", { id: "labels-tags", name: "tags", value: tags })),
      field("Notes", h("textarea.prose", { id: "labels-notes", name: "notes", rows: 6 }, work.notes)),
      fault,
      h(
        "div.buttons",
        {},
        h("button.primary", { id: "labels-save" }, "Save"),
        h("button", { type: "button", onclick: () => dialog.close() }, "Cancel"),
      ),
    )
  );
  const before = new FormData(form);
  const leaving = new AbortController();
  addEventListener("hashchange", () => dialog.close(), { signal: leaving.signal });
  dialog.addEventListener("close", () => {
    leaving.abort();
    dialog.remove();
  });
  dialog.setAttribute("aria-labelledby", "labels-title");
  dialog.append(form);
  document.body.append(dialog);
  dialog.showModal();
}
