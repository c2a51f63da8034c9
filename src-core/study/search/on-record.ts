// A search on a record. The weather changes along it, so every window must be judged on the same stretch.
import { recordOf, samplesLeft } from '../../atmosphere/record/stretch.ts';
import { STEADY_FROM } from '../../metrics/columns.ts';
import { defaultReportEvery } from '../../scenario/report-grid.ts';
import type { Scenario } from '../../scenario/schema.ts';

/** More realizations do not average over a record's time, so its runs get this many times the usual report points. */
const DENSER = 4;

/** The steady state must hold this many windows, or the loss would depend on where the updates happen to fall. */
const STEADY_WINDOWS = 4;

export const RECORD_NOTE =
  'Each window runs to the end of the record, and is judged on the last quarter. Windows too long for the record are left out.';

/** From the scenario's start in its record to the record's end. */
export function recordSamples(scenario: Scenario): number {
  const { atmosphere, signal } = scenario;
  return samplesLeft(recordOf(scenario), atmosphere.recordStartS ?? 0, signal.sampleRateHz);
}

export function recordGrid(
  point: Scenario,
  combiners: Scenario['combiners'],
): Pick<Scenario, 'samples' | 'reportEvery'> {
  const samples = recordSamples(point);
  return { samples, reportEvery: defaultReportEvery({ samples: Math.ceil(samples / DENSER), combiners }) };
}

/** The longest window that the record can judge, in samples; 0 if none. `needed` gives the run that a window needs to settle. */
export function longestWindow(point: Scenario, needed: (window: number) => number): number {
  const samples = recordSamples(point);
  let [fits, tooLong] = [0, 1 + Math.floor(((1 - STEADY_FROM) * samples) / STEADY_WINDOWS)];
  while (tooLong - fits > 1) {
    const middle = Math.floor((fits + tooLong) / 2);
    if (needed(middle) <= samples) fits = middle;
    else tooLong = middle;
  }
  return fits;
}
