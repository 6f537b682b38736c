// The table of cases: values that belong together, a case to a line and a path to a column.
import { h } from "../lib/dom.js";
import { number } from "../lib/format.js";
import { table } from "../parts/table.js";
import { adder } from "./adder.js";

const MOST_SHOWN = 100;

/** @param {string[]} free the paths that nothing varies yet @param {Map<string, Field>} known
 * @param {import("./fields.js").Form} form */
export function caseBlock(free, known, { draft, changed, reshaped }) {
  const { cases } = draft;
  /** @param {string} id */
  const redraw = (id) => {
    reshaped();
    document.getElementById(id)?.focus();
  };
  /** @param {string} path */
  const addPath = (path) => {
    cases.paths.push(path);
    if (cases.rows.length === 0) cases.rows.push({}, {});
    redraw(`case-1-${path}`);
  };
  /** @param {string} path */
  const dropPath = (path) => {
    cases.paths = cases.paths.filter((each) => each !== path);
    cases.rows.forEach((row) => delete row[path]);
    if (cases.paths.length === 0) cases.rows = [];
    redraw("add-case-path");
  };
  const addCase = () => {
    cases.rows.push({});
    redraw(`case-${cases.rows.length}-${cases.paths[0]}`);
  };
  /** @param {number} index */
  const dropCase = (index) => {
    cases.rows.splice(index, 1);
    redraw("add-case");
  };
  /** @param {string} label @param {() => void} onclick */
  const remover = (label, onclick) => h("button.link", { type: "button", "aria-label": label, onclick }, "remove");
  /** @param {string} path @returns {import("../parts/table.js").Column<number>} */
  const column = (path) => ({
    title: [
      `${path} `,
      remover(`remove ${path} from the cases`, () => dropPath(path)),
      h(
        "datalist",
        { id: `options-${path}` },
        known.get(path)?.options.map((value) => h("option", { value })),
      ),
    ],
    cell: (index) =>
      h("input", {
        id: `case-${index + 1}-${path}`,
        "aria-label": `${path} in case ${index + 1}`,
        list: `options-${path}`,
        autocomplete: "off",
        value: cases.rows[index][path],
        oninput: (event) => {
          cases.rows[index][path] = event.target.value;
          changed();
        },
      }),
  });
  const columns = [
    ...cases.paths.map(column),
    { title: "", cell: (/** @type {number} */ index) => remover(`remove case ${index + 1}`, () => dropCase(index)) },
  ];
  const used = cases.paths.length > 0;
  const hidden = cases.rows.length - MOST_SHOWN;
  return h(
    "div.cases",
    { "data-path": "cases" },
    h("h3", {}, "Cases"),
    h(
      "p.help",
      {},
      "Values that belong together, such as an n with its own count. Each case is crossed with the sweeps.",
    ),
    used && table(columns, [...cases.rows.keys()].slice(0, MOST_SHOWN)),
    hidden > 0 && h("p.help", {}, `${number(hidden)} more are not shown, and run as they are.`),
    h("p.fault", { id: "fault-cases" }),
    h(
      "div.buttons",
      {},
      adder("add-case-path", "Add a field to the cases", free, addPath),
      used && hidden < 0 && h("button", { id: "add-case", type: "button", onclick: addCase }, "Add a case"),
    ),
  );
}
