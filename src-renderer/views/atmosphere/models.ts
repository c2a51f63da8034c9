import type { TurbulentModel } from '#core/atmosphere/probe.ts';
import { MODEL_LABELS } from '#core/scenario/atmosphere-models.ts';

/** The two models that this view sets side by side. */
export const MODELS: Record<TurbulentModel, string> = {
  'frozen-flow': MODEL_LABELS['frozen-flow'],
  'separable-ar': MODEL_LABELS['separable-ar'],
};

export const BOTH_MODELS = Object.keys(MODELS) as TurbulentModel[];

/** Shown in place of anything that needs the phase to change with time. */
export const STILL = 'Without wind or turbulence, the phase never changes.';
