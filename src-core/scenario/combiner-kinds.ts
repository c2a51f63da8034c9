import type { CombinerKind, CombinerSpec } from './combiner.ts';

/** What is true of every combiner of one kind. Code asks these, and never tests the kind by name. */
export interface CombinerTraits {
  label: string;
  help: string;
  /** It adapts without knowing the symbols that were sent. */
  isBlind: boolean;
  /** Its output estimates the symbol itself, so that mean-squared error and misalignment have a meaning. */
  hasScale: boolean;
  /** It adapts the phases of its weights, and keeps their amplitudes at the antennas' gains. */
  isPhaseOnly: boolean;
  /** It inverts the sample covariance. So it nulls interferers, and needs more samples than antennas. */
  invertsCovariance: boolean;
  /** Each update starts from the weights of the one before, so that it takes several to settle. */
  iterates: boolean;
  /** It changes its weights at every sample, which the block engine cannot follow. */
  needsEverySample: boolean;
}

/** A kind names only the traits that it has. */
function kind(label: string, help: string, traits: Partial<CombinerTraits> = {}): CombinerTraits {
  return {
    label,
    help,
    isBlind: false,
    hasScale: false,
    isPhaseOnly: false,
    invertsCovariance: false,
    iterates: false,
    needsEverySample: false,
    ...traits,
  };
}

export const COMBINER_KINDS: Record<CombinerKind, CombinerTraits> = {
  smi: kind('SMI', 'Inverts the sample covariance. Needs the reference, and nulls interferers.', {
    hasScale: true,
    invertsCovariance: true,
  }),
  lms: kind('LMS', 'Steps down the error gradient at every sample. Needs the reference.', {
    hasScale: true,
    iterates: true,
    needsEverySample: true,
  }),
  matched: kind('Matched', 'Correlates each antenna with the reference. Ignores interferers.'),
  sumple: kind('SUMPLE', 'Aligns each antenna with the sum of the others. Blind.', {
    isBlind: true,
    isPhaseOnly: true,
    iterates: true,
  }),
  simple: kind('SIMPLE', 'Aligns each antenna with the first one. Blind.', {
    isBlind: true,
    isPhaseOnly: true,
  }),
  eigen: kind('Eigen', 'Takes the dominant eigenvector of the covariance. Blind.', { isBlind: true }),
  fixed: kind('Fixed', 'Never updated, as in an uplink array.'),
};

export function traitsOf({ kind }: { kind: CombinerKind }): CombinerTraits {
  return COMBINER_KINDS[kind];
}

/** A combiner that averages a window of samples, and changes its weights once in each update interval. */
export type WindowedSpec = Extract<CombinerSpec, { updateEvery: number }>;

export function isWindowed(spec: CombinerSpec): spec is WindowedSpec {
  return 'updateEvery' in spec;
}

/** The sample at which combining starts, and how many samples have been gathered by then. */
export function startOf(spec: CombinerSpec): { startSample: number; initialBlock: number } {
  return 'startSample' in spec ? spec : { startSample: 0, initialBlock: 0 };
}

/** How many samples pass between the forming of weights and their taking effect. */
export function latencyOf(spec: CombinerSpec): number {
  return 'latency' in spec ? spec.latency : 0;
}

/** How many samples pass between changes of the weights; Infinity if they never change. */
export function intervalOf(spec: CombinerSpec): number {
  if (isWindowed(spec)) return spec.updateEvery;
  return traitsOf(spec).needsEverySample ? 1 : Infinity;
}

/**
 * The share of its measured phase error that an update corrects; 1 for a kind that has no such loop.
 *
 * Where each antenna turns toward the sum of the others, which all turn too, a whole correction overshoots by
 * 1/(N − 1). So the automatic gain is (N − 1)/N there, which settles equal dishes in one update.
 */
export function loopGainOf(spec: CombinerSpec, antennas: number): number {
  if (!('loopGain' in spec)) return 1;
  if (spec.loopGain !== 'auto') return spec.loopGain;
  return traitsOf(spec).iterates && antennas > 1 ? (antennas - 1) / antennas : 1;
}
