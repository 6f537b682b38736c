// The parts of the API's answers that the pages read.

type Json = any;
type Status = "queued" | "running" | "completed" | "failed" | "cancelled";
type Verdict = "matches" | "below" | "exceeds" | "unknown";
type Progress = { done: number; total: number };
type Page<T> = { items: T[]; total: number };
type Fault = { field: string; message: string };
type Violation = { property: string; round: number; detail: string };
type Example = { name: string; description: string; kind: string; figure?: string | null; body: Json };

type Law = { period: number; probability: number; leadIn?: number };

/** One setting of an experiment or a check, in the service's words. */
interface Term {
  path: string;
  value: string;
  number?: number;
  words: string;
  standing: "usual" | "basic" | "derived" | "chosen" | "voiding";
  effect?: string;
}

type TailStep = Estimate & { round: number; undecided: number };

interface Estimates extends Record<"mean" | "p50" | "p95" | "p99", Estimate & { bound: number | null }> {
  tail: TailStep[];
  derivation: string | null;
}

interface Protocol {
  name: string;
  description: string;
  source: string;
  resilience: string;
  decides: boolean;
  settings: string[];
  constants?: Record<string, string | number | boolean>;
  constantChoices?: Record<string, string[]>;
  checkable: boolean;
  checkSettings: string[];
  repeats: boolean;
  rounds: { task: string; phase: string; delivery: string; elects: boolean; tosses: boolean }[];
  plugin: { name: string; checksum: string } | null;
}

interface Result {
  trials: number;
  decided: number;
  undecided: number;
  violations: number;
  slowestTrial: number | null;
  latency: Record<"mean" | "meanAtLeast" | "stdDev" | "min" | "p50" | "p95" | "p99" | "max", number | null> & {
    ci95: [number, number] | null;
    histogram: { round: number; trials: number }[];
  };
  properties: { property: string; tested: number; broken: number }[];
  conciliators: { run: number; agreed: number };
  assumptions: Assumptions | null;
  cost?: { broadcasts: number; signatures: number } | null;
  theory: { bound: number | null; verdict: Verdict; reason: string; law: Law | null; sentence: string };
  digest: string;
  precisionReached?: boolean | null;
  plugins?: { name: string; checksum: string }[];
}

interface Assumptions {
  minority: number;
  growing: number;
  constantParticipation: number;
  conciliation: number;
  everImpersonated: number;
  stabilizationRound: number | null;
  latencyAfterStabilization: { mean: number; min: number; max: number } | null;
}

interface Work {
  id: string;
  name: string | null;
  tags?: string[];
  notes?: string | null;
  status: Status;
  progress: Progress;
  createdAt: string;
  error?: string | null;
  imported?: boolean;
  reproduced?: boolean;
  /** Of a sweep, the first few rows that are running. */
  running?: string[];
  terms: Term[];
}

interface Experiment extends Work {
  tags: string[];
  algorithm: string;
  adversary: string;
  n: number;
  batchId: string | null;
  batchName: string | null;
  variedTerms?: Term[] | null;
  estimates: Estimates | null;
  warnings: string[];
  spec: Json;
  result: Result | null;
  engineVersion: number;
  partial?: Sample | null;
}

/** A row of a sweep or a comparison, as `rowOf` shapes it. */
interface Row {
  id: string;
  path: string;
  check?: CheckResult | null;
  terms: Term[];
  variedTerms: Term[];
  estimates?: Estimates | null;
  name: string | null;
  parameters: Record<string, Json>;
  status: Status;
  progress: Progress;
  result: Result | null;
  error: string | null;
  engineVersion: number;
  partial?: Sample | null;
  difference?: { mean: number | null; ci95: [number, number] | null; paired: boolean } | null;
  warnings?: string[];
  /** For a check of one n, the check for every n with its other settings. */
  ceiling?: Row;
  reproduced?: boolean;
  discrepancies?: string[];
}

interface Batch extends Work {
  size: number;
  counts: Record<Status | "deleted", number>;
  varied: string[];
  violations: number;
  notReproduced?: number;
  request: Json;
  rows?: Row[];
  /** Lists leave these two out. */
  unequal: string[];
  warnings: string[];
  skippedCount: number;
  skipped?: { parameters: Record<string, Json>; reason: string }[];
}

interface Comparison extends Pick<Batch, "varied" | "unequal" | "warnings"> {
  axes: string[];
  rows: Row[];
}

interface Finding {
  holds: boolean | null;
  violation: Violation | null;
  counterexample: Json;
}

interface Check extends Work {
  algorithm: string;
  n: number | null;
  batchId?: string | null;
  batchName?: string | null;
  variedTerms?: Term[] | null;
  spec: Json;
  result: CheckResult | null;
}

interface CheckResult extends Finding {
  complete: boolean;
  summary: string;
  outcomes: number | null;
  properties: (Finding & { property: string; tested: number })[];
  messages?: { round: string; messages: string[] }[] | null;
  warnings?: string[];
  bound?: { exact: string; mean: number; attainedAt: number | null } | null;
  resilience?: { largest: string | null; share: number | null; breaksAt: string | null };
  invariant?: { round: string; sets: string[][] }[] | null;
  smallN?: { n: number; exact: string | null; mean: number | null; unbounded: boolean }[] | null;
  plugins?: Result["plugins"];
  worstCase?: WorstCase | null;
  states?: number | null;
}

/** The trials of an experiment, whether all of them or those stored so far. */
type Sample = Pick<Result, "trials" | "undecided" | "violations" | "latency">;

interface WorstCase {
  mean: number | null;
  exact: string | null;
  unbounded: boolean;
  undecided: { round: number; probability: number }[];
  spec?: Json;
}

/** The check that gives an experiment's worst case. There is none without a `request`. */
interface FittingCheck {
  request: Json;
  relation: "exact" | "upper-bound" | null;
  reason: string;
  checkId: string | null;
  divisor: number;
}

type Trial = { trial: number; latency: number | null; violations: string[] };

interface Receivers {
  processors: string;
  value: number;
  heardOf: number;
  heard: { from: string; count: number; message: string }[];
  pairs: { value: number; origins: string }[] | null;
  leaders: string | null;
  rule: string | null;
  conclusion: string | null;
  explanation: string;
}

interface Round {
  round: number;
  online: string;
  impersonated: string;
  task: string;
  instance: number;
  phase: string;
  step: string;
  summary: string;
  sent: { from: string; to: string; byAdversary: boolean; message: string; about: string | null }[];
  groups: Receivers[];
  goodElection: boolean | null;
  tosses?: string | null;
  leaders: { leader: number; followers: string }[];
  decisions: { processors: string; value?: number; grade?: string; message?: string }[];
  violations: Violation[];
}

interface Trace extends Trial {
  n: number;
  algorithm: string;
  rounds: Round[];
}
