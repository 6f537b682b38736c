// A list of paths, with a button that adds the chosen one. Arrow keys change a closed list, so a change adds nothing.
import { h, select } from "../lib/dom.js";

/** @param {string} id @param {string} label @param {string[]} paths @param {(path: string) => void} add */
export function adder(id, label, paths, add) {
  let chosen = paths[0];
  return (
    paths.length > 0 && [
      select({ id: `${id}-choice`, "aria-label": `${label}: which` }, paths, chosen, (path) => (chosen = path)),
      h("button", { id, type: "button", onclick: () => add(chosen) }, label),
    ]
  );
}
