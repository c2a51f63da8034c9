import { z } from 'zod';
import { count, list } from '#core/fields/fields.ts';
import { LIMITS } from '#core/scenario/limits.ts';
import { parseScenario } from '#core/planning/parse.ts';
import { exportRuns, importRuns } from '../library/archive.ts';
import { editRuns, editSchema, runIdsSchema } from '../library/labels.ts';
import { listChanges, readScenario } from '../library/runs.ts';
import { emptyTrash, restoreRuns, trashRuns } from '../library/trash.ts';
import { method, plain, upload } from './method.ts';

const one = z.object({ id: z.string() });
const several = z.object({ ids: runIdsSchema });
const total = count({ label: 'Realizations', help: 'The new total.', min: 2, max: LIMITS.realizations });

export const runMethods = {
  /** Every run, trash included, or those changed since an earlier answer's revision. */
  'runs.list': method(z.object({ since: z.int().optional() }).default({}), ({ since }, { library, runs }) => {
    runs.noticeDeaths();
    return listChanges(library, since);
  }),
  'runs.estimate': method(z.object({ scenario: z.unknown() }), ({ scenario }, { runs, runner }) => {
    runner.warmUp();
    return runs.estimate(parseScenario(scenario));
  }),
  /** Launches all, or none if one is refused. */
  'runs.launch': method(
    z.object({ scenarios: list(z.unknown(), 1, LIMITS.sweepPoints) }),
    ({ scenarios }, { runs }) => runs.launch(scenarios.map((scenario) => parseScenario(scenario))),
  ),
  /** Under the run's present name. */
  'runs.scenario': method(one, ({ id }, { library }) => readScenario(library, id)),
  /** For `unpackResult`; empty while there are no realizations. */
  'runs.result': method(one, ({ id }, { runs }) => runs.packedResult(id)),
  'runs.cancel': method(several, ({ ids }, { runs }) => runs.cancel(ids)),
  'runs.resume': method(several, ({ ids }, { runs }) => runs.resume(ids)),
  'runs.extend': method(one.extend({ realizations: total }), ({ id, realizations }, { runs }) =>
    runs.extend(id, realizations),
  ),
  'runs.edit': method(several.extend({ edit: editSchema }), ({ ids, edit }, { library }) =>
    editRuns(library, ids, edit),
  ),
  'runs.trash': method(several, async ({ ids }, { library, runs }) => {
    await runs.cancel(ids);
    trashRuns(library, ids);
  }),
  'runs.restore': method(several, ({ ids }, { library }) => restoreRuns(library, ids)),
  'runs.emptyTrash': plain((_, { library }) => emptyTrash(library)),
  'runs.export': method(several, ({ ids }, { library }) => exportRuns(library, ids)),
  'runs.import': upload(LIMITS.exportBytes, (bytes, { library }) => importRuns(library, bytes)),
};
