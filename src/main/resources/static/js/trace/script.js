// A trial as a script that replays it, whole or shrunk.
import { apiUrl, request } from "../lib/api.js";
import { fill, h } from "../lib/dom.js";
import { save } from "../lib/download.js";
import { compactJson, count, number, shorten } from "../lib/format.js";
import { action, copyButton, replay } from "../parts/actions.js";
import { card, heading } from "../parts/layout.js";
import { loading } from "../parts/states.js";
import { weakeningCallout } from "../parts/terms.js";

const MOST_SHOWN_CHARACTERS = 50_000;

/** @param {View} view @param {string} title @param {Json} spec */
export function scriptCard(view, title, spec) {
  const text = compactJson(spec);
  const shown = h("pre", { id: "script", tabindex: 0 }, shorten(text, MOST_SHOWN_CHARACTERS));
  // Without its layout, the longest script still fits the limit on a request's body.
  const whole = text.length > MOST_SHOWN_CHARACTERS ? JSON.stringify(spec) : text;
  return card(
    [title, h("small", {}, `${count(spec.n, "processor")}, ${count(spec.adversary?.sends?.length ?? 0, "send")}`)],
    [
      copyButton(shown, () => whole),
      action("Download", () => save("script.json", new Blob([whole], { type: "application/json" }))),
      action("Run it and open the trace", () => replay(view, spec), { id: "replay", class: "primary" }),
    ],
    shown,
    whole !== text && h("p.help", {}, "Only the beginning is shown. Download it for the rest."),
  );
}

/** @param {View} view */
export async function scriptPage(view) {
  const [id, trial, form] = view.parts;
  const path = `/experiments/${id}/trials/${trial}`;
  const shrinks = form === "shrink";
  fill(view.root, loading(shrinks ? "Shrinking the trial. This can take half a minute…" : "Writing the script…"));
  const response = await request(apiUrl(`${path}/${form}`), { method: shrinks ? "POST" : "GET", signal: view.signal });
  const spec = await response.json();
  const shrunk =
    response.headers.get("Rollcall-Minimal") === "true"
      ? "It breaks the same property, and no send, recipient or round can be removed."
      : "It breaks the same property. Time ran out before it was minimal.";
  const name = `Trial ${number(Number(trial))}`;
  fill(
    view.root,
    heading({
      title: shrinks ? `${name}, shrunk` : `${name} as a script`,
      crumbs: [
        ["Archive", "/"],
        ["Experiment", `/experiments/${id}`],
        [name, path],
      ],
      facts: [shrinks ? shrunk : "It replays the trial with nothing left to chance."],
    }),
    weakeningCallout(spec),
    scriptCard(view, "Spec", spec),
  );
}
