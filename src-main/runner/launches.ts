import { ENGINE_VERSION } from '#core/metrics/result.ts';
import { InputError } from '#core/base/errors.ts';
import { expected } from '#core/base/show-value.ts';
import { LIMITS } from '#core/scenario/limits.ts';
import type { Scenario } from '#core/scenario/schema.ts';
import { checkComputable } from '#core/scenario/stored.ts';
import type { Library } from '../library/library.ts';
import { claimRun, type Owner } from '../library/ownership.ts';
import { insertRun, readCheckpoint } from '../library/run-data.ts';
import { encodeParts } from '../library/run-parts.ts';
import { readRun, readScenario } from '../library/runs.ts';
import type { Launch } from './stored-run.ts';

// The three ways in which a run enters the queue. Each writes its row, and says what is to be computed.

export function newLaunch(library: Library, owner: Owner, scenario: Scenario, group?: string): Launch {
  return {
    id: insertRun(library, scenario, { owner: owner.id, group: group ?? null }),
    scenario,
    elapsedS: 0,
  };
}

export function resumedLaunch(library: Library, owner: Owner, id: string): Launch {
  const { status, trashedAt } = readRun(library, id);
  if (status === 'done' || status === 'queued' || status === 'running')
    throw new InputError(
      `run ${id} is ${status}; only an interrupted, cancelled or failed run can be resumed`,
    );
  if (trashedAt !== null) throw new InputError(`run ${id} is in the trash; restore it first`);
  const scenario = checkComputable(readScenario(library, id));
  claimRun(library, id, owner);
  return { id, scenario, elapsedS: readRun(library, id).elapsedS, ...readCheckpoint(library, id) };
}

export function extendedLaunch(library: Library, owner: Owner, id: string, realizations: number): Launch {
  const { name, status, tags, elapsedS, realizationsDone, engineVersion } = readRun(library, id);
  if (status !== 'done')
    throw new InputError(`run ${id} is ${status}; realizations can be added once it is done`);
  if (engineVersion !== ENGINE_VERSION)
    throw new InputError(
      `run ${id} is from engine ${engineVersion}, whose numbers do not mix with this one's; run its scenario afresh`,
    );
  if (
    !Number.isInteger(realizations) ||
    realizations <= realizationsDone ||
    realizations > LIMITS.realizations
  ) {
    const message = expected(`a total from ${realizationsDone + 1} to ${LIMITS.realizations}`, realizations);
    throw new InputError([{ path: 'realizations', message }]);
  }
  const suffix = ` (${realizations} realizations)`;
  const stem = name.replace(/ \(\d+ realizations\)$/, '').slice(0, LIMITS.nameLength - suffix.length);
  const scenario = checkComputable({ ...readScenario(library, id), name: stem + suffix, realizations });
  const checkpoint = readCheckpoint(library, id);
  const record = { owner: owner.id, tags, elapsedS, realizationsDone };
  const parts = encodeParts({ scenario, ...checkpoint });
  return { id: insertRun(library, scenario, record, parts), scenario, elapsedS, ...checkpoint };
}
