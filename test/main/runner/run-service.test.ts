import { readdirSync } from 'node:fs';
import { dirname } from 'node:path';
import { describe, expect, it } from 'vitest';
import { simulate } from '#core/engine/simulate.ts';
import { unpackResult } from '#core/result-files/packed-result.ts';
import { estimateCost } from '#core/planning/cost.ts';
import { readResult } from '#main/library/run-data.ts';
import { readRun, selectRuns } from '#main/library/runs.ts';
import { estimateRun } from '#main/runner/estimate.ts';
import { Pace } from '#main/runner/pace.ts';
import { learnSlowness } from '#main/runner/speed.ts';
import { lasting, openLibrary, openService, small, store, until } from '../../support/runs.ts';

describe('runs in a library', () => {
  it('show live curves, keep them when cancelled, and resume to the same bits', async () => {
    const runs = openService();
    const scenario = lasting(0.6);
    const [id, next] = runs.launch([scenario, lasting(100)]);
    expect(runs.packedResult(id)).toHaveLength(0);
    const { realizations } = await until(() => runs.progress()[id]?.realizations > 0 && runs.progress()[id]);
    const live = unpackResult(runs.packedResult(id));
    expect(selectRuns(runs.library, 'true').map(({ status }) => status)).toEqual(['running', 'queued']);
    await runs.cancel([id, next]);

    expect(realizations).toBeLessThan(scenario.realizations);
    expect(live.combiners).toEqual(simulate({ ...scenario, realizations }).combiners);
    expect(readRun(runs.library, id)).toMatchObject({ status: 'cancelled', realizationsDone: realizations });
    expect(unpackResult(runs.packedResult(id))).toEqual(live);

    runs.resume([id]);
    expect(runs.jobOf(id).progress().realizations).toBe(realizations);
    expect(() => runs.resume([id])).toThrow(/only an interrupted, cancelled or failed run/);
    await runs.settled(id);
    expect(readResult(runs.library, id)).toEqual(simulate(scenario));
    expect(readdirSync(dirname(runs.library.path)).filter((name) => name.includes('live'))).toEqual([]);
  });

  it('gain realizations as a new run, without redoing the old ones', async () => {
    const runs = openService();
    const id = store(runs.library, small({ name: 'first' }));
    expect(() => runs.extend(id, 24)).toThrow(/realizations: must be a total from 25/);
    const longer = runs.extend(id, 37);
    expect(runs.jobOf(longer).progress().realizations).toBe(24);
    await runs.settled(longer);
    expect(readResult(runs.library, longer)).toEqual(
      simulate(small({ name: 'first (37 realizations)', realizations: 37 })),
    );
    expect(readResult(runs.library, id)).toEqual(simulate(small({ name: 'first' })));
  });

  it("never mix two engines' sums", async () => {
    const runs = openService();
    const id = store(runs.library);
    const set = (sql) => runs.library.write('runs', (db) => db.exec(`UPDATE runs SET ${sql}`));
    set("engine_version = '0.9'");
    expect(readResult(runs.library, id)).toEqual(simulate(small()));
    expect(() => runs.extend(id, 50)).toThrow(/engine 0\.9/);
    set("status = 'interrupted'");
    runs.resume([id]);
    expect(runs.jobOf(id).progress().realizations).toBe(0);
  });

  it('fail alone, with the cause, when a worker crashes', async () => {
    const runs = openService(undefined, { workerUrl: new URL('faulty-worker.js', import.meta.url) });
    const ids = runs.launch(['exit', 'throw', 'sound'].map((name) => small({ name })));
    expect(await Promise.all(ids.map((id) => runs.settled(id)))).toMatchObject([
      { status: 'failed', error: 'a worker crashed: it ended with code 7' },
      { status: 'failed', error: 'a worker crashed: a stray fault' },
      { status: 'done', error: null },
    ]);
  });

  it('are all refused if one is too large for the machine', () => {
    const runs = openService(undefined, { memoryBytes: 2 * estimateRun(small(), 1).bytes });
    expect(() => runs.launch([small(), small({ samples: 50_000, reportEvery: 1 })])).toThrow(/of memory/);
    expect([selectRuns(runs.library, 'true'), runs.active]).toEqual([[], 0]);
  });

  it('wait in memory while the disk is full, and are saved once it is not', async () => {
    const runs = openService();
    const scenario = small({ samples: 200 });
    const [id] = runs.launch([scenario]);
    const limitPages = (pages) => runs.library.read((db) => db.pragma(`max_page_count = ${pages}`));
    limitPages(1);
    await expect(runs.settled(id)).rejects.toThrow(/the disk is full/);
    expect([runs.active, runs.saveError]).toEqual([1, expect.stringMatching(/disk is full.*kept in memory/)]);
    limitPages(1e6);
    await until(() => runs.active === 0);
    expect(readResult(runs.library, id)).toEqual(simulate(scenario));
  });

  it('leave a long queue in one write', async () => {
    const runs = openService();
    const ids = runs.launch(Array(50).fill(small()));
    const before = runs.library.revisions().runs;
    await runs.cancel(ids);
    expect(selectRuns(runs.library, "status = 'cancelled' AND owner IS NULL")).toHaveLength(50);
    expect(runs.library.revisions().runs - before).toBeLessThan(5);
    expect(runs.active).toBe(0);
  });

  it('are left interrupted on closing', async () => {
    const library = openLibrary();
    const runs = openService(library);
    runs.launch([lasting(100), small()]);
    await runs.close();
    expect(selectRuns(library, 'true').map(({ status }) => status)).toEqual(['interrupted', 'interrupted']);
  });

  it("correct the estimate by this machine's pace", () => {
    const runs = openService();
    const scenario = lasting(1000);
    const before = runs.estimate(scenario).seconds;
    const pace = new Pace(estimateCost(scenario).secondsPerRealization);
    pace.record(scenario.realizations, 4000);
    learnSlowness(runs.library, pace, 1024);
    learnSlowness(runs.library, pace, 1);
    expect(runs.estimate(scenario).seconds / before).toBeCloseTo(2, 2);
  });
});
