import { existsSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { timeToAcquire } from '#core/analysis/acquisition.ts';
import { simulate } from '#core/index.ts';
import { expandSweep } from '#core/study/expand.ts';
import { selectRuns } from '#main/library/runs.ts';
import { listStudies } from '#main/library/studies.ts';
import { cli, startCli } from '../../support/cli.ts';
import { lasting, openLibrary, store, until } from '../../support/runs.ts';
import { scratch } from '../../support/scratch.ts';

const SCENARIO = {
  layout: { kind: 'line', count: 3 },
  atmosphere: { model: 'separable-ar', arOrder: 4 },
  combiners: [{ kind: 'matched', label: '=1+1' }],
  samples: 100,
  realizations: 16,
};

const readJson = (path: string) => JSON.parse(readFileSync(path, 'utf8'));

test('flags sweep a scenario file: cost first, then the numbers of plain runs, grouped', async () => {
  const { path, write } = scratch();
  const flags = ['--vary', 'signal.snrDb=-10:0:3', '--vary', 'atmosphere.model=none,separable-ar'];
  const command = ['sweep', write('s.json', SCENARIO), ...flags];
  const library = openLibrary(path('db'));

  const dry = await cli(path('db'), ...command, '--dry-run');
  expect(dry.stdout).toMatch(
    /^SNR × Atmosphere sweep: 6 points, 6 runs, 0 already in the library\. About \d+ s and \d+ MB/,
  );
  expect(selectRuns(library, 'true')).toEqual([]);

  const first = await cli(path('db'), ...command, '--out', path('out.json'));
  expect(first).toMatchObject({ status: 0, stderr: expect.stringContaining('6 runs') });
  expect(first.stdout.trim().split('\n')).toHaveLength(7);
  const plain = simulate(SCENARIO);
  expect(readJson(path('out.json')).rows[3]).toMatchObject({
    at: [1, 1],
    ...plain.combiners[0].steadyState,
    acquireS: timeToAcquire(plain, 0).timeS,
  });
  expect(selectRuns(library, 'true').map(({ group }) => group)).toEqual(
    Array(6).fill('SNR × Atmosphere sweep'),
  );

  const again = await cli(path('db'), ...command, '--out', path('out.csv'));
  expect(again).toMatchObject({ stdout: first.stdout, stderr: expect.stringContaining('6 already') });
  expect([selectRuns(library, 'true').length, listStudies(library).length]).toEqual([6, 1]);
  const lines = readFileSync(path('out.csv'), 'utf8').split('\n');
  expect(lines[0]).toMatch(/^signal\.snrDb,atmosphere\.model,combiner,lossDb,stderrDb,/);
  expect(lines[4]).toContain(`-5,separable-ar,'=1+1,${plain.combiners[0].steadyState.lossDb},`);
});

test('a search reuses runs that were computed elsewhere, and reads layouts beside its file', async () => {
  const { path, write } = scratch();
  const antennas = [0, 80, 300].map((eastM, k) => ({ name: `D${k}`, eastM, northM: 0 }));
  write('site.csv', `name,east,north\n${antennas.map((each) => Object.values(each).join()).join('\n')}\n`);
  const sweep = {
    scenario: { ...SCENARIO, atmosphere: { model: 'none' } },
    bestIntegration: { fromS: 0.1, toS: 1 },
  };
  const library = openLibrary(path('db'));
  const ids = expandSweep(sweep).scenarios.map((scenario) => store(library, { ...scenario, name: 'merged' }));

  const { stdout, stderr } = await cli(
    path('db'),
    'sweep',
    write('sweep.json', sweep),
    '--out',
    path('out.json'),
  );
  expect(stderr).toContain('5 runs, 5 already in the library.');
  expect(readJson(path('out.json')).rows[0].windows.map(({ runId }) => runId)).toEqual(ids);
  expect(selectRuns(library, 'group_name IS NOT NULL')).toEqual([]);
  expect(stdout).toContain('The weights are updated once a window.');
  expect(stdout).toContain('The optimum is at the edge of the range');

  const vary = [{ parameter: 'layout', values: [{ kind: 'file', path: 'site.csv' }, SCENARIO.layout] }];
  const withFile = await cli(path('db'), 'sweep', write('files.json', { ...sweep, vary }), '--dry-run');
  expect(withFile.stdout).toContain('2 points, 10 runs, 5 already');
});

test('after Ctrl-C the same command goes on with the same runs', async () => {
  const { path, write } = scratch();
  const scenario = lasting(1);
  const vary = [{ parameter: 'realizations', values: [2, scenario.realizations] }];
  const command = [
    'sweep',
    write('sweep.json', { scenario, vary }),
    '--workers',
    '1',
    '--out',
    path('out.json'),
  ];
  const library = openLibrary(path('db'));
  const { child, ended } = startCli(path('db'), command);
  await until(() => selectRuns(library, "status = 'done'").length > 0);
  child.kill('SIGINT');
  expect(await ended).toMatchObject({
    status: 130,
    stdout: '',
    stderr: expect.stringContaining('Stopped with 1 of 2 runs done'),
  });
  expect(existsSync(path('out.json'))).toBe(false);

  expect((await cli(path('db'), ...command)).status).toBe(0);
  expect(selectRuns(library, 'true').map(({ status }) => status)).toEqual(['done', 'done']);
  expect(readJson(path('out.json')).rows.map(({ realizations }) => realizations)).toEqual(vary[0].values);
});

test.each([
  [[], 's.json: is not a sweep file; to sweep a scenario, add --vary'],
  [['--vary', 'seed'], 'Write it as signal.snrDb=-10,-5,0'],
  [
    ['--vary', 'layout.count=2,0'],
    'phaseup: --vary layout.count: must be a whole number from 1 to 8192, not 0',
  ],
  [['--combiner', '9'], 'phaseup: --combiner: '],
  [['--windows', '5:1'], 'the shortest and the longest window in seconds'],
])('bad input %j exits with 2 and stores nothing', async (flags, message) => {
  const { path, write } = scratch();
  const outcome = await cli(path('db'), 'sweep', write('s.json', SCENARIO), ...flags);
  expect(outcome).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(message) });
  expect(existsSync(path('db'))).toBe(false);
});
