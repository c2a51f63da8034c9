import { mkdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { loadScenario } from '#main/cli/input/scenario-input.ts';
import { cli } from '../../support/cli.ts';
import { scratch } from '../../support/scratch.ts';

const RELATIVE = 'name,number,x,y,z\nA,0,0,0,0\nB,1,0,30,40\nC,2,0,0,500\n';

test('layout names the flag that it needs, then reports and converts', async () => {
  const { path, write } = scratch();
  const layout = (...args) => cli(path('library.db'), 'layout', ...args);
  const input = write('pads.dat', RELATIVE);
  expect(await layout(input)).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(`${input}: --site is needed`),
  });

  const { stdout } = await layout(
    input,
    '--site',
    '-0:00:00,0,5',
    '--stations',
    'a,b',
    '--out',
    path('out.cfg'),
    '--json',
  );
  const report = JSON.parse(stdout);
  expect(report).toMatchObject({
    count: 2,
    shortestBaselineM: 50,
    longestBaselineM: 50,
    site: { heightM: 5 },
    warnings: [],
  });
  expect(report.antennas[1]).toEqual({ name: 'B', eastM: 30, northM: 40, upM: 0 });
  expect(JSON.parse((await layout(path('out.cfg'), '--json')).stdout).antennas).toEqual(report.antennas);
});

test('layout reads an OSKAR folder, and refuses bad flags and its own input as output', async () => {
  const { path, write } = scratch();
  const layout = (...args) => cli(path('library.db'), 'layout', ...args);
  mkdirSync(path('model.tm'));
  write('model.tm/position.txt', '21.5 -30.5');
  write('model.tm/layout.txt', '0 0\n3 4\n');
  expect((await layout(path('model.tm'))).stdout).toMatch(/30.50000° S, 21.50000° E[^]*5 m to 5 m/);
  expect(await layout(path('model.tm'), '--frame', 'polar')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('--frame: must be one of enu'),
  });

  const input = write('pads.csv', 'east,north\n1,2\n');
  expect((await layout(input, '--out', input)).status).toBe(2);
  expect(readFileSync(input, 'utf8')).toBe('east,north\n1,2\n');
});

test("a scenario's file layout is found beside the scenario, and takes options", async () => {
  const { write } = scratch();
  write('pads.csv', RELATIVE);
  const load = (more) =>
    loadScenario(
      write('s.json', { atmosphere: { model: 'none' }, layout: { kind: 'file', path: 'pads.csv', ...more } }),
    );
  const site = { latitudeDeg: 0, longitudeDeg: 0 };
  expect((await load({ site, stations: ['B'] })).layout).toEqual({
    kind: 'positions',
    name: 'pads',
    site: { ...site, heightM: 0 },
    antennas: [{ name: 'B', eastM: 30, northM: 40, upM: 0 }],
  });
  await expect(load({})).rejects.toThrow('pads.csv: layout.site is needed');
  await expect(load({ fram: 'enu' })).rejects.toThrow('did you mean "frame"');
  await expect(load({ path: 'none.csv' })).rejects.toThrow('none.csv: cannot be read');
});
