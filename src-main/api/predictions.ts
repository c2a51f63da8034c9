import { z } from 'zod';
import { parseScenario } from '#core/planning/parse.ts';
import { checkComputable } from '#core/scenario/stored.ts';
import { readScenario } from '../library/runs.ts';
import { method } from './method.ts';

// Neither call passes on its signal. Cancelling a task ends its thread, which costs more than a prediction does.
export const predictionMethods = {
  /** Each combiner's loss from theory, against its window and the wind's direction. */
  'scenarios.predict': method(z.object({ scenario: z.unknown() }), ({ scenario }, { runner }) =>
    runner.task('predict', parseScenario(scenario)),
  ),
  /** What theory expects of a stored run. */
  'runs.predict': method(z.object({ id: z.string() }), ({ id }, { library, runner }) =>
    runner.task('predictLosses', checkComputable(readScenario(library, id))),
  ),
};
