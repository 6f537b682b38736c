// What the page of a trace reads of the API's answers, beyond what other pages do.

/** `effects` is null if the service cannot run the trial again. */
interface Cause {
  violation: Violation;
  processor: number;
  effects: { processors: string; round: number; text: string }[] | null;
}

interface Trace {
  causes: Cause[];
  whySlow: string | null;
}

interface Receivers {
  likely?: Receivers["heard"];
  onlyLikely?: Receivers["heard"];
}
