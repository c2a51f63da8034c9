// Real Slurm, in namespaces of its own: it can reach nothing else, and its processes end with the test.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, globSync, mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { fromRoot } from '../../scripts/root.js';
import { OLD_GLIBC } from '../support/old-glibc.ts';
import { run, scratchFolder, SMALL_SCENARIO, USER_ENV } from './commands.ts';

const PATIENCE = { timeout: 240_000, interval: 200 };
const PHASEUP = fromRoot('bin/phaseup.js');
const NAME = `it's "$(touch expanded)" \`touch expanded\`\n#SBATCH --hold \\ 100% é`;

const state = scratchFolder();
const env = { SLURM_CONF: join(state, 'slurm.conf'), PHASEUP_LIBRARY: join(state, 'library.db') };
let cluster;

beforeAll(async () => {
  const isolate = ['--net', '--uts', '--pid', '--fork', '--kill-child', '--mount-proc'];
  cluster = spawn('unshare', [...isolate, 'bash', fromRoot('test/system/slurm-cluster.sh'), state], {
    env: { ...USER_ENV, ...env },
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  const [first] = await Promise.race([once(cluster.stdout, 'data'), once(cluster, 'exit')]);
  expect(String(first)).toBe('ready\n');
});

afterAll(async () => {
  cluster.stdin.end();
  if (cluster.exitCode === null) await once(cluster, 'exit');
});

/** A user's folder on the cluster's login node. Neither there nor in a job can SQLite's addon load. */
function login(name: string) {
  const cwd = join(state, name);
  mkdirSync(cwd);
  const sh = (command: string[], more = {}) =>
    run(cwd, ['nsenter', `--target=${cluster.pid}`, '--net', '--uts', ...command], {
      ...env,
      ...OLD_GLIBC,
      ...more,
    });
  return {
    cwd,
    sh,
    find: (pattern: string) =>
      globSync(pattern, { cwd })
        .sort()
        .map((path) => join(cwd, path)),
    write: (file: string, value: unknown) => writeFileSync(join(cwd, file), JSON.stringify(value)),
    drained: () => vi.waitUntil(async () => (await sh(['squeue', '--noheader'])).stdout === '', PATIENCE),
  };
}

const text = (path: string) => readFileSync(path, 'utf8');

test('a killed task is named, and submitting again runs it alone, to the bits of a single run', async () => {
  const { cwd, sh, find, write, drained } = login("a user's $folder");
  write('scenario.json', { ...SMALL_SCENARIO, name: NAME });
  const options = ['--shards', '3', '--partition', 'short', '--time', '20', '--memory', '1G'];
  await sh([PHASEUP, 'slurm', 'scenario.json', ...options, '--out', 'study.sh']);

  // The second task stalls, so that it is sure to be running when it is killed.
  const stalling = join(cwd, 'stalling');
  const stall = `[ "$SLURM_ARRAY_TASK_ID" = 2 ] && echo "$SLURM_ARRAY_JOB_ID" >../stalled && sleep 600`;
  writeFileSync(stalling, `#!/bin/sh\n${stall}\nexec '${PHASEUP}' "$@"\n`, { mode: 0o755 });
  expect((await sh(['bash', 'study.sh'], { PHASEUP: stalling })).stderr).toContain('Submitted 3 of 3 tasks');
  await vi.waitUntil(() => find('*/shards/*/*.shard').length === 2 && find('stalled').length === 1, PATIENCE);
  const task = `${text(join(cwd, 'stalled')).trim()}_2`;
  const granted = await sh(['squeue', '--noheader', `--jobs=${task}`, '--format=%T %P %l %m']);
  expect(granted.stdout).toBe('RUNNING short 20:00 1G\n');
  expect((await sh(['bash', 'study.sh'])).stderr).toContain('Submitted 0 of 3 tasks');

  await sh(['scancel', '--signal=KILL', '--full', task]);
  await drained();
  expect(text(find('*/logs/merge-*')[0])).toContain('shard 2/3 is missing');
  expect(find('*/results/*')).toEqual([]);

  const survivors = find('*/shards/*/*.shard');
  const written = survivors.map((path) => statSync(path).mtimeMs);
  expect((await sh(['bash', 'study.sh'])).stderr).toContain('Submitted 1 of 3 tasks (2 done, 0 under way)');
  await drained();
  expect(survivors.map((path) => statSync(path).mtimeMs)).toEqual(written);
  expect(find('*/logs/task-*')).toHaveLength(4);

  await sh([PHASEUP, 'run', 'scenario.json', '--no-save', '--out', 'single.json']);
  const [result] = find('*/results/*.json');
  expect(text(result)).toBe(text(join(cwd, 'single.json')));
  expect(JSON.parse(text(result)).scenario.name).toBe(NAME);
  expect(find('**/expanded')).toEqual([]);
  expect(existsSync(env.PHASEUP_LIBRARY)).toBe(false);
  expect((await sh(['bash', 'study.sh'])).stderr).toContain('Nothing is missing');
});

test('a sweep waits in the queue without being doubled, and its runs serve the same sweep at home', async () => {
  const { cwd, sh, find, write, drained } = login('sweep');
  write('sweep.json', { scenario: SMALL_SCENARIO, vary: [{ parameter: 'layout.count', values: [3, 6] }] });
  const slurm = [PHASEUP, 'slurm', 'sweep.json', '--shards', '3', '--cpus', '2', '--out', 'study.sh'];
  // The cluster's MaxArraySize is 4.
  await sh(slurm);
  await expect(sh(['bash', 'study.sh'])).rejects.toThrow(/Invalid job array.*--array-size/s);
  await sh([...slurm, '--array-size', '4']);

  // The default partition is down.
  await sh(['bash', 'study.sh']);
  expect((await sh(['bash', 'study.sh'])).stderr).toContain('Submitted 0 of 6 tasks (0 done, 6 under way)');
  await sh(['scancel', '--user=root']);
  await drained();

  await sh(['scontrol', 'update', 'PartitionName=other', 'State=UP']);
  await sh(['sbatch', 'study.sh']);
  await drained();

  const home = (...args: string[]) => run(cwd, [PHASEUP, ...args, '--library', 'home.db']);
  for (const file of find('*/results/*.phaseup')) await home('runs', 'import', file);
  const reused = await home('sweep', 'sweep.json');
  expect(reused.stderr).toContain('2 runs, 2 already in the library');
  expect(reused.stdout).toBe(
    (await run(cwd, [PHASEUP, 'sweep', 'sweep.json', '--library', 'new.db'])).stdout,
  );
});
