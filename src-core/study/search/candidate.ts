import { gainsOf } from '../../array/gains.ts';
import { STEADY_FROM } from '../../metrics/columns.ts';
import { log } from '../../numerics/math.ts';
import { blockEngineObstacle } from '../../planning/conflicts.ts';
import { parseScenario } from '../../planning/parse.ts';
import { traitsOf } from '../../scenario/combiner-kinds.ts';
import type { Scenario } from '../../scenario/schema.ts';
import { evenGrid } from './even-grid.ts';
import { SEARCH_REALIZATIONS, updateIntervalOf, type Search } from './schema.ts';
import type { WindowedSpec } from './windows.ts';

/** SUMPLE counts as settled once this share of its first phase error is left. */
const SETTLED_ERROR = 0.01;
/** One dish with nearly all the signal would make the error's decay endless; it is taken as no slower than this. */
const SLOWEST_DECAY = 0.999;
/** No run waits for more updates than this, which bounds its cost. */
const MOST_SETTLING_UPDATES = 200;
/**
 * A small array can start as two groups in antiphase, which take a few dozen updates to merge. Six equal
 * dishes have a decay of 1/5 and seven of 1/6, so this takes in six or fewer, and arrays ruled by a large dish.
 */
const SMALL_ARRAY = { decayAbove: 0.19, updates: 40 };
/** With this many windows, the steady state begins well after the second update from a full window. */
const LEAST_WINDOWS = 3.75;

/**
 * How many updates SUMPLE takes to forget its start. Where it can lock at all, its combining efficiency at
 * least doubles with each update, from 1/N. Then the largest dishes, each following the others, trade a phase
 * error that decays with each update by their share of the signal.
 */
function settlingUpdates(scenario: Scenario): number {
  const { antennas } = scenario.layout;
  if (antennas.length === 1) return 0;
  const [first, second] = gainsOf(scenario)
    .map((gain) => (gain * gain) / antennas.length)
    .sort((a, b) => b - a);
  const decay = Math.min(SLOWEST_DECAY, Math.max(first, second / (1 - first)));
  const updates = Math.ceil(log(antennas.length) / Math.LN2 + log(SETTLED_ERROR) / log(decay));
  const least = decay > SMALL_ARRAY.decayAbove ? SMALL_ARRAY.updates : 0;
  return Math.min(MOST_SETTLING_UPDATES, Math.max(updates, least));
}

/** The run that measures one combiner's steady loss with one window. */
export function candidateRun(point: Scenario, spec: WindowedSpec, window: number, search: Search): Scenario {
  const updateEvery = updateIntervalOf(search, point.signal.sampleRateHz) ?? window;
  const settling = traitsOf(spec).iterates ? settlingUpdates(point) : 1;
  const settledAt = window + settling * updateEvery;
  const least = Math.max(LEAST_WINDOWS * Math.max(window, updateEvery), (1 / STEADY_FROM) * settledAt);
  const combiners = [
    { ...spec, window, updateEvery, ...('startSample' in spec && { startSample: 0, initialBlock: 0 }) },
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
