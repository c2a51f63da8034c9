import { isWindowed, traitsOf } from '#core/scenario/combiner-kinds.ts';
import { COMBINER_SCHEMAS, type CombinerKind } from '#core/scenario/combiner.ts';
import { sampleRateOf } from '#core/scenario/times.ts';
import { secondsIn, timeOf } from '#core/units/span.ts';
import {
  toSamples,
  type FormCombiner,
  type FormScenario,
} from '#renderer/components/scenario/form-scenario.ts';

const LONGEST_INTERVAL_S = 0.5;
const LEAST_UPDATES = 20;
/** In runs up to this long, the transient of an update at every sample is worth seeing, and cheap. */
const SHORT_RUN = 10_000;

/**
 * A new combiner that works in this scenario. The schema's defaults would not do: a blind combiner would
 * average one sample, and in a long run the others would never forget phases that have moved on.
 */
export function startingCombiner(kind: CombinerKind, form: FormScenario): FormCombiner {
  const defaults = COMBINER_SCHEMAS[kind].parse({ kind });
  if (!isWindowed(defaults)) return defaults;

  const rateHz = sampleRateOf(form);
  const typed = toSamples(form.samples, rateHz);
  const samples = typeof typed === 'number' && typed > 0 ? typed : 1000;
  const interval = Math.max(1, Math.round(Math.min(LONGEST_INTERVAL_S * rateHz, samples / LEAST_UPDATES)));
  const updateEvery = secondsIn(form.samples) === undefined ? interval : timeOf(interval, rateHz);

  if (traitsOf(defaults).isBlind) return { ...defaults, updateEvery };
  if (samples <= SHORT_RUN && form.engine !== 'block') return defaults;
  return { ...defaults, updateEvery, window: updateEvery };
}

/** Just beside the source, where it does most harm; each further one a little farther off. */
export function startingInterferer({ source, signal }: FormScenario) {
  const elevationDeg = Number(source.elevationDeg) || 90;
  return {
    elevationDeg: Number((elevationDeg - 0.01 * (signal.interferers.length + 1)).toFixed(6)),
    azimuthDeg: Number(source.azimuthDeg ?? 90),
    inrDb: 10,
  };
}
