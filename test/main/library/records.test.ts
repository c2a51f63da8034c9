import { copyFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { differs, parametersOf, parameterText } from '#core/analysis/parameters.ts';
import { simulate } from '#core/engine/simulate.ts';
import { withoutData } from '#core/scenario/record.ts';
import { expandSweep } from '#core/study/expand.ts';
import { packFrames, unpackFrames, versionOf } from '#main/library/archive-format.ts';
import { exportRuns, importRuns } from '#main/library/archive.ts';
import { keepRecord, withRecordData } from '#main/library/records.ts';
import { readResult } from '#main/library/run-data.ts';
import { listChanges, readRun, readScenario } from '#main/library/runs.ts';
import { writeSetting } from '#main/library/settings.ts';
import { readStudy, removeStudy } from '#main/library/studies.ts';
import { scenarioHash } from '#main/library/summarize.ts';
import { emptyTrash, trashRuns } from '#main/library/trash.ts';
import { startStudy } from '#main/runner/studies.ts';
import { nightCsv, recordOf, replaying } from '../../support/records.ts';
import { openLibrary, openRunner, openService, store } from '../../support/runs.ts';
import { scratch } from '../../support/scratch.ts';

const fixture = (name) => new URL(`../../fixtures/${name}`, import.meta.url);
const countRecords = (library) =>
  library.read((db) => db.prepare('SELECT count(*) FROM records').pluck().get());
const purge = (library, ids) => (trashRuns(library, ids), emptyTrash(library));

test('a study keeps one copy of its record, which goes with its last user', async () => {
  const record = recordOf(nightCsv(20_000));
  const runs = openService();
  const { library } = runs;
  const vary = [{ parameter: 'seed', values: [1, 2, 3, 4, 5, 6] }];
  const expansion = expandSweep({ scenario: replaying(record, { realizations: 2 }), vary });
  const { id, runIds, plan } = readStudy(library, startStudy(runs, openRunner(), expansion));
  for (const runId of runIds) expect((await runs.settled(runId)).status).toBe('done');

  const one = exportRuns(library, [runIds[0]]).length;
  expect(countRecords(library)).toBe(1);
  expect(exportRuns(library, runIds).length).toBeLessThan(1.2 * one);
  for (const sent of [listChanges(library).text, JSON.stringify(plan), runs.packedResult(runIds[0])])
    expect(sent.length).toBeLessThan(record.data.length / 50);

  purge(library, runIds);
  expect(countRecords(library)).toBe(1);
  removeStudy(library, id);
  expect(countRecords(library)).toBe(0);
});

test('a worker that goes from one record to another and back replays the right one', async () => {
  const runs = openService();
  const other = recordOf(nightCsv(101, 90));
  const scenarios = [recordOf(), recordOf(), other, recordOf()].map((record, seed) =>
    replaying(record, { seed }),
  );
  for (const [k, id] of runs.launch(scenarios).entries()) {
    await runs.settled(id);
    expect(readResult(runs.library, id).combiners).toEqual(simulate(scenarios[k]).combiners);
  }
});

test('a run in the trash and the kept form are users too', () => {
  const library = openLibrary();
  const ids = [store(library, replaying()), store(library, replaying(recordOf(), { seed: 2 }))];
  purge(library, [ids[0]]);
  writeSetting(library, 'scenario.draft', { form: readScenario(library, ids[1]) });
  purge(library, [ids[1]]);
  expect(countRecords(library)).toBe(1);
  writeSetting(library, 'scenario.draft', {});
  emptyTrash(library);
  expect(countRecords(library)).toBe(0);
});

test('an exported run is extended and cloned in a library of the first release', async () => {
  const source = openLibrary();
  const id = store(source, replaying());
  const path = scratch().path('library.sqlite');
  copyFileSync(fixture('formats/1.0.0/library.sqlite'), path);
  const runs = openService(openLibrary(path));
  const { library } = runs;
  const clone = { ...readScenario(source, id), realizations: 40 };
  expect(() => runs.launch([clone])).toThrow(/values of "night.csv" are not here/);

  importRuns(library, exportRuns(source, [id]));
  for (const made of [runs.extend(id, 40), ...runs.launch([clone])]) {
    await runs.settled(made);
    expect(readResult(library, made).combiners).toEqual(
      simulate(replaying(recordOf(), { realizations: 40 })).combiners,
    );
  }
});

test('only an export with a record has the second format, and it must hold that record', () => {
  const library = openLibrary();
  const other = recordOf(nightCsv(101, 41));
  const [plain, file, otherFile] = [
    store(library),
    store(library, replaying()),
    store(library, replaying(other)),
  ].map((id) => exportRuns(library, [id]));
  expect([versionOf(plain), versionOf(file)]).toEqual([1, 2]);
  const frames = unpackFrames(file);
  const target = openLibrary();
  expect(() => importRuns(target, packFrames(frames.slice(2)))).toThrow(/are not here/);
  expect(() => importRuns(target, packFrames(frames.with(1, unpackFrames(otherFile)[1]), 2))).toThrow(
    /has been changed/,
  );
  expect(() => importRuns(target, packFrames(frames.slice(0, 1), 2))).toThrow(/records cannot be read/);
  expect(target.revisions()).toEqual({});
});

test('a damaged record is reported, and mended by importing it again', () => {
  const first = openLibrary();
  const id = store(first, replaying());
  first.write('records', (db) => db.exec('UPDATE records SET bytes = substr(bytes, 1, 100)'));
  const library = openLibrary(first.path);
  const whole = () => withRecordData(library, readScenario(library, id));
  expect(whole).toThrow(/damaged in the record night.csv/);
  keepRecord(library, recordOf());
  expect(whole()).toEqual(replaying());
});

test('runs are told apart by what their records hold, and not by their names', () => {
  const library = openLibrary();
  const other = recordOf(nightCsv(101, 41));
  expect(scenarioHash(replaying(withoutData(recordOf(nightCsv(), 'copy.csv')) as never))).toBe(
    scenarioHash(replaying()),
  );
  expect(scenarioHash(replaying(other))).not.toBe(scenarioHash(replaying()));
  const settings = [replaying(), replaying(other)].map(
    (each) => readRun(library, store(library, each)).parameters,
  );
  const differing = parametersOf(settings).filter((parameter) => differs(parameter, settings));
  expect(differing.map((each) => parameterText(each, settings[1]))).toEqual([
    `night.csv (${other.digest.slice(0, 6)})`,
  ]);
});
