import type { WindowedSpec } from '../../scenario/combiner-kinds.ts';
import type { Scenario } from '../../scenario/schema.ts';
import { formatQuantity } from '../../units/format.ts';
import { refuse } from '../refuse.ts';
import { leastSamples } from './candidate.ts';
import { longestWindow, recordSamples } from './on-record.ts';
import type { Search } from './schema.ts';
import { candidateWindows, type Candidates } from './windows.ts';

/** A range that the record cuts short is extended downward, to span at least this factor. */
const LEAST_SPAN = 10;
/** Windows are rounded to three digits, which can lengthen one by this factor. */
const ROUNDING = 1.005;
/** A search needs three different windows, and one sample averages nothing. */
const LEAST_LONGEST = 5;
const SHORTEST = 2;

/** The usual windows, or if the record is too short for some, a range that ends at the longest that it allows. */
export function windowsOnRecord(point: Scenario, spec: WindowedSpec, search: Search): Candidates {
  const rate = point.signal.sampleRateHz;
  const longest = longestWindow(point, (window) => leastSamples(point, spec, window, search));
  const time = (samples: number) => formatQuantity(samples / rate, 's', 3);
  const tooShort = `the record's ${time(recordSamples(point))} are too short`;
  if (longest < LEAST_LONGEST)
    refuse(
      'bestIntegration',
      `${tooShort} for this combiner to settle; use a longer record, or a shorter update interval or latency`,
    );
  if ((search.fromS ?? 0) * rate * ROUNDING >= longest)
    refuse('bestIntegration.fromS', `${tooShort} to judge a window of over ${time(longest)}`);
  const usual = candidateWindows(point, spec, search).windows;
  if (usual[usual.length - 1] <= longest) return { windows: usual };
  const fromS = search.fromS ?? Math.max(SHORTEST, Math.min(usual[0], longest / LEAST_SPAN)) / rate;
  return candidateWindows(point, spec, { ...search, fromS, toS: longest / ROUNDING / rate });
}
