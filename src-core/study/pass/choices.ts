// The wind and the window with which each combiner is run at one point, and the loss that theory expects there.
import { linkBudget } from '../../budget/link-budget.ts';
import { toDb } from '../../numerics/math.ts';
import { LagWeights } from '../../planning/prediction/lag-weights.ts';
import type { SteadyLoss } from '../../planning/prediction/loss-model.ts';
import { Predictor } from '../../planning/prediction/predictor.ts';
import { declinedFor, type Declined } from '../../planning/prediction/reasons.ts';
import { presentWindow, runLoss } from '../../planning/prediction/run-loss.ts';
import { windowCurve, type BestWindow, type WindowCurve } from '../../planning/prediction/window-curve.ts';
import { windsOf, type Wind } from '../../planning/prediction/winds.ts';
import { intervalOf, isWindowed, latencyOf } from '../../scenario/combiner-kinds.ts';
import type { CombinerSpec } from '../../scenario/combiner.ts';
import type { Scenario } from '../../scenario/schema.ts';
import type { CombinerChoice, PassOptions } from './schema.ts';

/** A wind that loses this share of the worst is as good as the worst, which the search finds only to about 2%. */
const NEARLY_WORST = 0.98;

/**
 * Under latency the loss can be flat down to windows of microseconds, whose runs take millions of updates.
 * A longer window that loses no more than this multiple of the least is taken instead.
 */
const NEARLY_BEST = 1.02;

/** A combiner that has no theory is taken to act on phases at least this old, in judging which wind is worst. */
const LEAST_AGE_S = 0.1;

export interface Choice {
  choice: CombinerChoice;
  /** Why there is no predicted loss. */
  declined: Declined | null;
  /** Whether the best window was asked for, and theory gave none. */
  lacksBest: boolean;
}

/** For each wind, the share of the signal that is lost. Where theory declines, its figures still rank the winds. */
function lostIn(
  winds: Wind[],
  loss: SteadyLoss,
  spec: CombinerSpec,
  { signal, samples }: Scenario,
): number[] {
  const lost = winds.map(({ drift }) => 1 - loss(drift).ratio);
  if (lost.every(Number.isFinite)) return lost;
  const stale = new LagWeights();
  stale.add(
    Math.max(LEAST_AGE_S * signal.sampleRateHz, Math.min(samples, intervalOf(spec) + latencyOf(spec))),
    1,
  );
  return winds.map(({ drift }) => 1 - drift.ratio(stale.terms()));
}

/** The longest window that is as good as the best in its worst wind. */
function chosenWindow({ curve, bestInWorstWind: best }: WindowCurve): BestWindow | null {
  if (!best) return null;
  const longer = curve.flatMap(({ window, updateEvery, windowS, wind: { worstDb, worstFromDeg } }) =>
    window > best.window && worstDb !== null && worstDb >= NEARLY_BEST * best.lossDb
      ? { ...best, window, updateEvery, windowS, lossDb: worstDb, windFromDeg: worstFromDeg }
      : [],
  );
  return longer.at(-1) ?? best;
}

export function chooseAt(point: Scenario, { integration, wind }: PassOptions): Choice[] {
  const predictor = new Predictor(point);
  const winds =
    wind === 'worst'
      ? windsOf(predictor)
      : [{ fromDeg: point.atmosphere.windFromDeg, drift: predictor.drift }];
  const windAt = (fromDeg: number) => (fromDeg === winds[0].fromDeg ? null : fromDeg);
  const withLoss = (lossDb: number | null) => {
    const { marginDb = null, bitRateBps = null } = lossDb === null ? {} : linkBudget(point, { lossDb });
    return { lossDb, marginDb, bitRateBps };
  };
  /** The places of the winds that earlier combiners took. One that serves again saves a run. */
  const taken: number[] = [];

  return point.combiners.map((spec): Choice => {
    const seeksBest = integration === 'best' && isWindowed(spec);
    const best = seeksBest && !predictor.obstacle ? chosenWindow(windowCurve(predictor, spec, winds)) : null;
    if (best && !best.isOpenEnded) {
      const { window, updateEvery, windowS, windFromDeg, lossDb } = best;
      return {
        choice: {
          windFromDeg: windAt(windFromDeg),
          best: { window, updateEvery },
          windowS,
          ...withLoss(lossDb),
        },
        declined: null,
        lacksBest: false,
      };
    }
    const loss = runLoss(predictor, spec);
    const lost = lostIn(winds, loss, spec, point);
    const most = Math.max(...lost);
    const place = taken.find((k) => lost[k] >= NEARLY_WORST * most) ?? Math.max(0, lost.indexOf(most));
    taken.push(place);
    const { ratio, doubt } = loss(winds[place].drift);
    return {
      choice: {
        windFromDeg: windAt(winds[place].fromDeg),
        best: null,
        windowS: isWindowed(spec) ? presentWindow(predictor, spec) / point.signal.sampleRateHz : null,
        ...withLoss(doubt ? null : toDb(Math.min(1, ratio))),
      },
      declined: doubt ? declinedFor(doubt) : null,
      lacksBest: seeksBest,
    };
  });
}
