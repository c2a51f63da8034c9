import type { Warning } from '../base/warning.ts';
import { fastestChangeOver } from '../atmosphere/antenna-theory.ts';
import { fromDb } from '../numerics/math.ts';
import { isWindowed } from '../scenario/combiner-kinds.ts';
import type { CombinerSpec } from '../scenario/combiner.ts';
import { reportSamples } from '../scenario/report-grid.ts';
import type { Scenario } from '../scenario/schema.ts';
import { columnsOf } from './columns.ts';

/**
 * A phase that moves by less than this between updates, in rad², costs under 0.01 dB. A stale null also lets
 * an interferer through, so the change is first multiplied by the interference plus noise, over the noise.
 */
const FRESH_RAD2 = 2e-3;

/** The weights' mean age at the report points may miss its mean over time by this share of an update interval. */
const MOST_AGE_ERROR = 0.1;

/** In a run of fewer update intervals, the last quarter holds under two, and no spacing of points can help. */
const LEAST_INTERVALS = 8;

/**
 * Weights grow stale between updates, and the steady state is an average over report points. It is wrong if
 * those favour one part of the update interval, as when `reportEvery` is a multiple of it.
 */
export function steadyStateWarning(spec: CombinerSpec, scenario: Scenario): Warning | undefined {
  const { signal, samples } = scenario;
  if (!isWindowed(spec) || spec.updateEvery === 1 || spec.updateEvery > samples) return undefined;
  const { updateEvery, latency } = spec;
  const leak = signal.interferers.reduce((sum, { inrDb }) => sum + fromDb(inrDb), 1);
  if (leak * fastestChangeOver(scenario, updateEvery / signal.sampleRateHz) < FRESH_RAD2) return undefined;
  const steady = reportSamples(scenario).slice(columnsOf(scenario).firstSteady);
  const sinceArrival = (n: number) => (n + updateEvery - (latency % updateEvery)) % updateEvery;
  const meanAge = steady.reduce((sum, n) => sum + sinceArrival(n), 0) / steady.length;
  const error = (meanAge - (updateEvery - 1) / 2) / updateEvery;
  if (Math.abs(error) <= MOST_AGE_ERROR) return undefined;
  const [when, effect] = error < 0 ? ['soon after', 'understates'] : ['long after', 'overstates'];
  const remedy =
    samples < LEAST_INTERVALS * updateEvery
      ? 'Run for at least eight update intervals.'
      : 'Leave the spacing of the report points at its default.';
  return {
    code: 'steady-state-biased',
    path: 'updateEvery',
    message: `is reported mostly ${when} its updates in the last quarter of the run, so its steady state ${effect} the loss. ${remedy}`,
  };
}
