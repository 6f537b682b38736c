// The types that the pages' modules share.

declare const d3: any;

type Child = Node | string | number | boolean | null | undefined | Child[];
type Attributes = Record<string, string | number | boolean | null | undefined | ((event: any) => unknown)>;

/** One visit to a page. Its signal fires when the reader leaves. */
interface View {
  root: HTMLElement;
  parts: string[];
  query: URLSearchParams;
  signal: AbortSignal;
  revisit: () => void;
}

/** A field of the form. A typed field has `types`, each with its own settings. */
interface Field {
  path: string;
  kind: "choice" | "choices" | "number" | "text" | "texts" | "boolean" | "json";
  help: string;
  standard: Json;
  options: string[];
  types?: Record<string, { help: string; settings: Field[] }>;
}

/** What the form holds: the text of each field that is not at its default, and the sweeps. */
interface Draft {
  texts: Record<string, string>;
  sweeps: { path: string; text: string }[];
}

type Series = { label: string; rows: Row[] };

/** How the rows of a table are laid out in a plot. */
interface Arrangement {
  x: string;
  by: string;
  pins: { path: string; value: string; values: string[] }[];
  series: Series[];
  seriesLeftOut: number;
}

/** An experiment in a plot. `place` is where its parameter lies across, and `at` is where its series draws it. */
type Point = { id: string; label: string; result: Result; bound: number | null; place: number; at: number };

/** How many processors of one row were in each state in one round. */
interface Cell {
  online: number;
  impersonated: number;
  leaders: number;
  decided: number;
  groups: Map<Receivers, number>;
}

/** The rows of a trace. `rowOf` is indexed by processor. */
interface Rows {
  rowOf: Uint8Array;
  list: { first: number; size: number; ranges: string }[];
  alike: boolean;
}
