import { phaseChangeOver } from '../atmosphere/structure-function.ts';
import { fromDb } from '../numerics/math.ts';
import { isWindowed } from '../scenario/combiner-kinds.ts';
import type { Scenario } from '../scenario/schema.ts';

/** The phase counts as constant over a piece while its structure function stays below this, in rad². */
const PIECE_TOLERANCE_RAD2 = 2e-4;
/** Short pieces keep the phase's drift over one update interval right, however slight it is. */
const LEAST_PIECES_PER_UPDATE = 4;

/**
 * How many samples lie between the block engine's draws of the atmosphere. Above 10 dB of signal or
 * interference the tolerance shrinks in proportion, so that the neglected wobble stays far below the noise.
 */
export function blockStride(scenario: Scenario): number {
  const { signal, combiners, samples } = scenario;
  const strongestDb = Math.max(10, signal.snrDb, ...signal.interferers.map(({ inrDb }) => inrDb));
  const tolerance = PIECE_TOLERANCE_RAD2 * fromDb(10 - strongestDb);
  const changeOver = (stride: number) => phaseChangeOver(scenario, stride / signal.sampleRateHz);
  const shortest = Math.min(
    samples,
    ...combiners.map((spec) => (isWindowed(spec) ? spec.updateEvery : samples)),
  );
  if (changeOver(shortest) === 0) return shortest;
  let [low, high] = [1, Math.ceil(shortest / LEAST_PIECES_PER_UPDATE)];
  if (changeOver(high) <= tolerance) return high;
  while (high - low > Math.max(1, low / 100)) {
    const middle = Math.max(low + 1, Math.floor(Math.sqrt(low * high)));
    if (changeOver(middle) <= tolerance) low = middle;
    else high = middle;
  }
  return low;
}
