// A sweep of experiments or of checks, or any experiments side by side: the figure and the table.
import { queryString, remember } from "../lib/address.js";
import { get, Problem } from "../lib/api.js";
import { fill, h } from "../lib/dom.js";
import { ended, follow } from "../lib/follow.js";
import { batchName, count, number, time } from "../lib/format.js";
import { KINDS, rowOf, rowsLeft } from "../lib/kinds.js";
import { standing, toast, workActions } from "../parts/actions.js";
import { notReproduced, statusBadge } from "../parts/badges.js";
import { notesOf, tagsOf } from "../parts/labels.js";
import { heading } from "../parts/layout.js";
import { empty, failure, loading } from "../parts/states.js";
import { requestList } from "../parts/spec.js";
import { importMark, sharedBy, termMarks, weakeningCallout } from "../parts/terms.js";
import { reproduction, troubles, warnings } from "./alarms.js";
import { figureCard } from "./figure.js";
import { resultsCard, skippedCard } from "./results.js";
import { rowReader } from "./rows.js";
import { studyOf } from "./study.js";

/** An exported figure holds the specs of at most this many experiments, which is all that a comparison can have. */
const MOST_SPECS = 200;

/** @typedef {(study: Study, alarms: Child) => void} ShowStudy */

/** Lays out the page, and reads its rows: again from the start whenever the reader chooses another baseline.
 * @param {View} view @param {{of: Study["of"], top: Child, bottom?: Child, downloads: import("./results.js").Downloads}} parts
 * @param {(baseline: string | null, signal: AbortSignal, show: ShowStudy) => Promise<void>} read */
async function sideBySide(view, { of, top, bottom, downloads }, read) {
  const alarms = h("div.stack");
  const results = resultsCard(view, of, downloads);
  const cards = [figureCard(view, of, watch), results];
  let reading = new AbortController();

  /** @type {ShowStudy} */
  function show(study, more) {
    if (!alarms.isConnected) fill(view.root, top, alarms, ...cards.map((each) => each.element), bottom);
    const shared = sharedBy(study.rows.map((row) => row.terms)).filter((term) => !term.proviso);
    fill(alarms, more, weakeningCallout(shared), warnings(study), troubles(study, results.narrow));
    cards.forEach((each) => each.show(study));
  }

  /** @returns {Promise<void>} */
  async function watch() {
    reading.abort();
    reading = new AbortController();
    const signal = AbortSignal.any([view.signal, reading.signal]);
    const baseline = view.query.get("baseline");
    try {
      await read(baseline, signal, show);
    } catch (error) {
      if (signal.aborted) return;
      if (!(baseline && error instanceof Problem && error.status === 400))
        return fill(view.root, failure(error, view.revisit));
      toast(error.message);
      remember(view, { baseline: null });
      return watch();
    }
  }
  await watch();
}

/** @param {Row[]} rows */
const provenanceOf = (rows) => ({
  engineVersions: [...new Set(rows.map((row) => row.engineVersion))],
  plugins: [
    ...new Map(
      rows.flatMap((row) => (row.result ?? row.check)?.plugins ?? []).map((each) => [each.checksum, each]),
    ).values(),
  ],
  complete: rows.every((row) => row.result ?? row.check),
});

/** The specs of experiments that no one request made. @param {View} view @param {Row[]} rows */
async function specsOf(view, rows) {
  const experiments = [];
  for (const { id, path, result } of rows.slice(0, MOST_SPECS)) {
    const { spec } = await get(path, view.signal);
    experiments.push({ id, seed: spec.seed, spec, digest: result?.digest });
  }
  return { experiments, omitted: rows.length - experiments.length, ...provenanceOf(rows) };
}

/** @param {View} view */
export async function batchPage(view) {
  const [kind, id] = /** @type {[Kind, string]} */ (view.parts);
  const path = `/${kind}/${id}`;
  const of = KINDS[kind].rows ?? "experiments";
  const [top, state, unread, spec, bottom] = [h("div.stack"), h("div"), h("div"), h("div"), h("div")];
  let stage = "";

  /** @param {Batch} batch */
  function showStanding(batch) {
    // The buttons stay in place while only the progress changes, so that no click is lost.
    const now = `${batch.status} ${batch.counts.deleted} ${view.query.get("baseline")}`;
    if (now !== stage) {
      const sizes = [
        count(rowsLeft(batch), KINDS[of].one),
        batch.counts.deleted > 0 && `${number(batch.counts.deleted)} deleted`,
        batch.skippedCount > 0 && `${number(batch.skippedCount)} skipped`,
        of === "experiments" && count(batch.progress.total, "trial"),
      ];
      const facts = [
        statusBadge(batch.status),
        Boolean(batch.notReproduced) && notReproduced(batch.notReproduced),
        batch.imported && importMark(),
        ...sizes,
        ...termMarks(batch.terms),
        time(batch.createdAt),
        ...tagsOf(batch),
      ];
      const crumbs = [["Archive", `/?kind=${kind}`]];
      fill(
        top,
        heading({ title: batchName(batch), crumbs, facts, actions: workActions(view, path, batch) }),
        notesOf(batch),
      );
    }
    stage = now;
    fill(state, batch.status !== "failed" && standing(batch, of === "experiments"));
  }

  /** @param {Batch & {rows: Row[]}} batch @param {string | null} baseline @param {ShowStudy} show */
  function showRows(batch, baseline, show) {
    const { request, rows, skipped = [] } = batch;
    if (baseline !== view.query.get("baseline")) return;
    const size = rowsLeft(batch);
    showStanding(batch);
    fill(unread, rows.length < size && loading(`Read ${number(rows.length)} of ${count(size, "row")}…`));
    if (request && !spec.hasChildNodes())
      fill(spec, h("section.card", { id: "request", "aria-label": "Spec" }, requestList(request)));
    if (!bottom.hasChildNodes()) fill(bottom, skippedCard(skipped));
    /** An imported batch has no request. @param {Row[]} shown */
    const source = async (shown) => ({
      batch: id,
      ...(request ? { seed: request.base?.seed, spec: request, ...provenanceOf(shown) } : await specsOf(view, shown)),
      ...(rows.length < batch.size && { complete: false }),
    });
    const parts = { of, title: batchName(batch), picked: false, deleted: batch.counts.deleted, baseline, source };
    show(studyOf({ ...batch, ...parts }), reproduction(rows, batch.size));
  }

  const downloads = { table: `${path}?`, trials: of === "experiments" ? `${path}/trials?format=csv` : undefined };
  await sideBySide(view, { of, top: [top, spec, state, unread], bottom, downloads }, (baseline, signal, show) => {
    const catchUp = rowReader(path, baseline, signal, (batch) => showRows(batch, baseline, show));
    return follow(signal, catchUp, showStanding, ended);
  });
}

/** @param {View} view */
export async function comparisonPage(view) {
  const ids = view.query.get("ids");
  if (!ids) {
    fill(
      view.root,
      empty("Nothing to compare", "Tick some experiments in ", h("a", { href: "#/" }, "the archive"), "."),
    );
    return;
  }
  const path = `/comparison${queryString({ ids })}`;
  const top = h("div");
  const of = "experiments";
  await sideBySide(view, { of, top, downloads: { table: `${path}&` } }, (baseline, signal, show) => {
    /** @param {Comparison} comparison */
    function showRows({ varied: differing, axes, rows: given, unequal, warnings }) {
      const varied = [...new Set([...axes, ...differing])];
      const differ = varied.length > 0 ? `They differ in ${varied.join(", ")}.` : "Their specs are the same.";
      const facts = [count(given.length, "experiment"), differ];
      fill(top, heading({ title: "Comparison", crumbs: [["Archive", "/"]], facts }));
      // Names need not differ, so each gets a number.
      const rows = given.map((row, index) => ({ ...row, name: `${index + 1}. ${row.name || row.id}` }));
      const title = `Comparison of ${given[0].name || given[0].id}`;
      /** @param {Row[]} shown */
      const source = (shown) => specsOf(view, shown);
      show(studyOf({ of, title, picked: true, deleted: 0, varied, unequal, warnings, rows, baseline, source }), null);
    }
    /** @returns {Promise<Comparison>} */
    async function load() {
      const comparison = await get(`/comparison${queryString({ ids, baseline })}`, signal);
      return { ...comparison, rows: comparison.rows.map(rowOf) };
    }
    return follow(signal, load, showRows, ({ rows }) => rows.every(ended));
  });
}
