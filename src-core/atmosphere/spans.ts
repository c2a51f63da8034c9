// The distances and times over which the atmosphere matters, and so over which its curves are given.
import type { Scenario } from '../scenario/schema.ts';
import type { Sky } from './geometry.ts';
import { patternSpeedMps } from './motion.ts';

/** The correlation levels off within a few times the larger of the outer scale and the layer's height. */
const LEVEL_SCALES = 5;

/** Enough to pass the order of any AR filter, even when one sample outlasts the atmosphere's memory. */
const LEAST_LAG = 1000;

/** Whole numbers of samples are exact in a double up to about 9e15. */
const GREATEST_LAG = 1e15;

/** Far enough to see the correlation level off. */
export function reachM({ atmosphere }: Sky): number {
  return LEVEL_SCALES * Math.max(atmosphere.outerScaleM, atmosphere.heightM);
}

/** The samples in which the wind carries the screen that far. The phase changes little more after them. */
export function longestLag(scenario: Scenario): number {
  const speedMps = patternSpeedMps(scenario);
  if (speedMps === 0) return LEAST_LAG;
  const samples = Math.ceil((reachM(scenario) / speedMps) * scenario.signal.sampleRateHz);
  return Math.min(Math.max(samples, LEAST_LAG), GREATEST_LAG);
}
