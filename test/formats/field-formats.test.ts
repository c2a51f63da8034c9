// Links, sites, measured records and passes, as each release that has them stored them.
import { copyFileSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { simulate } from '#core/engine/simulate.ts';
import { ENGINE_VERSION } from '#core/metrics/result.ts';
import { parseScenario } from '#core/planning/parse.ts';
import { expandSweep } from '#core/study/expand.ts';
import { decodeShard } from '#main/cluster/shard-file.ts';
import { versionOf } from '#main/library/archive-format.ts';
import { importRuns } from '#main/library/archive.ts';
import { withRecordData } from '#main/library/records.ts';
import { readResult } from '#main/library/run-data.ts';
import { readScenario, selectRuns } from '#main/library/runs.ts';
import { listSites } from '#main/library/sites.ts';
import { listStudies } from '#main/library/studies.ts';
import { estimateStudy, readStudyResult } from '#main/runner/studies.ts';
import { scratch } from '../support/scratch.ts';
import { FIXTURES, openBackend } from './stored-runs.ts';

const releases = readdirSync(FIXTURES).filter((release) =>
  existsSync(join(FIXTURES, release, 'field.sqlite')),
);

describe.each(releases)('the field data of release %s', (release) => {
  const fixture = (name) => join(FIXTURES, release, name);
  const readJson = (name) => JSON.parse(readFileSync(fixture(name), 'utf8'));
  const { runs: results, passRows } = readJson('field-results.json');
  const [link, recorded] = results;
  const isSameEngine = link.engineVersion === ENGINE_VERSION;

  function openLibraryFixture() {
    const copy = scratch().path('library.sqlite');
    copyFileSync(fixture('field.sqlite'), copy);
    return openBackend(copy);
  }

  function openExportFixture() {
    const backend = openBackend();
    const bytes = readFileSync(fixture('field.phaseup'));
    expect(versionOf(bytes)).toBe(2);
    importRuns(backend.library, bytes);
    return backend;
  }

  it.each([
    ['library', openLibraryFixture],
    ['export', openExportFixture],
  ])('the runs in its %s open, and repeat to the bit', (_, open) => {
    const { library } = open();
    for (const result of results) {
      const [{ id }] = selectRuns(library, 'name = ?', result.scenario.name);
      expect(readResult(library, id)).toMatchObject(result);
      const scenario = withRecordData(library, readScenario(library, id));
      if (isSameEngine) expect(simulate(scenario).combiners).toMatchObject(result.combiners);
    }
  });

  it('its site and its pass open, and the file of the pass finds its runs', () => {
    const { library, runs, runner } = openLibraryFixture();
    expect(listSites(library)).toMatchObject([{ site: readJson('link.json').weather.own }]);
    expect(readStudyResult(library, listStudies(library)[0].id).rows).toMatchObject(passRows);
    const estimate = estimateStudy(runs, runner, expandSweep(readJson('pass.json')));
    expect(estimate).toMatchObject({ runs: 3, reused: isSameEngine ? 3 : 0 });
  });

  it('its scenario means what it meant', () => {
    const { combiners, samples, link: entered, weather } = link.scenario;
    expect(parseScenario(readJson('link.json'))).toMatchObject({
      combiners,
      samples,
      link: entered,
      weather,
    });
  });

  it.runIf(isSameEngine)('its shard holds the record', () => {
    const { scenario } = decodeShard(readFileSync(fixture('record.shard'))).header;
    expect(simulate(scenario).combiners).toMatchObject(recorded.combiners);
  });
});
