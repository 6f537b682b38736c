// Puts each fault that the service found beside the field that it names.
import { Problem } from "../lib/api.js";
import { fill, h } from "../lib/dom.js";
import { count } from "../lib/format.js";
import { explain } from "../parts/states.js";

/** @param {HTMLElement} form */
export function clearFaults(form) {
  form.querySelectorAll(".fault").forEach((line) => fill(line));
  form.querySelectorAll("[aria-invalid]").forEach((control) => control.removeAttribute("aria-invalid"));
}

/** What names no field of the form goes to `general`. @param {HTMLElement} form @param {HTMLElement} general @param {unknown} error */
export function showFaults(form, general, error) {
  const faults = error instanceof Problem ? error.faults : [];
  const blocks = [...form.querySelectorAll("[data-path]")].map((block) => ({
    block,
    path: block.getAttribute("data-path") ?? "",
  }));
  blocks.sort((a, b) => b.path.length - a.path.length);
  fill(general, faults.length > 0 ? `Nothing was run: ${count(faults.length, "thing")} to mend.` : explain(error));
  for (const { field, message } of faults) {
    const named = field.replace(/^base\./, "");
    const place = blocks.find(
      ({ path }) => named === path || named.startsWith(`${path}.`) || named.startsWith(`${path}[`),
    );
    const text = place?.path === named ? message : `${named.replace(/^vary\./, "")}: ${message}`;
    (place?.block.querySelector(".fault") ?? general).append(h("span", {}, text));
    place?.block.querySelector("input, textarea, :scope > select")?.setAttribute("aria-invalid", "true");
    place?.block.closest("details")?.toggleAttribute("open", true);
  }
  const first = form.querySelector("[aria-invalid]");
  if (first instanceof HTMLElement) first.focus();
}
