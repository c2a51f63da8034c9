import { describe, expect, it } from 'vitest';
import { simulate } from '#core/engine/simulate.ts';
import { Simulation } from '#core/engine/simulation.ts';
import { readResult, saveState } from '#main/library/run-data.ts';
import { readRun, selectRuns } from '#main/library/runs.ts';
import { cli, startCli } from '../../support/cli.ts';
import { killRepeatedly } from '../../support/kills.ts';
import { lasting, openLibrary, openService, small, store, until } from '../../support/runs.ts';
import { scratch } from '../../support/scratch.ts';

describe('several processes', () => {
  it('create one library and write to it at once', async () => {
    const { path, write } = scratch();
    const scenarios = [1, 2, 3, 4].map((seed) => small({ seed, name: `seed ${seed}` }));
    const exits = await Promise.all(
      scenarios.map((scenario) =>
        cli(path('l.sqlite'), 'run', write(scenario.name, scenario), '--workers', '1'),
      ),
    );
    expect(exits).toMatchObject(scenarios.map(() => ({ status: 0 })));
    const library = openLibrary(path('l.sqlite'));
    for (const scenario of scenarios) {
      const [{ id }] = selectRuns(library, 'name = ?', scenario.name);
      expect(readResult(library, id)).toEqual(simulate(scenario));
    }
  });

  it.skipIf(process.platform === 'win32')(
    'tell a suspended run from a dead one, and keep its checkpoint',
    async () => {
      const app = openService();
      const scenario = lasting(100);
      const { child, ended } = startCli(app.library.path, [
        'run',
        scratch().write('s.json', scenario),
        '--workers',
        '1',
      ]);
      const { id } = await until(() => selectRuns(app.library, 'realizations_done > 0')[0]);
      // Under the write lock, so that the process is not suspended while it holds that.
      app.library.write('test', () => child.kill('SIGSTOP'));
      expect(() => app.resume([id])).toThrow(/is running/);
      expect(app.progress()[id].fraction).toBeGreaterThan(0);

      child.kill('SIGKILL');
      await ended;
      app.noticeDeaths();
      const { status, realizationsDone: realizations } = readRun(app.library, id);
      expect(status).toBe('interrupted');
      expect(readResult(app.library, id).combiners).toEqual(
        simulate({ ...scenario, realizations }).combiners,
      );
    },
  );

  it("can cancel each other's runs", async () => {
    const app = openService();
    const { ended } = startCli(app.library.path, [
      'run',
      scratch().write('s.json', lasting(100)),
      '--workers',
      '1',
    ]);
    const { id } = await until(() => selectRuns(app.library, 'true')[0]);
    await app.cancel([id]);
    expect((await ended).stderr).toContain(`Run ${id} is cancelled`);
  });

  it.skipIf(process.platform === 'win32')('lose nothing to SIGKILL, and resume a checkpoint', async () => {
    expect(await killRepeatedly(3, 0.4, 1)).toBeGreaterThan(0);
  });

  it('go on from the stored sums, rather than compute them again', async () => {
    const library = openLibrary();
    const scenario = small();
    const id = store(library, scenario);
    // Another seed's sums stand for the first half: a run that started over would show no trace of them.
    const sums = new Simulation(small({ seed: scenario.seed + 1 })).run(0, scenario.realizations / 2);
    saveState(library, id, scenario, { status: 'interrupted', elapsedS: 1, sums });
    expect((await cli(library.path, 'runs', 'resume', id)).status).toBe(0);
    const { realizations, combiners } = readResult(library, id);
    expect(realizations).toBe(scenario.realizations);
    expect(combiners[0].steadyState.lossDb).not.toBe(simulate(scenario).combiners[0].steadyState.lossDb);
  });
});
