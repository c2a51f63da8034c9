import { spawnSync } from 'node:child_process';
import { globSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { planSlurm } from '#core/cluster/slurm-plan.ts';
import { slurmScript } from '#core/cluster/slurm-script.ts';
import { simulate } from '#core/engine/simulate.ts';
import { loadScenario } from '#main/cli/input/scenario-input.ts';
import { cli } from '../../support/cli.ts';
import { nightCsv, recordOf, replaying } from '../../support/records.ts';
import { scratch } from '../../support/scratch.ts';

const naming = (record) => JSON.stringify({ ...replaying(), atmosphere: { model: 'recorded', record } });

test('a record named by its path is sharded and merged, and then needs its file no more', async () => {
  const { path, write } = scratch();
  const run = (...args) => cli(path('library.sqlite'), ...args);
  write('night.csv', nightCsv());
  const scenario = write('s.json', naming({ path: 'night.csv' }));
  const [{ stderr }] = await Promise.all(
    [1, 2].map((k) =>
      run('run', scenario, '--shard', `${k}/2`, '--out', path(`${k}.shard`), '--workers', '1'),
    ),
  );
  expect(stderr).toMatch(/note: .*night.csv: Values: degrees/);
  expect(readFileSync(path('2.shard'), 'latin1')).toMatch(/^phaseup-shard 2 /);
  rmSync(path('night.csv'));

  await run('merge', path('2.shard'), path('1.shard'), '--out', path('merged.json'));
  const { combiners } = JSON.parse(readFileSync(path('merged.json'), 'utf8'));
  expect(combiners[0].steadyState.lossDb).toBe(simulate(replaying()).combiners[0].steadyState.lossDb);
  const { stdout } = await run('runs', 'scenario', replaying().name);
  expect((await loadScenario(write('again.json', stdout))).atmosphere.record).toEqual(recordOf());
});

test('an unknown unit is asked for by its key, or by its flag', async () => {
  const { path, write } = scratch();
  const file = write('night.csv', nightCsv().replaceAll('_deg', ''));
  await expect(loadScenario(write('s.json', naming({ path: file })))).rejects.toThrow(
    /night.csv: atmosphere.record.unit is needed/,
  );
  await expect(loadScenario(write('s.json', naming({ path: file, units: 'deg' })))).rejects.toThrow(
    /did you mean "unit"/,
  );
  const refused = await cli(path('library.sqlite'), 'record', file);
  expect([refused.status, refused.stderr]).toEqual([2, expect.stringContaining('--unit is needed')]);
  const { stdout } = await cli(path('library.sqlite'), 'record', file, '--unit', 'deg', '--json');
  expect(JSON.parse(stdout)).toMatchObject({ digest: recordOf().digest, rows: 101, durationS: 100 });
});

test.skipIf(process.platform === 'win32')(
  'a Slurm script holds a record once, and hands it to each task',
  async () => {
    const { folder, path, write } = scratch();
    const scenarios = [1, 2].map((seed) => replaying(recordOf(), { seed }));
    const script = slurmScript(planSlurm(scenarios, {}), { name: 'Night' });
    expect(script.split(recordOf().data)).toHaveLength(2);
    mkdirSync(path('bin'));
    for (const name of ['sbatch', 'squeue', 'phaseup'])
      writeFileSync(path(`bin/${name}`), '#!/bin/sh\n', { mode: 0o755 });
    spawnSync('bash', [write('night.sh', script)], { env: { PATH: `${path('bin')}:/usr/bin:/bin` } });
    const written = await Promise.all(globSync(`${folder}/phaseup-night/scenarios/*`).map(loadScenario));
    expect(written.sort((a, b) => a.seed - b.seed)).toEqual(scenarios);
  },
);
