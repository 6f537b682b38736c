// What the figures are made of.

type Box = { left: number; right: number; top: number; bottom: number };

/** A label on an axis. With a `power`, the label is raised to it. */
type Tick = { at: number; lines: string[]; power?: string };

/** An axis at a given size. `step` is the room of one category, and `breakAt` is where the scale jumps. */
interface Scale {
  at(value: any): number;
  ticks: Tick[];
  minor?: number[];
  step?: number;
  /** By how many degrees its labels are turned. */
  slant?: number;
  breakAt?: number;
}

/** An axis runs across if `from` is less than `to`, and else up. One of `names` can write them in other words. */
interface Axis {
  title: string;
  /** Follows the title, unless the reader has reworded that. */
  remark?: string;
  place(from: number, to: number): Scale;
  names?: string[];
  renamed?(rename: (name: string) => string): Axis;
  leastHeight?(): number;
}

/** An entry of a legend. Its mark is drawn around the origin. One that `leads` starts a line, and `whose` names its series. */
type Key = { label: string; whose?: string[]; mark?: () => Child; leads?: boolean };

type Area = { x: Scale; y: Scale; box: Box };
type Panel = { title?: string; draw(area: Area): Child };

/** A figure, at no size yet. Its panels share the axes. */
interface Figure {
  description: string;
  x: Axis;
  y: Axis;
  keys: Key[];
  panels: Panel[];
  /** The lines at its foot, which say under what settings its figures hold. */
  terms?: string[];
  /** Whether nothing runs up, so that a panel is a strip. */
  flat?: boolean;
  colourBar?: { axis: Axis; colours: string[]; ends: number[] };
}

/** A figure of a sample. With `atLeast`, undecided trials leave the true figure open above `value`. */
interface Estimate {
  value: number;
  interval: [number, number] | null;
  atLeast?: boolean;
  /** The value as it is written, where it is an exact share. */
  fraction?: string;
  /** In place of a value: what a check found. */
  outcome?: { tone: string; symbol: string; word: string };
}

/** An estimate at its place in a figure. It is `broken` if some trial broke a property, and `bare` without a marker. */
interface Mark extends Estimate {
  x: number | string;
  /** How far it stands beside a name, from -1/2 to 1/2 of the room there. */
  aside?: number;
  partial?: boolean;
  bare?: boolean;
  broken?: boolean;
  href?: string;
  tip(): string;
}

/** The marks of one series, in their order across. `index` picks the colour and the marker. */
type Curve = { index: number; marks: Mark[]; joined: "straight" | "steps" | null };

/** What the y axis or the colour shows of a row. */
interface Measure {
  name: string;
  title: string;
  estimate(row: Row): Estimate | null;
  bound?(row: Row): { value: number; name: string } | null;
  /** What to call it in the list of choices, what its points are, and why a row that has ended may have none. */
  option?: string;
  points?: string;
  lacking?(row: Row): string;
}

/** Something in which rows differ. `labels` holds each of its values once, as text. */
interface Parameter {
  path: string;
  title: string;
  symbol: string;
  numeric: boolean;
  /** If it is numeric, the number of each label that has one. They come first, ascending. */
  numbers: Map<string, number>;
  /** Whether its values are kinds of a thing, such as algorithms or adversaries. */
  kinds: boolean;
  labels: string[];
  label(row: Row): string;
  /** Whether the row's algorithm or type has no such setting. */
  unused(row: Row): boolean;
}

/** The part that each parameter plays in a figure. The `tied` ones follow from the others. */
interface Roles {
  kind: string;
  x: Parameter | null;
  series: Parameter | null;
  panels: Parameter | null;
  pins: { parameter: Parameter; label: string; labels: string[] }[];
  tied: Parameter[];
  rows: Row[];
}

/** What differences are taken from: the rows with one value of a parameter, or one experiment. `text` is the API's. */
type Baseline = { text: string; label: string; parameter: Parameter | null; holds(row: Row): boolean };

/** The rows of a batch or of a comparison. They are `picked` if the reader chose them one by one. */
interface Study {
  of: "experiments" | "checks";
  title: string;
  /** The paths at which the rows differ unasked, and the service's words on those. */
  unequal: string[];
  warnings: string[];
  picked: boolean;
  deleted: number;
  parameters: Parameter[];
  rows: Row[];
  baseline: Baseline | null;
  /** What a reader of an exported figure needs to run these rows again. */
  source(rows: Row[]): Json | Promise<Json>;
}
