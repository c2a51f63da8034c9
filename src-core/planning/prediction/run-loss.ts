// The steady loss that a run would report: the mean over the report points in its last quarter.
import { averagingOf } from '../../combiners/kind.ts';
import { columnsOf } from '../../metrics/columns.ts';
import { range } from '../../numerics/grids.ts';
import { fromDb } from '../../numerics/math.ts';
import { meanOf } from '../../numerics/sums.ts';
import { isWindowed, latencyOf, startOf, type WindowedSpec } from '../../scenario/combiner-kinds.ts';
import type { CombinerSpec } from '../../scenario/combiner.ts';
import { reportSamples } from '../../scenario/report-grid.ts';
import { LagWeights } from './lag-weights.ts';
import type { Estimate, SteadyLoss } from './loss-model.ts';
import type { Share } from './memory.ts';
import { doubtOf, type Predictor } from './predictor.ts';
import type { DeclineCode } from './reasons.ts';

/** The report points are judged in this many groups, by their window and then their age, each with this many ages. */
const GROUPS = { points: 4, ages: 3 };

/** Values in ascending order, as runs of about equal length. */
function runsOf<Value>(sorted: Value[], most: number): Value[][] {
  const count = Math.min(most, sorted.length);
  const edge = (k: number) => Math.round((k * sorted.length) / count);
  return range(count).map((k) => sorted.slice(edge(k), edge(k + 1)));
}

function sharesOf(times: number[]): Share[] {
  return runsOf(
    times.toSorted((a, b) => a - b),
    GROUPS.ages,
  ).map((run) => {
    const centre = meanOf(run);
    const width = Math.sqrt(12 * meanOf(run.map((time) => (time - centre) ** 2)));
    return { centre, width, weight: run.length / times.length };
  });
}

const declining =
  (doubt: DeclineCode): SteadyLoss =>
  () => ({ ratio: NaN, doubt });

/** Weights that never change have a closed form, which holds however large the loss. */
function fixedLoss(predictor: Predictor, phasedBy: 'geometry' | 'start', points: number[]): SteadyLoss {
  if (phasedBy === 'geometry') return (drift) => ({ ratio: drift ? fromDb(predictor.fixedLossDb()) : 1 });
  const groups = sharesOf(points).map(({ centre, width, weight }) => {
    const sum = new LagWeights();
    sum.addSpread(centre, width, 0, 1);
    return { terms: sum.terms(), weight };
  });
  return (drift) => ({
    ratio: groups.reduce((sum, { terms, weight }) => sum + weight * (drift?.ratio(terms) ?? 1), 0),
  });
}

/** The sample at which the weights in force at sample n were formed, and how many samples they average. */
function weightsAt(spec: WindowedSpec, n: number): { formedAt: number; age: number; window: number } {
  const { updateEvery, window, firstSample } = averagingOf(spec);
  const formedAt = Math.floor((n - latencyOf(spec)) / updateEvery) * updateEvery;
  return { formedAt, age: n - formedAt, window: Math.min(window, formedAt - firstSample) };
}

function adaptiveLoss(predictor: Predictor, spec: WindowedSpec, points: number[]): SteadyLoss {
  const { updateEvery, forgetting } = averagingOf(spec);
  const weights = points.map((n) => weightsAt(spec, n));
  const [first] = weights;
  if (first.window < 1 || first.formedAt < startOf(spec).startSample) return declining('unsettled');
  const model = predictor.modelOf(spec);
  const ordered = weights.toSorted((a, b) => a.window - b.window || a.age - b.age);
  const groups = runsOf(ordered, GROUPS.points).map((group) => ({
    weight: group.length / points.length,
    loss: model.at({
      window: Math.round(meanOf(group.map(({ window }) => window))),
      forgetting,
      updateEvery,
      ages: sharesOf(group.map(({ age }) => age)),
    }),
  }));
  return (drift) => {
    const mean: Estimate = { ratio: 0 };
    for (const { weight, loss } of groups) {
      const { ratio, doubt } = loss(drift);
      mean.ratio += weight * ratio;
      mean.doubt ??= doubt;
    }
    const isEarly = first.formedAt / updateEvery < Math.round(model.settlingUpdates?.(mean.ratio) ?? 1);
    return { ratio: mean.ratio, doubt: doubtOf(mean) ?? (isEarly ? 'unsettled' : undefined) };
  };
}

const steadyPoints = ({ scenario }: Predictor) =>
  reportSamples(scenario).slice(columnsOf(scenario).firstSteady);

/** Every estimate that it gives without a doubt may be shown. */
export function runLoss(predictor: Predictor, spec: CombinerSpec): SteadyLoss {
  if (predictor.obstacle) return declining(predictor.obstacle);
  if (isWindowed(spec)) return adaptiveLoss(predictor, spec, steadyPoints(predictor));
  return 'phasedBy' in spec
    ? fixedLoss(predictor, spec.phasedBy, steadyPoints(predictor))
    : declining('no-theory');
}

/** A combiner's window in the middle of the last quarter. By default it holds all samples so far. */
export function presentWindow(predictor: Predictor, spec: WindowedSpec): number {
  const points = steadyPoints(predictor);
  const { window } = averagingOf(spec);
  return window < Infinity ? window : Math.max(1, weightsAt(spec, points[points.length >> 1]).window);
}
