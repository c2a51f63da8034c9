import { expect, test } from 'vitest';
import { parseScenario } from '#core/planning/parse.ts';
import { decodeShard, encodeShard } from '#main/cluster/shard-file.ts';
import { exportRuns, importRuns } from '#main/library/archive.ts';
import { insertRun, readResult } from '#main/library/run-data.ts';
import { readRun, readScenario } from '#main/library/runs.ts';
import { scenarioHash } from '#main/library/summarize.ts';
import { openLibrary, small } from '../support/runs.ts';
import { openBackend, replay } from './stored-runs.ts';

function exportOf(scenario) {
  const library = openLibrary();
  return exportRuns(library, [insertRun(library, scenario, { status: 'interrupted' })]);
}

test('a count that was entered as a time is the same run', () => {
  expect(scenarioHash(small({ samples: '0.2 s' }))).toBe(scenarioHash(small({ samples: 20 })));
});

test("a stored run that today's rules would refuse still imports, resumes and extends, as it was stored", async () => {
  const scenario = { ...small({ combiners: [{ kind: 'matched' }] }), engine: 'block' };
  expect(() => parseScenario(scenario)).toThrow(/at least 2 for the block engine/);
  expect(decodeShard(encodeShard({ index: 1, count: 1, scenario })).header.scenario).toEqual(scenario);
  const { library, runs } = openBackend();
  const [id] = importRuns(library, exportOf(scenario)).added;
  runs.resume([id]);
  await runs.settled(id);
  const extended = runs.extend(id, 30);
  await runs.settled(extended);
  expect(readScenario(library, id)).toEqual(scenario);
  expect(readResult(library, extended).realizations).toBe(30);
});

test.each([
  [{ laterSection: {} }, 'laterSection'],
  [{ combiners: [{ kind: 'later' }] }, 'combiners[0]'],
  [{ engine: 'later' }, 'engine'],
])('a run with %j from a later release is not computed without it', async (changes, path) => {
  const scenario = { ...small(), ...changes };
  const cause = `needs a newer version of PhaseUp; ${path}: `;
  const backend = openBackend();
  const id = insertRun(backend.library, scenario, { status: 'interrupted' });
  expect(() => backend.runs.resume([id])).toThrow(cause);
  expect(readRun(backend.library, id).status).toBe('interrupted');
  await expect(replay(backend, id)).rejects.toThrow(cause);
  expect(() => importRuns(openLibrary(), exportOf(scenario))).toThrow(cause);
});

test.each([
  [{ samples: -1 }, /samples: must be a whole number/],
  [{ source: { carrierHz: '32 GHz' } }, /source.carrierHz: must be a plain number/],
  [{ combiners: [] }, /combiners: must be a list of 1 to/],
  [{ atmosphere: 5 }, /atmosphere: must be an object/],
  [{ reportEvery: undefined }, /not the resolved one/],
])('an export whose scenario has %j is refused', (changes, cause) => {
  expect(() => importRuns(openLibrary(), exportOf({ ...small(), ...changes }))).toThrow(cause);
});
