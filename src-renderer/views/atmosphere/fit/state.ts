// The record and its fit outlast the tab, so that a user can look elsewhere and come back.
import { ref, shallowRef } from 'vue';
import type { FitOptions } from '#core/analysis/fit/options.ts';
import type { RecordFit } from '#core/analysis/fit/result.ts';
import type { Issue } from '#core/base/errors.ts';
import type { Scenario } from '#core/scenario/schema.ts';
import type { FitAnswer, FitRequest } from './worker.ts';

export const record = shallowRef<FitRequest['record']>();
export const options = shallowRef<FitOptions>({});

/** The last fit of this record, with what it was made from. */
export const outcome = shallowRef<{ fit: RecordFit; scenario: Scenario; options: FitOptions }>();

/** Why the last try gave no fit. */
export const issues = shallowRef<Issue[]>([]);
export const busy = ref(false);

let worker: Worker | undefined;

export function cancelFit(): void {
  worker?.terminate();
  worker = undefined;
  busy.value = false;
}

export function chooseRecord(chosen: FitRequest['record']): void {
  cancelFit();
  record.value = chosen;
  outcome.value = undefined;
  issues.value = [];
}

/** Fits in a worker of its own. The last fit stays until this one is ready. */
export function startFit(scenario: Scenario): void {
  cancelFit();
  if (!record.value) return;
  // Through JSON, since a part that Vue watches cannot be sent to a worker.
  const inputs: Omit<FitRequest, 'record'> = JSON.parse(JSON.stringify({ scenario, options: options.value }));
  issues.value = [];
  busy.value = true;
  worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
  worker.onmessage = ({ data }: MessageEvent<FitAnswer>) => {
    cancelFit();
    issues.value = data.issues;
    if (data.value) outcome.value = { fit: data.value, ...inputs };
  };
  worker.onerror = (event) => {
    event.preventDefault();
    cancelFit();
    issues.value = [{ path: '', message: event.message || 'the worker did not start' }];
  };
  worker.postMessage({ record: record.value, ...inputs } satisfies FitRequest);
}

/** Whether the last fit rests on something that has changed since. What it fitted may change freely. */
export function isOutdated(scenario: Scenario): boolean {
  if (!outcome.value) return false;
  const { estimates } = outcome.value.fit;
  const held = ({ layout, source, atmosphere }: Scenario, chosen: FitOptions) => {
    const { heightM, outerScaleM, apertureAveraging, topWindSpeedMps, topWindFromDeg } = atmosphere;
    const wind = (['windSpeedMps', 'windFromDeg'] as const).map(
      (key) => estimates[key].status === 'held' && atmosphere[key],
    );
    const given = Object.entries(chosen).filter(([, value]) => value !== false);
    return JSON.stringify([
      layout.antennas,
      source,
      heightM,
      outerScaleM,
      apertureAveraging,
      topWindSpeedMps,
      topWindFromDeg,
      wind,
      given.sort(),
    ]);
  };
  return held(scenario, options.value) !== held(outcome.value.scenario, outcome.value.options);
}
