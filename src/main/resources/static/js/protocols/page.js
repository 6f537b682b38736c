// The protocols that the service can run, built in or plugged in.
import { queryString } from "../lib/address.js";
import { fill, h } from "../lib/dom.js";
import { loadProtocols } from "../lib/protocols.js";
import { card, definitions, heading } from "../parts/layout.js";

/** @param {View} view */
export async function protocolsPage(view) {
  const protocols = await loadProtocols(view.signal);
  const facts = ["What a spec can name as its algorithm. A simulated round takes two rounds of a trial."];
  fill(view.root, heading({ title: "Protocols", facts }), h("div.columns.even", {}, protocols.map(protocolCard)));
}

/** @param {Protocol["rounds"][number]} round */
function roundItem({ task, phase, delivery, elects, tosses }) {
  const marks = [delivery, elects && "an election", tosses && "coins"].filter(Boolean);
  return h("li", {}, `${task}: ${phase} `, h("span.muted", {}, `(${marks.join(", ")})`));
}

/** @param {Protocol} protocol */
function protocolCard(protocol) {
  const { name, rounds, constants = {}, constantChoices = {}, plugin } = protocol;
  /** @param {string} label @param {string} path @param {string | null} kind */
  const link = (label, path, kind) =>
    h(
      "a.button",
      { href: `#${path}${queryString({ kind, algorithm: name })}`, "aria-label": `${label}: ${name}` },
      label,
    );
  const constantList = Object.entries(constants).map(([constant, standard]) =>
    h(
      "div",
      {},
      h("code", {}, constant),
      `, by default ${standard}`,
      constantChoices[constant] && ` (one of ${constantChoices[constant].join(", ")})`,
    ),
  );
  /** @type {[string, Child][]} */
  const facts = [
    ["Source", protocol.source],
    ["Resilience", `fewer than ${protocol.resilience} of those online may be impersonated`],
    [protocol.repeats ? "First period" : "Rounds", h("ol", {}, rounds.map(roundItem))],
    ["Own settings", protocol.settings.join(", ")],
    ["Constants", constantList.length > 0 && constantList],
    ["Plug-in", plugin && [`${plugin.name} `, h("code", {}, plugin.checksum)]],
  ];
  return card(
    name,
    [
      link("Run", "/new", null),
      protocol.checkable && link("Check", "/new", "check"),
      link("Results", "/", "experiments"),
    ],
    h("p.lead", {}, protocol.description),
    definitions(facts.filter(([, value]) => value)),
  );
}
