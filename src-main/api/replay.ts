import { z } from 'zod';
import { ENGINE_VERSION } from '#core/metrics/result.ts';
import { InputError } from '#core/base/errors.ts';
import { count } from '#core/fields/fields.ts';
import { parseWith } from '#core/fields/parse-with.ts';
import { checkComputable } from '#core/scenario/stored.ts';
import { readRun, readScenario } from '../library/runs.ts';
import { method } from './method.ts';
import { withRecordData } from '../library/records.ts';

const indexBelow = (label: string, end: number) =>
  count({ label, help: 'Counted from 0.', min: 0, max: end - 1 });

export const replayMethods = {
  /** Draws one of a run's realizations again. Cancelling the call stops the work. */
  'runs.replay': method(
    z.object({ id: z.string(), realization: z.number(), combiner: z.number() }),
    ({ id, ...choice }, { library, runner }, signal) => {
      const { engineVersion } = readRun(library, id);
      if (engineVersion !== ENGINE_VERSION) {
        throw new InputError(
          `this run was drawn by engine ${engineVersion}, and engine ${ENGINE_VERSION} would draw other numbers; clone it and run it again`,
        );
      }
      const scenario = withRecordData(library, checkComputable(readScenario(library, id)));
      const inRun = z.object({
        realization: indexBelow('Realization', scenario.realizations),
        combiner: indexBelow('Combiner', scenario.combiners.length),
      });
      const request = { scenario, ...parseWith(inRun, choice) };
      // Throws if this machine cannot hold a run that was made on a larger one.
      runner.workersFor(scenario);
      return runner.task('replay', request, signal);
    },
  ),
};
