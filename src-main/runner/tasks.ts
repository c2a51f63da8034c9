import { computeTheory } from '#core/engine/theory.ts';
import { predictionOf, predictLosses } from '#core/planning/prediction/predict.ts';
import { replay } from '#core/replay/replay.ts';
import type { PassInput } from '#core/study/pass/plan-pass.ts';

/** Work that is too slow for the main thread. Inputs and outputs must survive a structured clone. */
export const TASKS = {
  predict: predictionOf,
  predictLosses,
  replay,
  theory: computeTheory,
  async sweep(input: unknown) {
    const [{ expandSweep }, { prepareSweep }] = await Promise.all([
      import('#core/study/expand.ts'),
      import('#core/study/prepare.ts'),
    ]);
    return expandSweep(await prepareSweep(input));
  },
  listPasses: async (view: unknown) => (await import('#core/orbits/track.ts')).listPasses(view),
  async planPass(input: unknown) {
    const { planPass, predictedPass } = await import('#core/study/pass/plan-pass.ts');
    return predictedPass(await planPass(input as PassInput));
  },
};

export type TaskName = keyof typeof TASKS;
export type TaskInput<Name extends TaskName> = Parameters<(typeof TASKS)[Name]>[0];
export type TaskOutput<Name extends TaskName> = Awaited<ReturnType<(typeof TASKS)[Name]>>;
