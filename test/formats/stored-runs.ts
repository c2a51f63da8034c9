import { copyFileSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { describeDifferences } from '#core/analysis/legend.ts';
import { differs, parametersOf } from '#core/analysis/parameters.ts';
import { restoreSettings } from '#core/analysis/restore-settings.ts';
import { simulate } from '#core/engine/simulate.ts';
import { ENGINE_VERSION } from '#core/metrics/result.ts';
import { parseScenario } from '#core/planning/parse.ts';
import { expandSweep } from '#core/study/expand.ts';
import { Backend } from '#main/api/backend.ts';
import { replayMethods } from '#main/api/replay.ts';
import { decodeShard } from '#main/cluster/shard-file.ts';
import { findSetProblems } from '#main/cluster/shard-set.ts';
import { importRuns } from '#main/library/archive.ts';
import { readResult } from '#main/library/run-data.ts';
import { listChanges, readScenario, selectRuns } from '#main/library/runs.ts';
import { listStudies } from '#main/library/studies.ts';
import { scenarioHash, settingsOf } from '#main/library/summarize.ts';
import { estimateStudy, startStudy } from '#main/runner/studies.ts';
import { scratch } from '../support/scratch.ts';

export const FIXTURES = join(import.meta.dirname, '../fixtures/formats');

/** A layout, then the start of the scenario's hash and the layout's fingerprint, as release 1.0.0 gave them. */
const FIRST_HASHES = [
  [{ kind: 'line' }, '32ab63a3a68ab68c', '5db9eb5e1697d2fc'],
  [{ kind: 'grid' }, '3a643c740d3a9170', 'd1cfea56ff0ef7ab'],
  [{ kind: 'hexagon' }, 'ff9cdc2d25cf6d57', 'b54815e9ec807ca0'],
  [{ kind: 'ring' }, '1a15ce0b171e71ef', 'a6fd08a4940248b4'],
  [{ kind: 'y' }, 'f2e639a50ab40f3c', '05a251cdcc055423'],
  [{ kind: 'spiral' }, '570d511ed16cb8e9', '46821918d6d87149'],
  [{ kind: 'random' }, '1b8a5100e7af968d', '2a3c9362d03ec0aa'],
  [{ kind: 'preset', name: 'dsn-goldstone' }, 'd7990188ad671076', 'b15c1d1fba61b813'],
];
const FIRST_KINDS = ['smi', 'lms', 'matched', 'sumple', 'simple', 'eigen', 'fixed'];

export function openBackend(libraryPath = scratch().path('library.sqlite')) {
  const backend = new Backend({ libraryPath, workers: 1 });
  onTestFinished(() => backend.close());
  return backend;
}

export function replay(backend, id) {
  const body = Buffer.from(JSON.stringify({ id, realization: 2, combiner: 1 }));
  return replayMethods['runs.replay'].call(body, backend, new AbortController().signal);
}

/** All that must hold of released runs, whichever fields the schema has gained since. */
export function testStoredRuns() {
  it.each(FIRST_HASHES)('a scenario on %j keeps its first hash', (layout, hash, fingerprint) => {
    const combiners = FIRST_KINDS.map((kind) => ({ kind }));
    const scenario = parseScenario({ layout, atmosphere: { model: 'none' }, combiners, engine: 'waveform' });
    expect(scenarioHash(scenario).slice(0, hash.length)).toBe(hash);
    expect(settingsOf(scenario).layout.hash).toBe(fingerprint);
  });

  describe.each(readdirSync(FIXTURES))('the runs of release %s', (release) => {
    const fixture = (name) => join(FIXTURES, release, name);
    const readJson = (name) => JSON.parse(readFileSync(fixture(name), 'utf8'));
    const result = readJson('result.json');
    const today = parseScenario(readJson('scenario.json'));
    const itComputes = it.runIf(result.engineVersion === ENGINE_VERSION);

    function openLibraryFixture() {
      const copy = scratch().path('library.sqlite');
      copyFileSync(fixture('library.sqlite'), copy);
      return openBackend(copy);
    }

    function openExportFixture() {
      const backend = openBackend();
      expect(importRuns(backend.library, readFileSync(fixture('runs.phaseup'))).added).toHaveLength(2);
      return backend;
    }

    itComputes.each([
      ['library', openLibraryFixture, 2],
      ['export', openExportFixture, 1],
    ])('in its %s open, replay, resume, extend and are reused', async (_, open, reused) => {
      const backend = open();
      const { library, runs, runner } = backend;
      const [finished, interrupted] = ['Finished', 'Interrupted'].map(
        (name) => selectRuns(library, 'name = ?', name)[0],
      );
      expect(finished).toMatchObject({ status: 'done', tags: ['Ka'], notes: 'Cañón, 水', colour: '#0072b2' });
      expect(readResult(library, finished.id)).toEqual({ ...result, scenario: today });
      expect(estimateStudy(runs, runner, expandSweep(readJson('sweep.json')))).toMatchObject({
        runs: 2,
        reused,
      });

      const task = vi.spyOn(runner, 'task');
      const replayed = await replay(backend, finished.id);
      expect(task.mock.calls[0][1].scenario).toEqual(today);
      expect(replayed).toEqual(await runner.task('replay', { scenario: today, realization: 2, combiner: 1 }));

      expect(interrupted).toMatchObject({ status: 'interrupted', realizationsDone: 3 });
      runs.resume([interrupted.id]);
      const extended = runs.extend(finished.id, 12);
      await Promise.all([runs.settled(interrupted.id), runs.settled(extended)]);
      expect(readResult(library, interrupted.id).combiners).toEqual(result.combiners);
      expect(readResult(library, extended).combiners).toEqual(
        simulate({ ...today, realizations: 12 }).combiners,
      );
      expect(readScenario(library, extended)).toEqual({
        ...today,
        name: expect.any(String),
        realizations: 12,
      });

      expect(importRuns(library, readFileSync(fixture('runs.phaseup'))).skipped).toHaveLength(2);
    });

    itComputes('make the same study again, with nothing to compute', () => {
      const { library, runs, runner } = openLibraryFixture();
      const [{ id, runIds }] = listStudies(library);
      expect(startStudy(runs, runner, expandSweep(readJson('sweep.json')))).toBe(id);
      expect(listStudies(library)).toMatchObject([{ id, runIds }]);
    });

    it('differ in nothing from a new run of their scenario', () => {
      const { library } = openLibraryFixture();
      const listed = listChanges(library)
        .parse()
        .runs.find(({ name }) => name === 'Finished');
      restoreSettings(listed.parameters);
      for (const { parameters } of [listed, ...selectRuns(library, "name = 'Finished'")]) {
        const pair = [parameters, settingsOf(today)];
        expect(parameters).toEqual(pair[1]);
        expect(parametersOf(pair).filter((parameter) => differs(parameter, pair))).toEqual([]);
        expect(describeDifferences(pair)).toEqual(['', '']);
      }
    });

    itComputes('in its shards merge with new shards', () => {
      const { scenario } = decodeShard(readFileSync(fixture('run.shard'))).header;
      expect(scenario).toEqual(today);
      const shards = [scenario, { ...today, timesS: { samples: 0.16 } }];
      expect(findSetProblems(shards.map((scenario, k) => ({ scenario, index: k + 1, count: 2 })))).toEqual(
        [],
      );
    });
  });
}
