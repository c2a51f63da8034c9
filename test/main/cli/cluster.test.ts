import { spawnSync } from 'node:child_process';
import { copyFileSync, existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { simulate } from '#core/index.ts';
import { LAUNCHER } from '#main/paths.ts';
import { OLD_GLIBC } from '../../support/old-glibc.ts';

const SCENARIO = {
  layout: { kind: 'line', count: 4 },
  atmosphere: { model: 'separable-ar' },
  combiners: [{ kind: 'smi' }, { kind: 'sumple', window: 10 }],
  samples: 40,
  realizations: 23,
};

const cwd = mkdtempSync(join(tmpdir(), 'phaseup-shards-'));
const at = (name: string) => join(cwd, name);
const shard = (index: number) => `scenario.${index}-of-3.shard`;

function phaseup(args: string[], library = 'unused.db', more = {}) {
  const env = { ...process.env, PHASEUP_LIBRARY: at(library), ...more };
  return spawnSync(process.execPath, [LAUNCHER, ...args], { cwd, env, encoding: 'utf8' });
}

beforeAll(() => {
  writeFileSync(at('scenario.json'), JSON.stringify(SCENARIO));
  for (const index of [1, 2, 3]) {
    const outcome = phaseup(
      ['run', 'scenario.json', '--shard', `${index}/3`, '--workers', String(index)],
      undefined,
      OLD_GLIBC,
    );
    expect(outcome).toMatchObject({ status: 0, stdout: `${shard(index)}\n` });
  }
});
afterAll(() => rmSync(cwd, { recursive: true, force: true }));

test("shards in any order give the single run's result to the bit, with no database", () => {
  const merged = phaseup(['merge', shard(3), shard(1), shard(2), '--no-save', '--out', 'merged.json']);
  expect(merged.status).toBe(0);
  expect(readFileSync(at('merged.json'), 'utf8').trim()).toBe(JSON.stringify(simulate(SCENARIO)));
  expect(existsSync(at('unused.db'))).toBe(false);
});

test('where the SQLite addon cannot load, a merge writes a run that imports whole, once', () => {
  for (const file of ['a.phaseup', 'b.phaseup'])
    expect(phaseup(['merge', '.', '--no-save', '--export', file], undefined, OLD_GLIBC).status).toBe(0);
  const { added, skipped } = JSON.parse(
    phaseup(['runs', 'import', 'a.phaseup', 'b.phaseup', '--json'], 'home.db').stdout,
  );
  expect([added.length, skipped]).toEqual([1, added]);
  phaseup(['runs', 'extend', added[0], '--realizations', '30', '--out', 'more.json'], 'home.db');
  expect(JSON.parse(readFileSync(at('more.json'), 'utf8')).combiners).toEqual(
    JSON.parse(JSON.stringify(simulate({ ...SCENARIO, realizations: 30 }).combiners)),
  );
});

test('a command that needs the addon names the cause and the way out, and keeps its result', () => {
  const { status, stderr } = phaseup(['merge', '.', '--out', 'kept.json'], undefined, OLD_GLIBC);
  expect(status).toBe(1);
  expect(stderr).toMatch(/newer C library \(glibc\).*GLIBC_2\.33.*build-release.*--no-save/);
  expect([existsSync(at('kept.json')), existsSync(at('unused.db'))]).toEqual([true, false]);
});

test('there may be more shards than realizations', () => {
  const few = { ...SCENARIO, realizations: 2 };
  writeFileSync(at('few.json'), JSON.stringify(few));
  const parts = ['3', '2', '1'];
  for (const part of parts)
    phaseup(['run', 'few.json', '--shard', `${part}/3`, '--workers', '1', '--out', part]);
  phaseup(['merge', ...parts, '--no-save', '--out', 'few-merged.json']);
  expect(readFileSync(at('few-merged.json'), 'utf8').trim()).toBe(JSON.stringify(simulate(few)));
});

test('a folder of shards goes into the library, once', () => {
  const id = /Saved as run (\S+)\./.exec(phaseup(['merge', '.'], 'library.db').stderr)[1];
  expect(phaseup(['merge', '.'], 'library.db').stderr).toContain(`already, as run ${id}`);
  expect(JSON.parse(phaseup(['runs', 'list', '--json'], 'library.db').stdout)).toMatchObject([
    { id, status: 'done' },
  ]);
});

test('every faulty shard is named, and nothing is written', () => {
  writeFileSync(at('other.json'), JSON.stringify({ ...SCENARIO, seed: 2 }));
  phaseup(['run', 'other.json', '--shard', '3/3', '--out', 'foreign']);
  writeFileSync(at('cut'), readFileSync(at(shard(2))).subarray(0, 500));
  copyFileSync(at(shard(1)), at('copy'));

  const { status, stderr } = phaseup([
    'merge',
    'foreign',
    shard(1),
    'cut',
    'copy',
    'absent',
    '--out',
    'no.json',
  ]);
  expect(status).toBe(2);
  expect(stderr.trim().split(/\n */)).toEqual([
    'phaseup: nothing was merged:',
    expect.stringMatching(/^cut: is truncated: it has 500 of \d+ bytes$/),
    expect.stringMatching(/^absent: cannot be read/),
    `foreign: is foreign: its seed is 2, not 1 as in ${shard(1)}`,
    `shard 1/3 is repeated: ${shard(1)} and copy`,
    'shards 2/3, 3/3 are missing',
  ]);
  expect(['no.json', 'unused.db'].filter((name) => existsSync(at(name)))).toEqual([]);
});

test('slurm prints its script, and names a bad option', () => {
  const { stdout } = phaseup(['slurm', 'scenario.json', '--memory', '2G']);
  expect(stdout).toMatch(/^#!\/usr\/bin\/env bash\n.*^#SBATCH --mem=2G$/ms);
  expect(phaseup(['slurm', 'scenario.json', '--shards', 'many'])).toMatchObject({
    status: 2,
    stdout: '',
    stderr: 'phaseup: --shards: must be a whole number from 1 to 8192, not "many"\n',
  });
  expect(phaseup(['slurm', 'scenario.json', '--array-size', '0']).stderr).toMatch(
    /^phaseup: --array-size: must/,
  );
});
