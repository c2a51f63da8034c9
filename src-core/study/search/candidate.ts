import { gainsOf } from '../../array/gains.ts';
import { log } from '../../numerics/math.ts';
import { blockEngineObstacle } from '../../planning/conflicts.ts';
import { parseScenario } from '../../planning/parse.ts';
import type { Scenario } from '../../scenario/schema.ts';
import { SEARCH_REALIZATIONS, type Search } from './schema.ts';
import type { WindowedSpec } from './windows.ts';

/** Six antennas or fewer can start in two opposed camps, which only a few dozen updates bring together. */
const SETTLING = { fewShare: 0.19, ofFew: 40, most: 200 };

/**
 * How many updates SUMPLE takes to forget its start. Where it can lock at all, its coherent share at least
 * doubles with each, from 1/N. Then the largest dishes pass an error to and fro, which shrinks each time by
 * their share of the signal; this waits until 1% of it is left.
 */
function settlingUpdates({ layout: { antennas } }: Scenario): number {
  if (antennas.length === 1) return 0;
  const [first, second] = gainsOf(antennas)
    .map((gain) => (gain * gain) / antennas.length)
    .sort((a, b) => b - a);
  const shrink = Math.min(0.999, Math.max(first, second / (1 - first)));
  const updates = Math.ceil(log(antennas.length) / Math.LN2 + log(0.01) / log(shrink));
  return Math.min(SETTLING.most, Math.max(updates, shrink > SETTLING.fewShare ? SETTLING.ofFew : 0));
}

/** How far some ages are from covering an interval evenly, in mean, mean square and rank; 1 is near enough. */
function unevenness(ages: number[], interval: number): number {
  const shares = ages.map((age) => (age + 0.5) / interval).sort((a, b) => a - b);
  const mean = (values: number[]) => values.reduce((sum, value) => sum + value) / values.length;
  const worst = Math.max(...shares.map((share, k) => Math.abs(share - (k + 0.5) / shares.length)));
  return Math.max(
    Math.abs(mean(shares) - 1 / 2) / 0.003,
    Math.abs(mean(shares.map((share) => share * share)) - 1 / 3 + 1 / (12 * interval ** 2)) / 0.008,
    worst / (0.5 / shares.length + 0.5 / interval),
  );
}

/**
 * A run of at least `least` samples whose steady state is a fair average. Loss is least just after an update
 * and worst just before the next. So the M report points of the last quarter span a whole number of intervals,
 * and a slight excess in their spacing has moved them on by half of an M-th part when they begin.
 */
function evenGrid(least: number, interval: number): Pick<Scenario, 'samples' | 'reportEvery'> {
  let best = { samples: least, reportEvery: 1, unevenness: Infinity };
  // Whole samples may spoil this for a short interval; then more points are tried, and then a longer run.
  for (let attempt = 0; attempt < 800 && best.unevenness > 1; attempt++) {
    const steps = 60 + (attempt % 200);
    const first = Math.ceil(0.75 * steps);
    const count = steps - first + 1;
    const intervals = Math.ceil((least * count) / (steps * interval)) + Math.floor(attempt / 200);
    const ideal = (interval * (intervals + 1 / (first + steps))) / count;
    for (const reportEvery of [Math.floor(ideal), Math.ceil(ideal)]) {
      const ages = Array.from({ length: count }, (_, k) => ((first + k) * reportEvery) % interval);
      const trial = { samples: steps * reportEvery, reportEvery, unevenness: unevenness(ages, interval) };
      if (trial.samples >= least && trial.unevenness < best.unevenness) best = trial;
    }
  }
  return { samples: best.samples, reportEvery: best.reportEvery };
}

/** The run that measures one combiner's steady loss with one window. */
export function candidateRun(point: Scenario, spec: WindowedSpec, window: number, search: Search): Scenario {
  const updateEvery = search.updateEvery ?? window;
  const settling = spec.kind === 'sumple' ? settlingUpdates(point) : 1;
  const least = Math.max(3.75 * Math.max(window, updateEvery), (4 / 3) * (window + settling * updateEvery));
  const combiners = [
    { ...spec, window, updateEvery, ...(spec.kind === 'smi' && { startSample: 0, initialBlock: 0 }) },
  ];
  const fastest = blockEngineObstacle({ combiners }) ? 'sample' : 'block';
  return parseScenario({
    ...point,
    combiners,
    engine: point.engine === 'waveform' ? 'waveform' : fastest,
    ...evenGrid(Math.ceil(least), updateEvery),
    realizations: search.realizations ?? Math.max(2, Math.min(point.realizations, SEARCH_REALIZATIONS)),
  });
}
