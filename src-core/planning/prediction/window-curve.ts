import { averagingOf } from '../../combiners/kind.ts';
import { fromDb, toDb } from '../../numerics/math.ts';
import type { WindowedSpec } from '../../scenario/combiner-kinds.ts';
import type { Estimate } from './loss-model.ts';
import { doubtOf, type Predictor } from './predictor.ts';
import { LARGEST_LOSS_DB } from './reasons.ts';
import { bottomOf, windowLadder } from './window-scan.ts';
import { rangeOver, type Wind, type WindRange } from './winds.ts';

/** The loss with one window, long after the start and averaged over the update interval. */
export interface WindowPoint {
  /** In samples, as is the update interval. */
  window: number;
  updateEvery: number;
  windowS: number;
  /** In the scenario's own wind; null where the theory gives no number. */
  lossDb: number | null;
  wind: WindRange;
}

/** The window with the least loss in one wind. */
export interface BestWindow extends Pick<WindowPoint, 'window' | 'updateEvery' | 'windowS'> {
  lossDb: number;
  windFromDeg: number;
  /** Set if the loss still falls at this window, and no longer one is predicted. So it is in still air. */
  isOpenEnded: boolean;
}

export interface WindowCurve {
  /** Whether the update interval follows the window along the curve. It does if they are equal in the scenario. */
  updatesOnceAWindow: boolean;
  /** The windows for which some wind has a number, in ascending order. */
  curve: WindowPoint[];
  best: BestWindow | null;
  /** The window whose loss in its worst wind is least, with that wind. */
  bestInWorstWind: BestWindow | null;
}

const POINTS_PER_DECADE = 6;
/** The curve ends where drift alone costs this much in the best wind, since no longer window can do better. */
const HOPELESS_DB = 2 * LARGEST_LOSS_DB;
/** Losses that differ by less than this share are equal but for the tables' error, as when forgetting ends the window. */
const SAME_LOSS = 1e-4;

type Choice = (point: WindowPoint) => { lossDb: number | null; windFromDeg: number };

export function windowCurve(predictor: Predictor, spec: WindowedSpec, winds: Wind[]): WindowCurve {
  const { sampleRateHz } = predictor.scenario.signal;
  const updatesOnceAWindow = averagingOf(spec).window === spec.updateEvery;
  const steadyLoss = predictor.steadyLosses(spec);
  const judged = (estimate: Estimate) => ({ ratio: estimate.ratio, doubt: doubtOf(estimate) });

  function tryWindow(window: number): { point?: WindowPoint; isHopeless?: boolean } {
    const updateEvery = updatesOnceAWindow ? window : spec.updateEvery;
    const loss = steadyLoss(window, updateEvery);
    const still = loss();
    if (doubtOf(still)) return {};
    const estimates = winds.map(({ drift }) => judged(loss(drift)));
    const wind = rangeOver(winds, estimates);
    if (!wind)
      return { isHopeless: estimates.every(({ ratio }) => ratio < still.ratio * fromDb(-HOPELESS_DB)) };
    const lossDb = estimates[0].doubt ? null : toDb(estimates[0].ratio);
    return { point: { window, updateEvery, windowS: window / sampleRateHz, lossDb, wind } };
  }

  const tried: (WindowPoint | undefined)[] = [];
  for (const window of windowLadder(sampleRateHz, 1, POINTS_PER_DECADE)) {
    const { point, isHopeless } = tryWindow(window);
    tried.push(point);
    if (isHopeless) break;
  }

  function bestBy(choice: Choice): BestWindow | null {
    const lossOf = (point?: WindowPoint) => (point && choice(point).lossDb) ?? -Infinity;
    const losses = tried.map(lossOf);
    const place = losses.indexOf(Math.max(...losses));
    let point = tried[place];
    if (!point || losses[place] === -Infinity) return null;
    const [before, after] = [tried[place - 1], tried[place + 1]];
    const last = losses.findLast((loss) => loss > -Infinity) ?? 0;
    // Where the next window has a large loss rather than none, the least lies before it.
    const endsLarge = !after && place + 1 < tried.length && losses[place] < -LARGEST_LOSS_DB / 2;
    const isOpenEnded = last >= losses[place] * (1 + SAME_LOSS) && !endsLarge;
    if (before && after && !isOpenEnded) {
      const windows = [before, point, after].map(({ window }) => window);
      const finer = tryWindow(bottomOf(windows, losses.slice(place - 1, place + 2))).point;
      if (finer && lossOf(finer) > lossOf(point)) point = finer;
    }
    const { window, updateEvery, windowS } = point;
    const { windFromDeg } = choice(point);
    return { window, updateEvery, windowS, lossDb: lossOf(point), windFromDeg, isOpenEnded };
  }

  return {
    updatesOnceAWindow,
    curve: tried.filter((point) => point !== undefined),
    best: bestBy(({ lossDb }) => ({ lossDb, windFromDeg: winds[0].fromDeg })),
    bestInWorstWind: bestBy(({ wind }) => ({ lossDb: wind.worstDb, windFromDeg: wind.worstFromDeg })),
  };
}
