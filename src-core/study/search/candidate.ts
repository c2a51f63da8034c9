import { gainsOf } from '../../array/gains.ts';
import { STEADY_FROM } from '../../metrics/columns.ts';
import { log } from '../../numerics/math.ts';
import { blockEngineObstacle } from '../../planning/conflicts.ts';
import { parseScenario } from '../../planning/parse.ts';
import { loopGainOf, traitsOf, type WindowedSpec } from '../../scenario/combiner-kinds.ts';
import type { Scenario } from '../../scenario/schema.ts';
import { evenGrid } from './even-grid.ts';
import { SEARCH_REALIZATIONS, updateIntervalOf, type Search } from './schema.ts';
import { isRecorded } from '../../scenario/atmosphere-models.ts';
import { recordGrid } from './on-record.ts';

/** A loop counts as settled once this share of its first phase error is left. */
const SETTLED_ERROR = 0.01;
/** One dish with nearly all the signal would make the error's decay endless; it is taken as no slower than this. */
const SLOWEST_DECAY = 0.999;
/** No run waits for more updates than this over its loop gain, which bounds its cost. */
const MOST_SETTLING_UPDATES = 200;
/**
 * A small array can start as two groups in antiphase, which take a few dozen updates to merge. Six equal
 * dishes have a decay of 1/5 and seven of 1/6, so this takes in six or fewer, and arrays ruled by a large dish.
 */
const SMALL_ARRAY = { decayAbove: 0.19, updates: 40 };
/** With this many windows, the steady state begins well after the second update from a full window. */
const LEAST_WINDOWS = 3.75;

const updatesToDecay = (decay: number) => log(SETTLED_ERROR) / log(decay);

/**
 * How many updates SUMPLE takes to forget its start. Where it can lock at all, its combining efficiency at
 * least doubles with each update, from 1/N. Then the largest dishes, each following the others, trade a phase
 * error that decays with each update by their share of the signal. A loop gain g damps that overshoot to
 * 1 − g (1 + share), and leaves 1 − g of every other error.
 */
function iterationUpdates(scenario: Scenario, loopGain: number): number {
  const { antennas } = scenario.layout;
  if (antennas.length === 1) return 0;
  const [first, second] = gainsOf(scenario)
    .map((gain) => (gain * gain) / antennas.length)
    .sort((a, b) => b - a);
  const overshoot = Math.min(SLOWEST_DECAY, Math.max(first, second / (1 - first)));
  const decay = Math.max(1 - loopGain, loopGain * overshoot - (1 - loopGain));
  const updates = log(antennas.length) / Math.LN2 / loopGain + updatesToDecay(decay);
  const least = overshoot > SMALL_ARRAY.decayAbove ? SMALL_ARRAY.updates : 0;
  return Math.ceil(Math.min(MOST_SETTLING_UPDATES / loopGain, Math.max(updates, least / loopGain)));
}

/** How many updates a combiner needs before its loss is steady. */
function settlingUpdates(scenario: Scenario, spec: WindowedSpec): number {
  const loopGain = loopGainOf(spec, scenario.layout.antennas.length);
  if (traitsOf(spec).iterates) return iterationUpdates(scenario, loopGain);
  return loopGain < 1 ? 1 + Math.ceil(updatesToDecay(1 - loopGain)) : 1;
}

/** The shortest run in which a window reaches its steady state. */
export function leastSamples(point: Scenario, spec: WindowedSpec, window: number, search: Search): number {
  const updateEvery = updateIntervalOf(search, point.signal.sampleRateHz) ?? window;
  const settledAt = window + settlingUpdates(point, spec) * updateEvery;
  return Math.ceil(
    Math.max(LEAST_WINDOWS * Math.max(window, updateEvery), (1 / STEADY_FROM) * settledAt) +
      spec.latency / STEADY_FROM,
  );
}

/** The run that measures one combiner's steady loss with one window. */
export function candidateRun(point: Scenario, spec: WindowedSpec, window: number, search: Search): Scenario {
  const updateEvery = updateIntervalOf(search, point.signal.sampleRateHz) ?? window;
  const combiners = [
    { ...spec, window, updateEvery, ...('startSample' in spec && { startSample: 0, initialBlock: 0 }) },
  ];
  const fastest = blockEngineObstacle({ combiners }) ? 'sample' : 'block';
  return parseScenario({
    ...point,
    combiners,
    engine: point.engine === 'waveform' ? 'waveform' : fastest,
    ...(isRecorded(point.atmosphere)
      ? recordGrid(point, combiners)
      : evenGrid(leastSamples(point, spec, window, search), updateEvery, spec.latency)),
    realizations: search.realizations ?? Math.max(2, Math.min(point.realizations, SEARCH_REALIZATIONS)),
  });
}
