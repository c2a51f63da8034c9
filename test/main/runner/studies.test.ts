import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { expandSweep } from '#core/study/expand.ts';
import { editRuns } from '#main/library/labels.ts';
import { Library } from '#main/library/library.ts';
import { MIGRATIONS } from '#main/library/migrations.ts';
import { insertRun } from '#main/library/run-data.ts';
import { readRun, selectRuns } from '#main/library/runs.ts';
import { listStudies, readStudy, renameStudy } from '#main/library/studies.ts';
import { trashRuns } from '#main/library/trash.ts';
import { readStudyResult, startStudy } from '#main/runner/studies.ts';
import { openLibrary, openRunner, openService, small, store } from '../../support/runs.ts';
import { scratch } from '../../support/scratch.ts';

const seeds = (values, name = 'Seeds') => ({
  name,
  scenario: small(),
  vary: [{ parameter: 'seed', values }],
});
const places = (library, ids) => ids.map((id) => [readRun(library, id).name, readRun(library, id).group]);

function open(library = openLibrary()) {
  const [runs, runner] = [openService(library), openRunner()];
  async function start(sweep) {
    const study = readStudy(library, startStudy(runs, runner, expandSweep(sweep)));
    await Promise.all(study.runIds.map((id) => runs.settled(id)));
    return study;
  }
  return { library, start };
}

test('a study owns the runs that it or its cluster job made, and no others', async () => {
  const { library, start } = open();
  const mine = store(library, small({ name: 'Mine', seed: 1 }));
  const merged = store(library, expandSweep(seeds([1, 2, 3])).scenarios[1]);
  const first = await start(seeds([1, 2, 3]));
  expect(first.runIds.slice(0, 2)).toEqual([mine, merged]);
  expect(places(library, first.runIds)).toEqual([
    ['Mine', null],
    ['Seed 2 · Seeds', 'Seeds'],
    ['Seed 3 · Seeds', 'Seeds'],
  ]);
  expect(first.ownRunIds.toSorted()).toEqual(first.runIds.slice(1).toSorted());

  const namesake = await start(seeds([3, 4]));
  expect(namesake.ownRunIds).toEqual([namesake.runIds[1]]);
  renameStudy(library, namesake.id, 'Later');
  expect(places(library, namesake.runIds)).toEqual([
    ['Seed 3 · Seeds', 'Seeds'],
    ['Seed 4 · Later', 'Later'],
  ]);
});

test('a renamed study is resumed by its first file or by its present one, under its present name', async () => {
  const { library, start } = open();
  const { id, runIds } = await start(seeds([1, 2], ''));
  editRuns(library, [runIds[0]], { name: 'My favourite' });
  renameStudy(library, id, 'Ka');
  const { name, sweep } = readStudyResult(library, id);
  expect([name, sweep.name]).toEqual(['Ka', 'Ka']);
  for (const file of [sweep, seeds([1, 2], '')]) {
    trashRuns(library, [readStudy(library, id).runIds[1]]);
    const again = await start(file);
    expect(again).toMatchObject({ id, name: 'Ka' });
    expect(places(library, again.runIds)).toEqual([
      ['My favourite', 'Ka'],
      ['Seed 2 · Ka', 'Ka'],
    ]);
  }
  expect(listStudies(library)).toMatchObject([{ kind: 'sweep', parameters: ['seed'] }]);
});

test('a study whose stored sweep lacks a defaulted field is still the same study', async () => {
  const { library, start } = open();
  const { id } = await start(seeds([1]));
  const age = `UPDATE studies SET sweep_hash = 'older', plan = json_remove(plan, '$.sweep.scenario.signal.modulation')`;
  library.write('studies', (db) => db.exec(age));
  expect((await start(seeds([1]))).id).toBe(id);
});

test("release 1.0.0's library gives back the run that its study took in, and the study goes on", async () => {
  const copy = scratch().path('library.sqlite');
  copyFileSync(join(import.meta.dirname, '../../fixtures/formats/1.0.0/library.sqlite'), copy);
  const { library, start } = open(openLibrary(copy));
  const [{ id, runIds, ownRunIds }] = listStudies(library);
  expect(places(library, runIds)).toEqual([
    ['Finished', null],
    ['Two winds: Wind speed 20 m/s', 'Two winds'],
  ]);
  expect(ownRunIds).toEqual([runIds[1]]);
  renameStudy(library, id, 'Winds');
  expect(await start(readStudyResult(library, id).sweep)).toMatchObject({ id, runIds });
  expect(places(library, runIds)).toEqual([
    ['Finished', null],
    ['Wind speed 20 m/s · Winds', 'Winds'],
  ]);
});

test('the migration tells made runs from reused ones, also when renamed or left by a deleted study', () => {
  const path = scratch().path('library.sqlite');
  const old = new Library(path, MIGRATIONS.slice(0, 1));
  const [started, long] = [1e6, '📡'.repeat(100)];
  const add = (name, group, createdAt, finishedAt) =>
    insertRun(old, small({ name }), { group, createdAt, finishedAt, status: 'done' });
  const made = [
    add('S: Seed 1', 'S', started - 5, started + 50),
    add('Renamed', 'S', started - 5, started + 60),
    add('Deleted: Seed 1', 'Deleted', 0, 1),
    add(`${'📡'.repeat(96)}: Seed 1`, long, 0, 1),
  ];
  const reused = [
    add('Mine', 'S', started - 500, started - 100),
    add('Mine, under way', 'S', started - 9000, started + 50),
    add('S: Seed 1 (64 realizations)', 'S', 0, 1),
    add('Mine too', 'Deleted', 0, 1),
  ];
  const plan = JSON.stringify({ sweep: {}, axes: [] });
  for (const [id, ids] of Object.entries({ older: [made[0], made[1], reused[0]], newer: [made[0]] }))
    old.write('studies', (db) =>
      db
        .prepare("INSERT INTO studies VALUES (?, 'S', ?, ?, ?, '[]', ?)")
        .run(id, id, started, JSON.stringify(ids), plan),
    );
  old.close();

  const library = openLibrary(path);
  expect(selectRuns(library, 'group_name IS NULL').map(({ id }) => id)).toEqual(reused);
  expect(listStudies(library).map(({ ownRunIds }) => ownRunIds.toSorted())).toEqual([
    [],
    made.slice(0, 2).sort(),
  ]);
});
