import { isWindowed } from '#core/scenario/combiner-kinds.ts';
import { COMBINER_SCHEMAS, type CombinerKind } from '#core/scenario/combiner.ts';
import { automaticCombiner } from '#renderer/components/scenario/automatic.ts';
import type { FormCombiner, FormScenario } from '#renderer/components/scenario/form-scenario.ts';

/** A new combiner. It keeps the interval, window and latency that were set for the one it replaces. */
export function startingCombiner(kind: CombinerKind, replaced?: FormCombiner): FormCombiner {
  const fresh = automaticCombiner(kind);
  if (!replaced) return fresh;
  if ('latency' in fresh) fresh.latency = replaced.latency;
  if (!isWindowed(COMBINER_SCHEMAS[kind].parse({ kind }))) return fresh;
  // An interval of one sample is the schema's default rather than a choice, and would ruin a blind combiner.
  const updateEvery = replaced.updateEvery === 1 ? undefined : replaced.updateEvery;
  return { ...fresh, updateEvery, window: replaced.window };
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
