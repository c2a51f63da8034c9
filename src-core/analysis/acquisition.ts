import type { Result } from '../metrics/result.ts';
import { isWindowed, startOf, traitsOf } from '../scenario/combiner-kinds.ts';
import type { CombinerSpec } from '../scenario/combiner.ts';

export const DEFAULT_WITHIN_DB = 1;

export interface Acquisition {
  sample: number;
  timeS: number;
}

/**
 * The sample at which plain SMI inverts as many snapshots as it has antennas, if it ever does.
 * Its mean SNR ratio there is 1/N, however well it did before.
 */
function dipSample(spec: CombinerSpec, antennas: number): number | undefined {
  if (!isWindowed(spec) || !traitsOf(spec).invertsCovariance) return undefined;
  const { startSample, initialBlock } = startOf(spec);
  if (('loading' in spec && spec.loading > 0) || initialBlock > antennas) return undefined;
  const sample = startSample - initialBlock + antennas;
  return (spec.window ?? Infinity) >= antennas && sample % spec.updateEvery === 0 ? sample : undefined;
}

/**
 * The first report point from which a combiner's mean loss stays within `withinDb` to the end of the run;
 * null if the run does not show that. Two things that look like it do not count:
 *
 * - a stay shorter than one update interval, since loss is least just after an update;
 * - a stay that begins before SMI's dip at K = N, which a coarse grid or a short run may not show.
 */
export function timeToAcquire(
  result: Result,
  combiner: number,
  withinDb = DEFAULT_WITHIN_DB,
): Acquisition | null {
  const { sample, timeS, scenario } = result;
  const spec = scenario.combiners[combiner];
  const lossDb = result.combiners[combiner].combiningLossDb.mean;
  const antennas = scenario.layout.antennas.length;
  const dip = 10 * Math.log10(antennas) > withinDb ? dipSample(spec, antennas) : undefined;
  const isWithin = (k: number) => (lossDb[k] ?? -Infinity) >= -withinDb && sample[k] > (dip ?? -1);
  let first = sample.length;
  while (first > 0 && isWithin(first - 1)) first--;
  if (first === sample.length) return null;
  const stay = scenario.samples - sample[first];
  return stay >= (isWindowed(spec) ? spec.updateEvery : 1)
    ? { sample: sample[first], timeS: timeS[first] }
    : null;
}
