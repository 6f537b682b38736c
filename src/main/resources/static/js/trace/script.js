// A trial as a script that replays it, whole or shrunk.
import { go, queryString } from "../lib/address.js";
import { apiUrl, get, postOnce, request } from "../lib/api.js";
import { fill, h } from "../lib/dom.js";
import { save } from "../lib/download.js";
import { compactJson, count, number, shorten } from "../lib/format.js";
import { action, copyButton } from "../parts/actions.js";
import { card, heading } from "../parts/layout.js";
import { loading } from "../parts/states.js";
import { weakeningCallout } from "../parts/terms.js";

const MOST_SHOWN_CHARACTERS = 50_000;

/** The tag by which a replayed counterexample names its check. @param {Check} check */
export const tagOf = ({ id }) => `check-${id}`;

/** @param {Experiment} experiment */
export const checkCrumb = ({ tags }) =>
  tags.flatMap((tag) => /^check-(\w{12,})$/.exec(tag)?.[1] ?? []).map((id) => ["Back to the check", `/checks/${id}`]);

/** Runs a script unless this page has done so before, and opens its trace.
 * @param {View} view @param {Json} spec @param {string[]} tags */
export async function replay(view, spec, tags) {
  /** @type {Experiment} */
  const experiment = await postOnce("/experiments?wait=30", { ...spec, tags }, view.parts[0]);
  go(view, `/experiments/${experiment.id}${experiment.status === "completed" ? "/trials/1" : ""}`);
}

/** @param {View} view @param {string} title @param {Json} spec @param {string[]} tags for its replay */
export function scriptCard(view, title, spec, tags) {
  const text = compactJson(spec);
  const shown = h("pre", { id: "script", tabindex: 0 }, shorten(text, MOST_SHOWN_CHARACTERS));
  // Without its layout, the longest script still fits the limit on a request's body.
  const whole = text.length > MOST_SHOWN_CHARACTERS ? JSON.stringify(spec) : text;
  return card(
    [title, h("small", {}, `${count(spec.n, "processor")}, ${count(spec.adversary?.sends?.length ?? 0, "send")}`)],
    [
      copyButton(shown, () => whole),
      action("Download", () => save("script.json", new Blob([whole], { type: "application/json" }))),
      action("Run it and open the trace", () => replay(view, spec, tags), { id: "replay", class: "primary" }),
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
  const route = `${path}/${form}${queryString({ property: shrinks && view.query.get("property") })}`;
  /** @type {[Experiment, Response]} */
  const [experiment, response] = await Promise.all([
    get(`/experiments/${id}`, view.signal),
    request(apiUrl(route), { method: shrinks ? "POST" : "GET", signal: view.signal }),
  ]);
  const spec = await response.json();
  const minimal = response.headers.get("Rollcall-Minimal") === "true";
  const shrunk =
    `It breaks ${response.headers.get("Rollcall-Property")}` +
    (minimal ? ", and no send, recipient or round can be removed." : ". Time ran out before it was minimal.");
  const others = response.headers.get("Rollcall-Other-Properties")?.match(/[^,\s]+/g) ?? [];
  const name = `Trial ${number(Number(trial))}`;
  fill(
    view.root,
    heading({
      title: shrinks ? `${name}, shrunk` : `${name} as a script`,
      crumbs: [["Archive", "/"], ...checkCrumb(experiment), ["Experiment", `/experiments/${id}`], [name, path]],
      facts: [shrinks ? shrunk : "It replays the trial with nothing left to chance."],
      actions: others.map((property) =>
        h("a.button", { href: `#${path}/shrink${queryString({ property })}` }, `Shrink for ${property}`),
      ),
    }),
    weakeningCallout(experiment.terms),
    scriptCard(view, "Spec", spec, experiment.tags),
  );
}
