// The packaged examples, each run with one click.
import { go } from "../lib/address.js";
import { get, post } from "../lib/api.js";
import { fill, h } from "../lib/dom.js";
import { ALL_KINDS, KINDS } from "../lib/kinds.js";
import { action } from "../parts/actions.js";
import { heading } from "../parts/layout.js";
import { importer } from "./importing.js";

/** A first visit, in four steps. */
const TOUR = [
  {
    name: "twenty-rounds",
    title: "Measure",
    text: "Run the paper's algorithm, and set its latency beside the 20 rounds that the paper proves.",
  },
  {
    name: "paper-example-1",
    title: "Watch",
    text: "Take an assumption away, and step through the trial in which two processors disagree.",
  },
  {
    name: "check-every-n",
    title: "Check",
    text: "Cover every adversary and every number of processors at once, and see why the protocol is safe.",
  },
  {
    name: "twenty-eighteen-fourteen",
    title: "Compare",
    text: "Set the paper's 20 rounds beside protocols of 18 and 14, on equal terms.",
  },
];

/** @type {{kind: Kind, title: string, lead: string}[]} */
const SECTIONS = [
  { kind: "batches", title: "Batches", lead: "Sweep parameters, and plot the latency." },
  { kind: "experiments", title: "Experiments", lead: "Run one spec, and step through its trials." },
  { kind: "checks", title: "Checks", lead: "Try every adversary, on a few processors or on any number." },
  { kind: "check-batches", title: "Sweeps of checks", lead: "Plot exact worst cases, and map what holds." },
];

/** @param {View} view @returns {Promise<Example[]>} */
const loadExamples = async (view) => (await get("/examples", view.signal)).items;

/** @param {View} view */
export async function examplesPage(view) {
  const examples = await loadExamples(view);
  const top = heading({ title: "Examples", facts: ["One click runs an example and opens its result."] });
  fill(view.root, top, tour(view, examples), gallery(view, examples));
}

/** What an empty archive shows. @param {View} view */
export async function welcome(view) {
  const examples = await loadExamples(view);
  const lead =
    "Rollcall runs consensus among processors that come and go, against an adversary that impersonates a minority" +
    " of them.";
  const bundles = importer(view);
  const actions = [bundles.button, h("a.button", { href: "#/new" }, "Start your own")];
  fill(
    view.root,
    heading({ title: "The archive is empty", facts: [lead], actions }),
    bundles.notice,
    tour(view, examples),
    h("p", {}, h("a", { id: "all-examples", href: "#/examples" }, `See all ${examples.length} examples`)),
  );
}

/** It opens on the figure that makes the example's point.
 * @param {View} view @param {Example} example @param {Child} text @param {Attributes} attributes */
function exampleButton(view, { name, kind, figure, body }, text, attributes) {
  const route = `/${ALL_KINDS.find((each) => KINDS[each].inApi === kind)}`;
  return action(
    [h("span", {}, text), h("span.foot", {}, h("code", {}, name), h("b", {}, "Run →"))],
    async () => go(view, `${route}/${(await post(route, body)).id}${figure ? `?${figure}` : ""}`),
    attributes,
  );
}

/** @param {View} view @param {Example[]} examples */
function tour(view, examples) {
  const steps = TOUR.map(({ name, title, text }, at) => {
    const example = examples.find((each) => each.name === name);
    const attributes = { id: `start-${at + 1}`, class: at === 0 ? "example featured" : "example" };
    return example && exampleButton(view, example, [h("strong", {}, `${at + 1}. ${title}`), text], attributes);
  });
  return h(
    "section",
    {},
    h("h2", {}, "Start here", h("small", {}, "Each takes a few seconds.")),
    h("div.examples.tour", {}, steps),
  );
}

/** @param {View} view @param {Example[]} examples */
const gallery = (view, examples) =>
  SECTIONS.map(({ kind, title, lead }) => {
    const cards = examples
      .filter((example) => example.kind === KINDS[kind].inApi)
      .map((each) => exampleButton(view, each, each.description, { id: `example-${each.name}`, class: "example" }));
    return cards.length > 0 && h("section", {}, h("h2", {}, title, h("small", {}, lead)), h("div.examples", {}, cards));
  });
