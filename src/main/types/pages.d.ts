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

type Kind = "experiments" | "batches" | "checks" | "check-batches";
type KindOfWork = { one: string; many: string; inApi: string; rows?: "experiments" | "checks" };

/** A line of the archive. */
type Entry =
  | (Experiment & { kind: "experiments" })
  | (Batch & { kind: "batches" | "check-batches" })
  | (Check & { kind: "checks" });

/** A field of the form. A typed field has `types`, each with its own settings. */
interface Field {
  path: string;
  kind: "choice" | "choices" | "number" | "text" | "texts" | "boolean" | "column" | "json";
  help: string;
  standard: Json;
  options: string[];
  types?: Record<string, { help: string; settings: Field[] }>;
}

/** The form before anything is typed: what the service says that it takes. */
interface Blank {
  kind: "experiment" | "check";
  fields: Field[];
  protocols: Protocol[];
}

/** A list is `text`. A range is `from`, `to` and its step or factor, `by`. */
type Sweep = { path: string; form: "list" | "step" | "factor" } & Record<"text" | "from" | "to" | "by", string>;

/** What the form holds. `texts` has each field that is not at its default, and `readings` how to read a pasted one. */
interface Draft {
  texts: Record<string, string>;
  readings: Record<string, string>;
  sweeps: Sweep[];
  cases: { paths: string[]; rows: Record<string, string>[] };
  skipInvalid: boolean;
  baseline: string;
}

/** How many processors of one row were in each state in one round. */
interface Cell {
  online: number;
  impersonated: number;
  leaders: number;
  decided: number;
  /** How many coins show 1, or null in a round with no toss. */
  ones: number | null;
  groups: Map<Receivers, number>;
}

/** The rows of a trace. `rowOf` is indexed by processor. */
interface Rows {
  rowOf: Uint8Array;
  list: { first: number; size: number; ranges: string }[];
  alike: boolean;
}
