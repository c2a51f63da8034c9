import { readFileSync, rmSync } from 'node:fs';
import { expect, test } from 'vitest';
import { fromRoot } from '../../../scripts/root.js';
import { TLE } from '../../core/orbits/samples.ts';
import { cli } from '../../support/cli.ts';
import { scratch } from '../../support/scratch.ts';

const readJson = (path: string) => JSON.parse(readFileSync(path, 'utf8'));
const { scenario } = readJson(fromRoot('examples/passes/low-satellite.json'));
const SMALL = { ...scenario, layout: { ...scenario.layout, count: 3 }, realizations: 4 };
const VIEW = ['--site=35.3386,-116.8737,960', '--from', '2027-03-01', '--to', '2027-03-02', '--points', '3'];

test('runs a pass, which then resumes and goes to a cluster without its file', async () => {
  const { path, write } = scratch();
  const phaseup = (...args: string[]) => cli(path('library.db'), ...args);
  const target = write('sat.tle', TLE);
  const first = await phaseup(
    'pass',
    write('link.json', SMALL),
    target,
    ...VIEW,
    '--out',
    path('out.json'),
    '--study-file',
    path('pass.json'),
  );
  expect(first).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/Best single rate.*TESTSAT \(A\) from 35.33860° N/s),
  });
  const { rows, totals } = readJson(path('out.json'));
  const number = expect.any(Number);
  expect(rows).toMatchObject(
    Array(3).fill({
      utc: expect.stringMatching(/^2027-03-01T/),
      elevationDeg: number,
      lossDb: number,
      marginDb: number,
      bitRateBps: number,
    }),
  );
  expect(rows[1].marginDb).toBeGreaterThan(rows[0].marginDb);
  expect(totals).toMatchObject([{ isSimulated: true, adaptedVolumeBits: number }]);

  rmSync(target);
  const [run, again, slurm] = await Promise.all([
    phaseup('runs', 'scenario', rows[1].runId),
    phaseup('sweep', path('pass.json')),
    phaseup('slurm', path('pass.json')),
  ]);
  expect(JSON.parse(run.stdout)).toMatchObject({
    source: { elevationDeg: rows[1].elevationDeg },
    link: { rangeKm: rows[1].rangeKm },
  });
  expect(again).toMatchObject({
    stdout: first.stdout,
    stderr: expect.stringContaining('3 runs, 3 already in the library'),
  });
  expect(slurm).toMatchObject({ status: 0, stdout: expect.stringContaining(String(rows[2].azimuthDeg)) });
});

test('predicts without a run or a budget, and names the flag or the file that is at fault', async () => {
  const { path, write } = scratch();
  const bare = write('bare.json', { ...SMALL, link: undefined });
  const pass = (file: string, ...args: string[]) => cli(path('library.db'), 'pass', file, 'Moon', ...args);
  const [predicted, siteless, wrong] = await Promise.all([
    pass(bare, ...VIEW, '--predict', '--json'),
    pass(bare, '--from', '2027-03-01'),
    pass(write('wrong.json', { ...SMALL, seed: -1 }), ...VIEW),
  ]);
  expect(JSON.parse(predicted.stdout).rows[0]).toMatchObject({
    runId: null,
    marginDb: null,
    bitRateBps: null,
    predicted: { lossDb: expect.any(Number) },
  });
  expect(siteless).toMatchObject({ status: 2, stderr: expect.stringContaining('--site: is needed') });
  expect(wrong).toMatchObject({ status: 2, stderr: expect.stringContaining('wrong.json: seed: must be') });
});
