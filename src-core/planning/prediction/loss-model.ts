import type { WindowedSpec } from '../../scenario/combiner-kinds.ts';
import type { ArraySummary } from './array-summary.ts';
import type { DriftTable } from './drift-table.ts';
import { effectiveSamples, type Timing } from './memory.ts';
import type { DeclineCode } from './reasons.ts';

/** A mean SNR ratio. With a `doubt` it is only a rough guide, and is never shown. */
export interface Estimate {
  ratio: number;
  doubt?: DeclineCode;
}

/** One combiner's steady state with one timing: in any wind, or with no table in still air. */
export type SteadyLoss = (drift?: DriftTable) => Estimate;

/** The theory of one combiner on one array. */
export interface LossModel {
  at(timing: Timing): SteadyLoss;
  /** How many updates it takes to come near enough a steady state with this SNR ratio. By default, one. */
  settlingUpdates?(ratio: number): number;
}

export type ModelOf<Kind extends WindowedSpec['kind']> = (
  spec: Extract<WindowedSpec, { kind: Kind }>,
  array: ArraySummary,
) => LossModel;

/** The symbols in a window, less what their uneven energy costs: noise goes as the mean of 1 / Σ|d|². */
export function usefulSamples(timing: Timing, array: ArraySummary): number {
  return effectiveSamples(timing) - array.energyVariance;
}
