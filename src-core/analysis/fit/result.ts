import type { OwnSite } from '../../scenario/weather.ts';
import type { BlockStrength } from './blocks.ts';

/**
 * What the record says of one quantity. `held`: it is the scenario's, and has no interval. `undetermined`: the record
 * allows so wide a range that the value is not to be used as measured.
 */
export interface Estimate {
  status: 'fitted' | 'undetermined' | 'held';
  /** The 95% interval. A direction's runs clockwise from `low` to `high`. Null where there is no bound. */
  low: number | null;
  high: number | null;
}

/** A separate wind that fits about as well, such as the mirror image in a straight array. */
export interface OtherWind {
  strength: number;
  windSpeedMps: number;
  windFromDeg: number;
  /** The 95% interval of its direction. */
  lowDeg: number;
  highDeg: number;
}

export interface FitQuality {
  /** `good`: no departure from the model shows. `rough`: a small one does. `poor`: a large one does. */
  verdict: 'good' | 'rough' | 'poor';
  /** The verdict and its reasons, in words. */
  text: string;
  /** The chance of a departure as large, were the model right. */
  pValue: number;
  /** The rms of ln(measured/model) over the structure functions, in which a lag counts as its inverse. */
  curveMisfit: number;
  /** The intervals are about this many times wider than the model alone would make them. */
  widening: number;
}

/** The mean square change of one baseline's phase over each of the lags, at the scenario's carrier. */
export interface FitCurve {
  antennas: string[];
  lengthM: number;
  measuredRad2: number[];
  modelRad2: number[];
}

export interface RecordFit {
  strength: number;
  windSpeedMps: number;
  windFromDeg: number;
  estimates: Record<'strength' | 'windSpeedMps' | 'windFromDeg', Estimate>;
  otherWinds: OtherWind[];
  /** The rms white noise in one row, at the scenario's carrier. */
  noiseDeg: number;
  /** Whether the record rules out having no noise at all. */
  hasNoise: boolean;
  /** Whether each antenna has that noise, or each of the record's columns. */
  noiseIn: 'antenna' | 'column';
  /** The time that each row was taken to be the mean of. */
  averagingS: number;
  /** Rows were averaged into steps of this length before the fit. */
  stepS: number;
  /** −2 ln of the likelihood, less a constant. Of two fits with the same steps, antennas and trend, the lower is likelier. */
  deviance: number;
  quality: FitQuality;
  /** What was held and assumed, each as a sentence. */
  assumptions: string[];
  /** What the record cannot determine, and other reasons for care. */
  warnings: string[];
  lagS: number[];
  curves: FitCurve[];
  blockS: number;
  /** Empty unless the record has two blocks or more. */
  blocks: BlockStrength[];
  /** The blocks' percentiles, as a scenario's `weather.own` takes them; null with too few blocks. */
  site: OwnSite | null;
}
