import { antennaTheory } from '../atmosphere/antenna-theory.ts';
import { fromDb } from '../numerics/math.ts';
import { isWindowed } from '../scenario/combiner-kinds.ts';
import type { Scenario } from '../scenario/schema.ts';
import { recordedChangeOver } from '../atmosphere/record/stretch.ts';
import { isRecorded } from '../scenario/atmosphere-models.ts';

/** The block engine holds the phase still over pieces of time. Within one, its change has at most this variance. */
const PIECE_TOLERANCE_RAD2 = 2e-4;
/** Short pieces keep the phase's drift over one update interval right, however slight it is. */
const LEAST_PIECES_PER_UPDATE = 4;
/** The tolerance holds for signals and interferers up to this far above the noise. */
const TOLERANCE_LEVEL_DB = 10;
/** The search for the longest piece stops when it knows that to one part in this many. */
const SEARCH_PARTS = 100;

/**
 * How many samples lie between the block engine's draws of the atmosphere. For a stronger signal or
 * interferer the tolerance shrinks in proportion, so that the error from holding the phase stays far below the noise.
 */
export function blockStride(scenario: Scenario): number {
  const { signal, combiners, samples } = scenario;
  const strongestDb = Math.max(
    TOLERANCE_LEVEL_DB,
    signal.snrDb,
    ...signal.interferers.map(({ inrDb }) => inrDb),
  );
  const tolerance = PIECE_TOLERANCE_RAD2 * fromDb(TOLERANCE_LEVEL_DB - strongestDb);
  const fastest = isRecorded(scenario.atmosphere)
    ? { changeOver: (seconds: number) => recordedChangeOver(scenario, seconds) }
    : antennaTheory(scenario, 'coarse');
  const changeOver = (stride: number) => fastest.changeOver(stride / signal.sampleRateHz);
  const shortest = Math.min(
    samples,
    ...combiners.map((spec) => (isWindowed(spec) ? spec.updateEvery : samples)),
  );
  if (changeOver(shortest) === 0) return shortest;
  let [low, high] = [1, Math.ceil(shortest / LEAST_PIECES_PER_UPDATE)];
  if (changeOver(high) <= tolerance) return high;
  while (high - low > Math.max(1, low / SEARCH_PARTS)) {
    const middle = Math.max(low + 1, Math.floor(Math.sqrt(low * high)));
    if (changeOver(middle) <= tolerance) low = middle;
    else high = middle;
  }
  return low;
}
