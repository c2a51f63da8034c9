import { computeTheory } from '#core/engine/theory.ts';
import { predictionOf, predictLosses } from '#core/planning/prediction/predict.ts';
import { replay } from '#core/replay/replay.ts';

/** Work that is too slow for the main thread. Inputs and outputs must survive a structured clone. */
export const TASKS = {
  predict: predictionOf,
  predictLosses,
  replay,
  theory: computeTheory,
  sweep: async (input: unknown) => (await import('#core/study/expand.ts')).expandSweep(input),
};

export type TaskName = keyof typeof TASKS;
export type TaskInput<Name extends TaskName> = Parameters<(typeof TASKS)[Name]>[0];
export type TaskOutput<Name extends TaskName> = Awaited<ReturnType<(typeof TASKS)[Name]>>;
