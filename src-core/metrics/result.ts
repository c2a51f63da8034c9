import type { Scenario } from '../scenario/schema.ts';

/** Changes whenever the same scenario and seed would give other numbers. Partial sums merge only within one. */
export const ENGINE_VERSION = '1.0.0';

/** One value for each report point; null where it is undefined, never NaN. */
export type Curve = (number | null)[];

/** A metric's statistics over realizations. */
export interface MetricCurves {
  mean: Curve;
  stderr: Curve;
  p05: Curve;
  p50: Curve;
  p95: Curve;
}

/** One combiner's performance over the steady part of a run: its last quarter. */
export interface SteadyState {
  /** 10 log₁₀ of the mean SNR ratio; negative. */
  lossDb: number | null;
  /** From the spread of each realization's own time average, so correlation in time is allowed for. */
  stderrDb: number | null;
  /** The loss that is exceeded 5% of the time. */
  p05Db: number | null;
  /** Its standard error, on the large side. Absent with too few realizations, and from results of release 1.0.0. */
  p05StderrDb?: number;
  /** Output SNR over that of one antenna of mean gain, interference counted as noise in both. */
  arrayGainDb: number | null;
  /** Only for a link with a code: Eb/N₀ over its threshold, and the bit rate that leaves the wanted margin. */
  marginDb?: number;
  bitRateBps?: number;
}

export interface CombinerResult {
  label: string;
  mse: MetricCurves;
  misalignment: MetricCurves;
  combiningLossDb: MetricCurves;
  steadyState: SteadyState;
}

export interface Result {
  version: 1;
  engineVersion: string;
  scenario: Scenario;
  /** How many realizations the curves hold; fewer than the scenario's while a run is under way. */
  realizations: number;
  warnings: string[];
  sample: number[];
  timeS: number[];
  wienerMse: Curve;
  /** Null between the points at which it was computed, for large arrays. */
  ensembleWienerMse: Curve;
  combiners: CombinerResult[];
  /**
   * What each antenna loses across its own aperture: negative, or 0 for a point. The combining loss leaves it
   * out. Absent when every antenna is a point.
   */
  apertureLossDb?: number[];
}
