import type { SweepAxis } from './axis.ts';
import type { SweepPlan } from './expand.ts';
import { UNMEASURED, type Measures, type RunMeasures } from './measure.ts';
import { findOptimum, type Optimum, type Trial } from './search/optimum.ts';
import type { Sweep } from './sweep.ts';
import { gatherWarnings } from './warnings.ts';

/** One window of a search. Its loss is null until its run is done. */
export interface WindowRow extends Pick<Measures, 'lossDb' | 'stderrDb'> {
  runId: string;
  window: number;
  windowS: number;
}

/** One combiner at one point. In a search, the measures are those at the best window. */
export interface StudyRow extends Measures {
  /** Its place on each axis. */
  at: number[];
  combiner: string;
  /** In a search, the run nearest the best window. Null while the row is unfinished. */
  runId: string | null;
  realizations: number | null;
  /** Only in a search; null until every window is done. */
  best?: Optimum | null;
  windows?: WindowRow[];
}

export interface StudyResult {
  version: 1;
  name: string;
  sweep: Sweep;
  axes: SweepAxis[];
  combiners: string[];
  warnings: string[];
  /** By the first axis, then the second, then the combiner. */
  rows: StudyRow[];
}

/** One for each run of a plan; `measures` once it is done. */
export interface StudyRun {
  id: string;
  measures?: RunMeasures;
}

function rowOf(at: number[], combiner: string, place: number, run?: StudyRun): StudyRow {
  const { realizations = null, combiners = [] } = run?.measures ?? {};
  return {
    at,
    combiner,
    runId: run?.measures ? run.id : null,
    realizations,
    ...(combiners[place] ?? UNMEASURED),
  };
}

function searchRow(
  at: number[],
  combiner: string,
  windows: WindowRow[],
  runs: Map<string, StudyRun>,
  updatesOnceAWindow: boolean,
): StudyRow {
  const trials = windows.filter(
    (each): each is WindowRow & Trial => each.lossDb !== null && each.stderrDb !== null,
  );
  if (trials.length < windows.length) return { ...rowOf(at, combiner, 0), best: null, windows };
  const best = findOptimum(trials);
  const distance = ({ windowS }: Trial) => Math.abs(Math.log(windowS / best.windowS));
  const nearest = trials.reduce((one, other) => (distance(other) < distance(one) ? other : one));
  const row = rowOf(at, combiner, 0, runs.get(nearest.runId));
  const arrayGainDb = row.arrayGainDb === null ? null : row.arrayGainDb + best.lossDb - nearest.lossDb;
  // Acquiring takes some number of updates, so its time goes with their interval.
  const stretch = updatesOnceAWindow ? best.windowS / nearest.windowS : 1;
  const [acquireS, acquireEarlyS, acquireLateS] = [row.acquireS, row.acquireEarlyS, row.acquireLateS].map(
    (time) => time && time * stretch,
  );
  return { ...row, lossDb: best.lossDb, arrayGainDb, acquireS, acquireEarlyS, acquireLateS, best, windows };
}

function searchRows(plan: SweepPlan, runs: StudyRun[]): StudyRow[] {
  const searches = new Map<string, { at: number[]; combiner: string; windows: WindowRow[] }>();
  plan.runs.forEach(({ at, candidate }, k) => {
    if (!candidate) return;
    const { combiner, window, windowS } = candidate;
    const key = [...at, combiner].join();
    const search = searches.get(key) ?? { at, combiner: plan.combiners[combiner], windows: [] };
    const { lossDb, stderrDb } = runs[k].measures?.combiners[0] ?? UNMEASURED;
    search.windows.push({ runId: runs[k].id, window, windowS, lossDb, stderrDb });
    searches.set(key, search);
  });
  const updatesOnceAWindow = plan.sweep.bestIntegration?.updateEvery === undefined;
  const byId = new Map(runs.map((run) => [run.id, run]));
  return [...searches.values()].map(({ at, combiner, windows }) =>
    searchRow(at, combiner, windows, byId, updatesOnceAWindow),
  );
}

/** Works on an unfinished study too. */
export function buildStudyResult(plan: SweepPlan, runs: StudyRun[]): StudyResult {
  const { name, sweep, axes, combiners } = plan;
  const rows = sweep.bestIntegration
    ? searchRows(plan, runs)
    : plan.runs.flatMap(({ at }, k) => combiners.map((label, place) => rowOf(at, label, place, runs[k])));
  const measured = new Map(runs.map(({ id, measures }) => [id, measures?.warnings]));
  const finished = rows.flatMap(({ at, runId }) =>
    runId ? { at, warnings: measured.get(runId) ?? [] } : [],
  );
  return { version: 1, name, sweep, axes, combiners, warnings: gatherWarnings(axes, finished), rows };
}
