import type { Warning } from '../base/warning.ts';
import { fromDb } from '../numerics/math.ts';
import { startOf, traitsOf, type WindowedSpec } from '../scenario/combiner-kinds.ts';
import type { CombinerSpec } from '../scenario/combiner.ts';
import type { Scenario } from '../scenario/schema.ts';
import type { Averaging } from './averaging.ts';
import type { Combiner, Outline, Setting } from './combiner.ts';

/** N (SNR + Σ INR): about the most by which the covariance's largest eigenvalue exceeds the noise power. */
function contrastOf({ layout, signal }: Scenario): number {
  const sources = signal.interferers.reduce((sum, { inrDb }) => sum + fromDb(inrDb), fromDb(signal.snrDb));
  return layout.antennas.length * sources;
}

export function outlineOf(scenario: Scenario, readEvery: number): Outline {
  const { layout, samples, engine } = scenario;
  const singleSamples = engine !== 'block';
  return {
    antennas: layout.antennas.length,
    samples,
    readEvery,
    singleSamples,
    contrast: contrastOf(scenario),
  };
}

/** A combiner's work, in complex multiply-adds, and its storage, in complex numbers. */
export interface Effort {
  perSnapshot: number;
  /** For each update whose weights are read. */
  perSolve: number;
  /** For each update, whether its weights are read or not. */
  perUpdate?: number;
  storage: number;
}

/** How one kind of combiner computes. What it is, and which options it has, is declared in `scenario`. */
export interface Kind<Spec extends CombinerSpec> {
  /** Which sums over the samples it depends on: none, Σ x conj(d), or Σ x x† too. */
  needs: 'nothing' | 'correlation' | 'covariance';
  create(spec: Spec, setting: Setting): Combiner;
  effort(spec: Spec, outline: Outline): Effort;
  /** The path is within the combiner, such as `step`, and the message follows the combiner's label. */
  warning?(spec: Spec, scenario: Scenario): Warning | undefined;
}

/** Which samples a combiner averages. The blind kinds default to one update interval, the others to all. */
export function averagingOf(spec: WindowedSpec): Averaging {
  const { startSample, initialBlock } = startOf(spec);
  return {
    updateEvery: spec.updateEvery,
    window: spec.window ?? (traitsOf(spec).isBlind ? spec.updateEvery : Infinity),
    forgetting: 'forgetting' in spec ? spec.forgetting : 1,
    firstSample: startSample - initialBlock,
  };
}
