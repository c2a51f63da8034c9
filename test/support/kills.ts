import { setTimeout as sleep } from 'node:timers/promises';
import { expect } from 'vitest';
import { simulate } from '#core/engine/simulate.ts';
import { Workspace } from '#core/kernels/workspace.ts';
import { RandomStream } from '#core/numerics/random.ts';
import { Library } from '#main/library/library.ts';
import { interruptOrphans } from '#main/library/ownership.ts';
import { readResult } from '#main/library/run-data.ts';
import { selectRuns } from '#main/library/runs.ts';
import { startCli } from './cli.ts';
import { lasting } from './runs.ts';
import { scratch } from './scratch.ts';

const POLL_MS = 20;

/** A fast processor may finish a run before its first checkpoint. A run twice as long is then tried. */
const MOST_DOUBLINGS = 4;

/** A library of its own, in which one scenario is run, killed and resumed. */
function victim(scenario) {
  const { path, write } = scratch();
  const file = write('scenario.json', scenario);
  const finished = new Set<string>();
  let expected: string | undefined;
  let saved: { id: string; realizationsDone: number } | undefined;

  function inspect<Found>(look: (library: Library) => Found): Found {
    const library = new Library(path('library.sqlite'));
    try {
      return look(library);
    } finally {
      library.close();
    }
  }

  /** Checks that nothing is damaged or lost, and returns the run that is left unfinished, if any. */
  function check(library: Library) {
    interruptOrphans(library);
    expect(library.read((db) => db.pragma('integrity_check', { simple: true }))).toBe('ok');
    const done = selectRuns(library, "status = 'done'").map(({ id }) => id);
    expect(done).toEqual(expect.arrayContaining([...finished]));
    for (const id of done) {
      expected ??= JSON.stringify(simulate(scenario));
      expect(JSON.stringify(readResult(library, id)) === expected, `run ${id} is whole`).toBe(true);
      finished.add(id);
    }
    const [unfinished] = selectRuns(library, "status != 'done'");
    if (unfinished) {
      expect(unfinished.status).toBe('interrupted');
      expect(readResult(library, unfinished.id)?.realizations ?? 0).toBe(unfinished.realizationsDone);
    }
    if (saved && !finished.has(saved.id)) {
      expect(unfinished?.id, 'the interrupted run is still there').toBe(saved.id);
      expect(unfinished.realizationsDone).toBeGreaterThanOrEqual(saved.realizationsDone);
    }
    return (saved = unfinished);
  }

  return {
    /** Resumes the unfinished run, or else starts a new one. */
    start: () =>
      startCli(path('library.sqlite'), [
        ...(saved ? ['runs', 'resume', saved.id] : ['run', file]),
        '--workers',
        '1',
      ]),
    check: () => inspect(check),
    hasCheckpoint: () =>
      inspect((library) => selectRuns(library, "status != 'done'").some((run) => run.realizationsDone > 0)),
  };
}

/** Kills a first run as soon as it has a checkpoint, which random moments might all miss. */
async function killAtCheckpoint(runSeconds: number) {
  for (let doublings = 0; doublings <= MOST_DOUBLINGS; doublings++) {
    const runs = victim(lasting(runSeconds * 2 ** doublings, { reportEvery: 4 }));
    const { child, ended } = runs.start();
    while (child.exitCode === null && !runs.hasCheckpoint()) await sleep(POLL_MS);
    child.kill('SIGKILL');
    expect([0, null]).toContain((await ended).status);
    if (runs.check()?.realizationsDone > 0) return runs;
  }
  throw new Error('No run left a checkpoint to resume.');
}

/**
 * Kills `run` once at a checkpoint, and then `run` and `runs resume` at seeded moments of their lives, from
 * start-up to the last write. It checks the library after each, and that every run ends with the right bits.
 * Returns how many kills left a checkpoint that was then resumed.
 */
export async function killRepeatedly(kills: number, runSeconds: number, seed: number): Promise<number> {
  const random = new RandomStream(new Workspace(), seed, 'probe');
  let started = performance.now();
  const runs = await killAtCheckpoint(runSeconds);
  let checkpoints = 1;
  expect((await runs.start().ended).status).toBe(0);
  let lifeMs = performance.now() - started;
  let unfinished = runs.check();
  expect(unfinished).toBeUndefined();

  for (let killed = 0; killed < kills;) {
    started = performance.now();
    const { child, ended } = runs.start();
    await Promise.race([ended, sleep(random.uniform() * lifeMs)]);
    if (child.exitCode === 0 && !unfinished) lifeMs = performance.now() - started;
    child.kill('SIGKILL');
    const { status } = await ended;
    unfinished = runs.check();
    if (status === 0) continue;
    expect(child.signalCode).toBe('SIGKILL');
    killed++;
    if (unfinished?.realizationsDone > 0) checkpoints++;
  }
  if (unfinished) expect((await runs.start().ended).status).toBe(0);
  expect(runs.check()).toBeUndefined();
  return checkpoints;
}
