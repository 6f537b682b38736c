// The packaged examples, each run with one click.
import { go } from "../lib/address.js";
import { get, post } from "../lib/api.js";
import { fill, h } from "../lib/dom.js";
import { action } from "../parts/actions.js";
import { heading } from "../parts/layout.js";
import { importer } from "./importing.js";

const FIRST_TO_TRY = "twenty-rounds";

const KINDS = [
  { kind: "batch", route: "/batches", title: "Batches", lead: "Sweep parameters, and plot the latency." },
  {
    kind: "experiment",
    route: "/experiments",
    title: "Experiments",
    lead: "Run one spec, and step through its trials.",
  },
  { kind: "check", route: "/checks", title: "Checks", lead: "Try every adversary on a few processors." },
];

/** @param {View} view */
export async function examplesPage(view) {
  const cards = await gallery(view);
  fill(view.root, heading({ title: "Examples", facts: ["One click runs an example and opens its result."] }), cards);
}

/** What an empty archive shows. @param {View} view */
export async function welcome(view) {
  const cards = await gallery(view);
  const lead =
    "Rollcall runs consensus among processors that come and go, against an adversary that impersonates a minority" +
    " of them. Click an example to run it.";
  const bundles = importer(view);
  const actions = [bundles.button, h("a.button", { href: "#/new" }, "Start your own")];
  fill(view.root, heading({ title: "The archive is empty", facts: [lead], actions }), bundles.notice, cards);
}

/** @param {View} view */
async function gallery(view) {
  /** @type {Page<Example>} */
  const { items } = await get("/examples", view.signal);
  items.sort((a, b) => Number(b.name === FIRST_TO_TRY) - Number(a.name === FIRST_TO_TRY));
  return KINDS.map(({ kind, route, title, lead }) => {
    const cards = items
      .filter((example) => example.kind === kind)
      .map(({ name, description, body }) =>
        action(
          [h("span", {}, description), h("span.foot", {}, h("code", {}, name), h("b", {}, "Run →"))],
          async () => go(view, `${route}/${(await post(route, body)).id}`),
          { id: `example-${name}`, class: name === FIRST_TO_TRY ? "example featured" : "example" },
        ),
      );
    return cards.length > 0 && h("section", {}, h("h2", {}, title, h("small", {}, lead)), h("div.examples", {}, cards));
  });
}
