// Shows the page that the address names.
import { archivePage } from "./archive/page.js";
import { examplesPage } from "./archive/examples.js";
import { checkPage } from "./check/page.js";
import { batchPage, comparisonPage } from "./comparison/page.js";
import { experimentPage } from "./experiment/page.js";
import { formPage } from "./form/page.js";
import { fill, h } from "./lib/dom.js";
import { empty, failure, loading } from "./parts/states.js";
import { protocolsPage } from "./protocols/page.js";
import { tracePage } from "./trace/page.js";
import { scriptPage } from "./trace/script.js";

/** @type {[RegExp, (view: View) => Promise<void>][]} */
const ROUTES = [
  [/^\/$/, archivePage],
  [/^\/examples$/, examplesPage],
  [/^\/protocols$/, protocolsPage],
  [/^\/new$/, formPage],
  [/^\/experiments\/(\w+)$/, experimentPage],
  [/^\/experiments\/(\w+)\/trials\/(\d+)$/, tracePage],
  [/^\/experiments\/(\w+)\/trials\/(\d+)\/(script|shrink)$/, scriptPage],
  [/^\/(batches|check-batches)\/(\w+)$/, batchPage],
  [/^\/comparison$/, comparisonPage],
  [/^\/checks\/(\w+)$/, checkPage],
];

let visit = new AbortController();

async function show() {
  visit.abort();
  visit = new AbortController();
  const { signal } = visit;
  const [path, ...search] = (location.hash.slice(1) || "/").split("?");
  // Each visit draws into its own element, so a late answer cannot overwrite the next page.
  const root = h("div.page", {}, loading());
  document.querySelector("main")?.replaceChildren(root);
  document.title = "Rollcall";
  scrollTo(0, 0);
  for (const link of document.querySelectorAll(".top nav a")) {
    link.ariaCurrent = link.getAttribute("href") === `#${path}` ? "page" : null;
  }
  const route = ROUTES.find(([pattern]) => pattern.test(path));
  if (!route) {
    fill(root, empty("There is no such page", h("a", { href: "#/" }, "Go to the archive")));
    return;
  }
  try {
    const parts = route[0].exec(path)?.slice(1) ?? [];
    await route[1]({ root, parts, query: new URLSearchParams(search.join("?")), signal, revisit });
  } catch (error) {
    if (!signal.aborted) fill(root, failure(error, revisit));
  }
}

/** The control that had the focus may be gone, so the keyboard goes on from the top of the new page. */
function revisit() {
  show();
  document.querySelector("main")?.focus({ preventScroll: true });
}

addEventListener("hashchange", revisit);
show();
