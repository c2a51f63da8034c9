import { toDb } from '../../numerics/math.ts';
import { isWindowed } from '../../scenario/combiner-kinds.ts';
import { combinerLabels } from '../../scenario/combiner-label.ts';
import type { Scenario, ScenarioInput } from '../../scenario/schema.ts';
import { parseScenario } from '../parse.ts';
import type { SteadyLoss } from './loss-model.ts';
import { Predictor } from './predictor.ts';
import { declinedFor, type Declined } from './reasons.ts';
import { presentWindow, runLoss } from './run-loss.ts';
import { windowCurve, type WindowCurve } from './window-curve.ts';
import { windRangeOf, windsOf, type WindRange } from './winds.ts';

/** The steady-state loss that a run would report, from theory. Its figures are null if it is `declined`. */
export interface PredictedLoss {
  label: string;
  /** Negative: the sum of the next two. */
  lossDb: number | null;
  /** The loss if the phases stood still. */
  noiseDb: number | null;
  /** What the atmosphere adds. */
  driftDb: number | null;
  declined: Declined | null;
}

/** The curve and the best windows do not depend on the run's length, and may be there when its loss is not. */
export interface CombinerPrediction extends PredictedLoss, WindowCurve {
  /** The range of `lossDb`. Null if there is no wind to turn, or no number in any wind. */
  wind: WindRange | null;
  /** The present window; for one that holds all samples so far, its length late in the run. */
  windowS: number | null;
  /** That of `best`, unless it is open-ended. */
  bestWindowS: number | null;
}

export interface Prediction {
  combiners: CombinerPrediction[];
  /** The loss of weights from geometry alone, which a combiner must beat to be worth having. */
  fixedLossDb: number | null;
}

const NO_CURVE: WindowCurve = { updatesOnceAWindow: false, curve: [], best: null, bestInWorstWind: null };

const decibels = (ratio: number) => toDb(Math.min(1, ratio));

function split(label: string, loss: SteadyLoss, { drift }: Predictor): PredictedLoss {
  const { ratio, doubt } = loss(drift);
  if (doubt) return { label, lossDb: null, noiseDb: null, driftDb: null, declined: declinedFor(doubt) };
  const lossDb = decibels(ratio);
  const noiseDb = Math.max(lossDb, decibels(loss().ratio));
  return { label, lossDb, noiseDb, driftDb: lossDb - noiseDb, declined: null };
}

const labelsOf = ({ combiners, signal }: Scenario) => combinerLabels(combiners, signal.sampleRateHz);

/** Each combiner's loss as it is set, in the scenario's own wind. It is several times quicker than `predictionOf`. */
export function predictLosses(scenario: Scenario): PredictedLoss[] {
  const predictor = new Predictor(scenario);
  const labels = labelsOf(scenario);
  return scenario.combiners.map((spec, k) => split(labels[k], runLoss(predictor, spec), predictor));
}

/**
 * Each combiner's steady loss from theory, against its window and over all directions of the wind.
 * Below 0.5 dB it is within 20% or 0.01 dB of a run's. Where the theory does not hold, it gives no number.
 */
export function predictionOf(scenario: Scenario): Prediction {
  const predictor = new Predictor(scenario);
  const [labels, winds] = [labelsOf(scenario), windsOf(predictor)];
  const combiners = scenario.combiners.map((spec, k): CombinerPrediction => {
    const loss = runLoss(predictor, spec);
    const windows = isWindowed(spec) && !predictor.obstacle ? windowCurve(predictor, spec, winds) : NO_CURVE;
    return {
      ...split(labels[k], loss, predictor),
      wind: windRangeOf(predictor, winds, loss),
      windowS: isWindowed(spec) ? presentWindow(predictor, spec) / scenario.signal.sampleRateHz : null,
      bestWindowS: windows.best && !windows.best.isOpenEnded ? windows.best.windowS : null,
      ...windows,
    };
  });
  return { combiners, fixedLossDb: predictor.obstacle ? null : predictor.fixedLossDb() };
}

/** The same for a scenario as a person writes it. Throws an InputError if it is not valid. */
export function predict(input: ScenarioInput): Prediction {
  return predictionOf(parseScenario(input));
}
