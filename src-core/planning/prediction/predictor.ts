import { fixedWeightsLossDb } from '../../atmosphere/fixed-loss.ts';
import { withAtmosphere } from '../../atmosphere/probe.ts';
import { averagingOf } from '../../combiners/kind.ts';
import { residualDelays, spreadOf } from '../../link/delays.ts';
import { fromDb } from '../../numerics/math.ts';
import { latencyOf, type WindowedSpec } from '../../scenario/combiner-kinds.ts';
import type { Scenario } from '../../scenario/schema.ts';
import { summarizeArray, type ArraySummary } from './array-summary.ts';
import { DriftTable } from './drift-table.ts';
import { eigenModel, matchedModel, smiModel } from './free-weights.ts';
import type { Estimate, LossModel, ModelOf, SteadyLoss } from './loss-model.ts';
import { effectiveSamples, evenAges, type Timing } from './memory.ts';
import { simpleModel, sumpleModel } from './phase-loops.ts';
import { LARGEST_LOSS_DB, type DeclineCode } from './reasons.ts';
import { isRecorded } from '../../scenario/atmosphere-models.ts';

const MODELS: { [Kind in WindowedSpec['kind']]: ModelOf<Kind> } = {
  smi: smiModel,
  matched: matchedModel,
  eigen: eigenModel,
  sumple: sumpleModel,
  simple: simpleModel,
};

/** Every pair of 512 antennas, which takes a few hundredths of a second. */
const FIXED_PAIRS = 2 ** 18;
/** With fewer symbols of QAM in a window, the weak ones set the noise, and their variance does not tell how much. */
const LEAST_QAM_SAMPLES = 3;
/** Rounding leaves a constant envelope less variance of energy than this. */
const CONSTANT_ENVELOPE = 1e-9;

/** Why an estimate may not be shown, if it may not. */
export function doubtOf({ ratio, doubt }: Estimate): DeclineCode | undefined {
  if (doubt === 'ringing' || doubt === 'few-samples') return doubt;
  return ratio >= fromDb(-LARGEST_LOSS_DB) ? doubt : 'large-loss';
}

/** The theory of one scenario's array, sky and signal, for any combiner. It keeps what they all share. */
export class Predictor {
  readonly scenario: Scenario;
  readonly array: ArraySummary;
  /** In the scenario's own wind. */
  readonly drift: DriftTable;
  /** What the theory leaves out of this scenario, whatever the combiner. */
  readonly obstacle: DeclineCode | undefined;
  private readonly models = new Map<WindowedSpec, LossModel>();
  private fixedDb: number | undefined;

  constructor(scenario: Scenario) {
    this.scenario = scenario;
    this.array = summarizeArray(scenario);
    this.drift = new DriftTable(scenario, this.array);
    if (isRecorded(scenario.atmosphere)) this.obstacle = 'recorded';
    else if (scenario.signal.interferers.length > 0) this.obstacle = 'interferers';
    else if (scenario.waveform && spreadOf(residualDelays(scenario)) > 0) this.obstacle = 'delays';
  }

  /** The loss of weights from geometry alone. */
  fixedLossDb(): number {
    return (this.fixedDb ??= fixedWeightsLossDb(this.scenario, this.array.statistics, FIXED_PAIRS));
  }

  /** The drift if the wind at the ground came from another direction, and that at the top turned with it. */
  driftInWind(windFromDeg: number): DriftTable {
    return new DriftTable(withWindFrom(this.scenario, windFromDeg), this.array);
  }

  modelOf(spec: WindowedSpec): LossModel {
    const model = this.models.get(spec) ?? this.createModel(spec);
    this.models.set(spec, model);
    return model;
  }

  private createModel(spec: WindowedSpec): LossModel {
    const { array } = this;
    if (array.antennas === 1) return { at: () => () => ({ ratio: 1 }) };
    const model = (MODELS[spec.kind] as ModelOf<WindowedSpec['kind']>)(spec, array);
    const isSparse = (timing: Timing) =>
      array.energyVariance > CONSTANT_ENVELOPE && effectiveSamples(timing) < LEAST_QAM_SAMPLES;
    return {
      ...model,
      at(timing) {
        const loss = model.at(timing);
        return isSparse(timing) ? (drift) => ({ ...loss(drift), doubt: 'few-samples' }) : loss;
      },
    };
  }

  /** A combiner's loss long after its start, averaged over an update interval, with any window and interval. */
  steadyLosses(spec: WindowedSpec): (window: number, updateEvery: number) => SteadyLoss {
    const model = this.modelOf(spec);
    const { forgetting } = averagingOf(spec);
    return (window, updateEvery) =>
      model.at({ window, forgetting, updateEvery, ages: evenAges(updateEvery, latencyOf(spec)) });
  }
}

/** A direction in degrees, from 0 up to 360. */
export const bearing = (degrees: number) => ((degrees % 360) + 360) % 360;

/** The scenario with its wind at the ground from another direction. The wind at the top turns with it. */
export function withWindFrom(scenario: Scenario, windFromDeg: number): Scenario {
  const { topWindFromDeg, windFromDeg: before } = scenario.atmosphere;
  return withAtmosphere(scenario, {
    windFromDeg,
    ...(topWindFromDeg !== undefined && { topWindFromDeg: bearing(topWindFromDeg + windFromDeg - before) }),
  });
}
