import { copyFileSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { ENGINE_VERSION } from '#core/metrics/result.ts';
import { simulate } from '#core/engine/simulate.ts';
import { expandSweep } from '#core/study/expand.ts';
import { loadScenario, readJsonFile } from '#main/cli/input/input.ts';
import { importRuns } from '#main/library/archive.ts';
import { listComparisons } from '#main/library/comparisons.ts';
import { listLayouts, readLayout } from '#main/library/layouts.ts';
import { readResult } from '#main/library/run-data.ts';
import { selectRuns } from '#main/library/runs.ts';
import { readSettings } from '#main/library/settings.ts';
import { listStudies } from '#main/library/studies.ts';
import { readStudyResult } from '#main/runner/studies.ts';
import { cli } from '../support/cli.ts';
import { openLibrary, openService } from '../support/runs.ts';
import { scratch } from '../support/scratch.ts';

const FIXTURES = join(import.meta.dirname, '../fixtures/formats');
const asJson = (value) => JSON.parse(JSON.stringify(value));

describe.each(readdirSync(FIXTURES))('the files of release %s', (release) => {
  const fixture = (name) => join(FIXTURES, release, name);
  const result = JSON.parse(readFileSync(fixture('result.json'), 'utf8'));

  async function expectRuns(library) {
    const named = (name) => selectRuns(library, 'name = ?', name)[0];
    const [finished, interrupted] = [named('Finished'), named('Interrupted')];
    expect(finished).toMatchObject({ status: 'done', tags: ['Ka'], notes: 'Cañón, 水', colour: '#0072b2' });
    expect(asJson(readResult(library, finished.id))).toEqual(result);
    expect(interrupted).toMatchObject({ status: 'interrupted', realizationsDone: 3 });
    const runs = openService(library);
    runs.resume([interrupted.id]);
    await runs.settled(interrupted.id);
    expect(readResult(library, interrupted.id).combiners).toEqual(simulate(result.scenario).combiners);
  }

  it('the scenario and the sweep mean what they meant', async () => {
    expect(await loadScenario(fixture('scenario.json'))).toMatchObject(result.scenario);
    const { scenarios } = expandSweep(await readJsonFile(fixture('sweep.json')));
    expect(scenarios.map(({ atmosphere }) => atmosphere.windSpeedMps)).toEqual([10, 20]);
  });

  it.runIf(result.engineVersion === ENGINE_VERSION)('the same engine version gives the same bits', () => {
    expect(asJson(simulate(result.scenario))).toMatchObject(result);
  });

  it.runIf(result.engineVersion === ENGINE_VERSION)('the shard merges', async () => {
    const { path } = scratch();
    await cli(path('library.sqlite'), 'merge', fixture('run.shard'), '--out', path('merged.json'));
    expect(await readJsonFile(path('merged.json'))).toMatchObject(result);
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
    await expectRuns(library);
  });

  it('the export imports', async () => {
    const library = openLibrary();
    expect(importRuns(library, readFileSync(fixture('runs.phaseup'))).added).toHaveLength(2);
    await expectRuns(library);
  });
});
