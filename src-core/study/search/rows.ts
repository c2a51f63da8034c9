import { movedMargin } from '../../budget/margin.ts';
import { latencyOf } from '../../scenario/combiner-kinds.ts';
import { UNMEASURED } from '../measure.ts';
import { rowOf } from '../rows.ts';
import type { PlannedRun, StudyRun, SweepPlan } from '../study.ts';
import { fixedLossAt } from './fixed-weights.ts';
import { findOptimum, nearestTrial, type Trial } from './optimum.ts';
import type { Searching, SearchRow, WindowRow } from './search.ts';

type Curve = Pick<SearchRow, 'at' | 'combiner' | 'windows'> & { driftPower?: number };

export const searchKey = ({ at, candidate }: PlannedRun<Searching>) => [...at, candidate.combiner].join();

function searchRow(
  { at, combiner, windows, driftPower }: Curve,
  runs: Map<string, StudyRun>,
  updatesOnceAWindow: boolean,
): SearchRow {
  const trials = windows.filter(
    (each): each is WindowRow & Trial => each.lossDb !== null && each.stderrDb !== null,
  );
  const scenario = runs.get(windows[0].runId)?.measures?.scenario;
  if (!scenario || trials.length < windows.length)
    return { ...rowOf(at, combiner, 0), best: null, fixed: null, latencyS: null, windows };
  const best = findOptimum(trials, driftPower);
  const nearest = nearestTrial(trials, best.windowS);
  const row = rowOf(at, combiner, 0, runs.get(nearest.runId));
  const arrayGainDb = row.arrayGainDb === null ? null : row.arrayGainDb + best.lossDb - nearest.lossDb;
  // Acquiring takes some number of updates, so its time is in proportion to their interval.
  const stretch = updatesOnceAWindow ? best.windowS / nearest.windowS : 1;
  const [acquireS, acquireEarlyS, acquireLateS] = [row.acquireS, row.acquireEarlyS, row.acquireLateS].map(
    (time) => time && time * stretch,
  );
  const margin = movedMargin(row, best.lossDb - nearest.lossDb);
  return {
    ...row,
    lossDb: best.lossDb,
    arrayGainDb,
    ...margin,
    acquireS,
    acquireEarlyS,
    acquireLateS,
    best,
    fixed: fixedLossAt(scenario),
    latencyS: latencyOf(scenario.combiners[0]) / scenario.signal.sampleRateHz,
    windows,
  };
}

/** A row for each point and combiner, from the runs of all its windows. */
export function searchRows(plan: SweepPlan<Searching>, runs: StudyRun[]): SearchRow[] {
  const curves = new Map<string, Curve>();
  plan.runs.forEach((run, k) => {
    const { combiner, window, windowS, driftPower } = run.candidate;
    const curve = curves.get(searchKey(run)) ?? {
      at: run.at,
      combiner: plan.combiners[combiner],
      windows: [],
      driftPower,
    };
    const { lossDb, stderrDb } = runs[k].measures?.combiners[0] ?? UNMEASURED;
    curve.windows.push({ runId: runs[k].id, window, windowS, lossDb, stderrDb });
    curves.set(searchKey(run), curve);
  });
  const updatesOnceAWindow = plan.sweep.bestIntegration.updateEvery === undefined;
  const byId = new Map(runs.map((run) => [run.id, run]));
  return [...curves.values()].map((curve) => searchRow(curve, byId, updatesOnceAWindow));
}
