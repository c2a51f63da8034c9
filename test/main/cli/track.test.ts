import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { horizons, TLE, tleLines } from '../../core/orbits/samples.ts';
import { cli } from '../../support/cli.ts';
import { scratch } from '../../support/scratch.ts';

const SITE = '--site=35.3386,-116.8737,960';

function setUp() {
  const { path, write } = scratch();
  return { path, write, track: (...args: string[]) => cli(path('library.db'), 'track', ...args) };
}

test('gives the passes and rows of a planet as JSON, and echoes the site', async () => {
  const { status, stdout, stderr } = await setUp().track(
    'mars',
    SITE,
    '--from',
    '2027-02-19',
    '--step',
    '1 h',
    '--json',
  );
  expect([status, stderr]).toEqual([0, 'Mars from 35.33860° N, 116.87370° W, 960 m\n']);
  const { passes, rows } = JSON.parse(stdout);
  expect(passes).toMatchObject([{ riseUtc: expect.stringMatching(/^2027-02-19T02:17:0\dZ$/) }]);
  expect(rows.map(({ utc }) => Number(utc.slice(11, 13)))).toEqual([3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14]);
});

test("takes a table's own site and span, and writes CSV", async () => {
  const { path, write, track } = setUp();
  const { stdout } = await track(write('probe.txt', horizons()), '--out', path('probe.csv'));
  expect(stdout).toMatch(
    /^Probe from 35.33860° N, 116.87370° W.*2027-03-01 04:00:00 +2027-03-01 05:10:00 +1 h 10 min +31.00°/s,
  );
  expect(readFileSync(path('probe.csv'), 'utf8').trim().split('\n')).toHaveLength(72);
});

test('names the flag that is wanting', async () => {
  const { write, track } = setUp();
  const two = write('two.tle', TLE + tleLines('90002').join('\n'));
  const answers = await Promise.all([
    track(two, SITE, '--from', '2027-03-01'),
    track(two, '--name', '90002', '--from', '2027-03-01'),
    track('Marz', SITE, '--from', '2027-03-01'),
  ]);
  expect(answers).toMatchObject([
    { status: 2, stderr: expect.stringContaining('--name: is needed, since the file holds 2 objects') },
    { status: 2, stderr: expect.stringContaining('--site: is needed') },
    { status: 2, stderr: expect.stringContaining('neither a file nor one of Moon, Mercury') },
  ]);
});
