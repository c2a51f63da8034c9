import { copyFileSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { ENGINE_VERSION } from '#core/metrics/result.ts';
import { simulate } from '#core/engine/simulate.ts';
import { expandSweep } from '#core/study/expand.ts';
import { loadScenario } from '#main/cli/input/scenario-input.ts';
import { readJsonFile } from '#main/cli/input/input.ts';
import { listComparisons } from '#main/library/comparisons.ts';
import { listLayouts, readLayout } from '#main/library/layouts.ts';
import { selectRuns } from '#main/library/runs.ts';
import { readSettings } from '#main/library/settings.ts';
import { listStudies } from '#main/library/studies.ts';
import { readStudyResult } from '#main/runner/studies.ts';
import { cli } from '../support/cli.ts';
import { openLibrary } from '../support/runs.ts';
import { scratch } from '../support/scratch.ts';
import { FIXTURES, testStoredRuns } from './stored-runs.ts';

const asJson = (value) => JSON.parse(JSON.stringify(value));

testStoredRuns();

describe.each(readdirSync(FIXTURES))('the files of release %s', (release) => {
  const fixture = (name) => join(FIXTURES, release, name);
  const result = JSON.parse(readFileSync(fixture('result.json'), 'utf8'));
  // A later release may warn of more.
  const computedAgain = { ...result, warnings: expect.arrayContaining(result.warnings) };

  it('the scenario and the sweep mean what they meant', async () => {
    expect(await loadScenario(fixture('scenario.json'))).toMatchObject(result.scenario);
    const { scenarios } = expandSweep(await readJsonFile(fixture('sweep.json')));
    expect(scenarios.map(({ atmosphere }) => atmosphere.windSpeedMps)).toEqual([10, 20]);
  });

  it.runIf(result.engineVersion === ENGINE_VERSION)('the same engine version gives the same bits', () => {
    expect(asJson(simulate(result.scenario))).toMatchObject(computedAgain);
  });

  it.runIf(result.engineVersion === ENGINE_VERSION)('the shard merges', async () => {
    const { path } = scratch();
    await cli(path('library.sqlite'), 'merge', fixture('run.shard'), '--out', path('merged.json'));
    expect(await readJsonFile(path('merged.json'))).toMatchObject(computedAgain);
  });

  it('the library opens with all that it holds', async () => {
    const copy = scratch().path('library.sqlite');
    copyFileSync(fixture('library.sqlite'), copy);
    const library = openLibrary(copy);
    expect(selectRuns(library, 'trashed_at IS NOT NULL')).toMatchObject([{ name: 'Trashed' }]);
    expect(listComparisons(library)).toMatchObject([{ name: 'Both' }]);
    expect(readLayout(library, listLayouts(library)[0].id).antennas).toEqual(result.scenario.layout.antennas);
    expect(readSettings(library)).toMatchObject({ theme: 'dark' });
    const study = JSON.stringify(readStudyResult(library, listStudies(library)[0].id));
    expect(study).toContain(String(result.combiners[0].steadyState.lossDb));
  });
});
