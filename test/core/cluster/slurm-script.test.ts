// The script under real bash, with stand-ins for sbatch and squeue. test/system runs it on real Slurm.
import { spawnSync } from 'node:child_process';
import { globSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, extname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { planSlurm } from '#core/cluster/slurm-plan.ts';
import { slug, slurmScript } from '#core/cluster/slurm-script.ts';
import { Simulation } from '#core/engine/simulation.ts';
import { parseScenario } from '#core/planning/parse.ts';
import { encodeShard } from '#main/cluster/shard-file.ts';
import { expandSweep } from '#core/study/expand.ts';
import { CLI } from '../../support/cli.ts';
import { scratch } from '../../support/scratch.ts';

const scenarioWith = (changes = {}) =>
  parseScenario({
    layout: { kind: 'line', count: 2 },
    atmosphere: { model: 'none' },
    samples: 2,
    ...changes,
  });

function loginNode() {
  const cwd = scratch().folder;
  mkdirSync(join(cwd, 'bin'));
  for (const [name, body] of Object.entries({
    sbatch: 'echo "$*"',
    squeue: 'echo "$QUEUED"',
    phaseup: 'echo "$*"',
  }))
    writeFileSync(join(cwd, 'bin', name), `#!/bin/sh\n${body}\n`, { mode: 0o755 });

  function bash(args: string[], env = {}, folder = '.') {
    const PATH = `${cwd}/bin:/usr/bin:/bin`;
    return spawnSync('bash', args, { cwd: join(cwd, folder), env: { PATH, ...env }, encoding: 'utf8' });
  }
  return {
    cwd,
    bash,
    find: (pattern: string) =>
      globSync(pattern, { cwd })
        .sort()
        .map((path) => join(cwd, path)),
    submit(scenarios, options, env = {}, study = { name: 'Study' }) {
      writeFileSync(join(cwd, 'study.sh'), slurmScript(planSlurm(scenarios, options), study));
      const { stdout, stderr, status } = bash(['study.sh'], env);
      return { arrays: stdout.match(/(?<=--array=)\S+/g), jobs: stdout.trim().split('\n'), stderr, status };
    },
  };
}

describe.skipIf(process.platform === 'win32')('the Slurm script', () => {
  test('asks for what was chosen, and submits an array and then its merge', () => {
    const { submit, find } = loginNode();
    const options = {
      shards: 3,
      partition: 'short',
      account: 'dsn',
      time: '1-00:00:00',
      memory: '4G',
      cpus: 8,
    };
    expect(submit([scenarioWith()], options).jobs).toEqual([
      expect.stringMatching(/--array=1,2,3 .* task /),
      expect.stringMatching(/--dependency=singleton .* merge /),
    ]);
    const job = readFileSync(find('*/plans/*/job.sh')[0], 'utf8');
    expect(job.match(/(?<=^#SBATCH --).*/gm).join(' ')).toBe(
      'partition=short account=dsn time=1-00:00:00 mem=4G nodes=1 ntasks=1 cpus-per-task=8',
    );
  });

  test("keeps users' text as text", () => {
    const { cwd, submit, find } = loginNode();
    const name = `'; touch x; '$(touch x)\`touch x\`"\n#SBATCH --hold\n#@data\n\\ $& ../../é 📡\0`;
    const layout = { kind: 'positions', antennas: [{ name: "'$(touch x)}", eastM: 0, northM: 0, upM: 0 }] };
    const scenarios = [
      scenarioWith({ name }),
      scenarioWith({ name, layout }),
      scenarioWith({ name, seed: 2 }),
    ];
    expect(submit(scenarios, {}, {}, { name, writtenBy: "/no/'$(touch x)" }).status).toBe(0);

    const written = find('*/scenarios/*.json').map((path) => JSON.parse(readFileSync(path, 'utf8')));
    expect(written).toHaveLength(3);
    expect(written.map((each) => parseScenario(each))).toEqual(expect.arrayContaining(scenarios));
    expect(find('**/x')).toEqual([]);
    expect(readdirSync(cwd)).toHaveLength(3);
    expect(readFileSync(join(cwd, 'study.sh'), 'utf8')).not.toMatch(/^#SBATCH --hold/m);
  });

  test('submits only what is neither whole nor under way, even after its options change', () => {
    const { submit, find } = loginNode();
    const scenario = scenarioWith({ realizations: 4 });
    submit([scenario], { shards: 4 });
    const [folder] = find('*/shards/*');
    const shard = encodeShard({ index: 1, count: 4, scenario }, new Simulation(scenario).run(0, 1));
    writeFileSync(join(folder, '1.shard'), shard);
    writeFileSync(join(folder, '2.shard'), shard.subarray(0, -1));

    const again = submit([scenario], { shards: 4, time: '90' }, { QUEUED: '(null) N/A\n0 3' });
    expect(again.arrays).toEqual(['2,4']);
    expect(again.stderr).toContain('Submitted 2 of 4 tasks (1 done, 1 under way)');
    expect(submit([{ ...scenario, seed: 2 }], { shards: 4 }).arrays).toEqual(['1,2,3,4']);
  });

  describe('after an upgrade', () => {
    const released = (name) =>
      readFileSync(join(import.meta.dirname, '../../fixtures/cluster', name), 'utf8');
    const { name, scenarios } = expandSweep(JSON.parse(released('sweep.json')));

    /** Submits the script that release 1.0.0 wrote for this sweep: two runs, of two shards each. */
    function begun() {
      const node = loginNode();
      writeFileSync(join(node.cwd, 'old.sh'), released('written-by-1.0.0.sh'));
      const [job] = node.bash(['old.sh']).stdout.split('\n');
      return { ...node, folder: basename(node.find('phaseup-*')[0]), plan: /plans\/\w+/.exec(job)[0] };
    }

    test('the released script still computes, merges and exports', () => {
      const { cwd, bash, find, folder, plan } = begun();
      const phaseup = join(cwd, 'real');
      writeFileSync(phaseup, `#!/bin/sh\nexec '${process.execPath}' '${CLI}' "$@"\n`, { mode: 0o755 });
      for (const SLURM_ARRAY_TASK_ID of '12')
        bash([`${plan}/job.sh`, 'task', phaseup, plan, '0'], { SLURM_ARRAY_TASK_ID }, folder);
      bash([`${plan}/job.sh`, 'merge', phaseup, plan], {}, folder);
      expect(find('*/results/*').map((path) => extname(path))).toEqual(['.json', '.phaseup']);
      expect(bash(['old.sh']).stdout).toContain('--array=3,4 ');
    });

    test.each([{ shards: 2 }, {}])(
      'a script written again with %j keeps the shards and the keys',
      (options) => {
        const { submit, find, folder, plan } = begun();
        const before = find('*/{scenarios,shards}/*');
        const shard = encodeShard({ index: 2, count: 2, scenario: scenarios[0] });
        writeFileSync(join(find('*/shards/*100-hz*')[0], '2.shard'), shard);
        expect(folder).not.toBe(`phaseup-${slug(name)}`);

        const { arrays, jobs } = submit(scenarios, options, { QUEUED: '0 4' }, { name });
        expect(arrays).toEqual(['1,3']);
        expect(jobs[0]).toContain(plan);
        expect(find('*/{scenarios,shards}/*')).toEqual(before);
        const changed = scenarios.map((scenario) => ({ ...scenario, seed: 2 }));
        expect(submit(changed, { shards: 2 }, {}, { name }).arrays).toEqual(['1,2,3,4']);
      },
    );
  });

  test('splits a large study into arrays that Slurm accepts, each task with its own shard', () => {
    const { submit, bash } = loginNode();
    const { arrays, jobs } = submit([scenarioWith({ name: 'a' }), scenarioWith({ name: 'b' })], {
      shards: 501,
    });
    expect(arrays.map((list) => list.split(',').length)).toEqual([1000, 2]);
    const task = bash(/plans\/.*/.exec(jobs[1])[0].split(' '), { SLURM_ARRAY_TASK_ID: '2' }, 'phaseup-study');
    expect(task.stdout).toMatch(/^run scenarios\/b-\w+\.json --shard 501\/501 /);
  });

  test('keeps every index below a chosen array size, and runs each shard once', () => {
    const { submit, bash } = loginNode();
    const { arrays, jobs } = submit([scenarioWith()], { shards: 7, arraySize: 3 });
    expect(arrays).toEqual(['0,1,2', '0,1,2', '0']);
    const shards = arrays.flatMap((list, k) =>
      list.split(',').map((SLURM_ARRAY_TASK_ID) => {
        const task = bash(/plans\/.*/.exec(jobs[k])[0].split(' '), { SLURM_ARRAY_TASK_ID }, 'phaseup-study');
        return /--shard (\d)/.exec(task.stdout)[1];
      }),
    );
    expect(shards.join('')).toBe('1234567');
  });

  test('knows the tasks that were queued under another array size', () => {
    const again = loginNode().submit([scenarioWith()], { shards: 5, arraySize: 2 }, { QUEUED: '0 2\n4 1' });
    expect(again.arrays).toEqual(['0', '0,1']);
    expect(again.stderr).toContain('Submitted 3 of 5 tasks (0 done, 2 under way)');
  });

  test('points to the array size when Slurm refuses an array', () => {
    const { cwd, submit } = loginNode();
    writeFileSync(join(cwd, 'bin', 'sbatch'), '#!/bin/sh\nexit 1\n');
    expect(submit([scenarioWith()], {})).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('--array-size'),
    });
  });

  test('says so, and submits nothing, when phaseup cannot be found', () => {
    const outcome = loginNode().submit([scenarioWith()], {}, { PHASEUP: '/nowhere/phaseup' });
    expect(outcome).toMatchObject({
      status: 2,
      arrays: null,
      stderr: expect.stringContaining('was not found'),
    });
  });
});
