import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, expect, test } from 'vitest';
import { theoryFigures } from '#renderer/views/atmosphere/tasks/theory.ts';
import { parseScenario } from '#core/planning/parse.ts';
import { simulate } from '#core/engine/simulate.ts';
import dishes from '../../core/atmosphere/dishes.json';
import { expectRelative, readNpy } from '../../core/atmosphere/support.ts';

const CLI = fileURLToPath(new URL('../../../dist/main/cli.js', import.meta.url));
const cwd = mkdtempSync(join(tmpdir(), 'phaseup-atmosphere-'));
afterAll(() => rmSync(cwd, { recursive: true }));

function phaseup(scenario, command, ...options) {
  writeFileSync(join(cwd, 'scenario.json'), JSON.stringify(scenario));
  return spawnSync(process.execPath, [CLI, command, 'scenario.json', ...options], { cwd, encoding: 'utf8' });
}

const paper = { atmosphere: { model: 'separable-ar' } };

test('atmosphere prints the structure function in any direction, and the bound', () => {
  const slant = { ...paper, source: { elevationDeg: 30 } };
  const across = JSON.parse(
    phaseup(slant, 'atmosphere', '--distances', '0,50', '--azimuth', '0', '--json').stdout,
  );
  expect(across).toMatchObject({
    varianceRad2: expect.closeTo(41.771331, 5),
    distanceM: [0, 50],
    structureRad2: [0, expect.closeTo(0.081368237, 8)],
    chebyshevBound: expect.any(Number),
  });
  expect(phaseup(slant, 'atmosphere', '--distances', '50').stdout).toMatch(/^50 +0\.032163 /m);
  const windy = { atmosphere: { model: 'frozen-flow', windSpeedMps: 50 }, signal: { sampleRateHz: 1e6 } };
  expectRelative(JSON.parse(phaseup(windy, 'atmosphere', '--json').stdout).chebyshevBound, 2.0446e-8, 5e-5);
});

test('atmosphere gives the figures and the curves of the Atmosphere view', () => {
  const theory = JSON.parse(phaseup(paper, 'atmosphere', '--curves', '--threshold', '2').stdout);
  expect(theory).toMatchObject({
    uncorrectedLossDb: expect.closeTo(-2.64, 2),
    coherenceTimeS: expect.closeTo(56.4, 1),
    longestBaseline: { lengthM: 2450, rmsDelayS: expect.closeTo(12.7e-12, 13) },
    thresholdDeg: 2,
  });
  const [spatial, structure, temporal, spectrum, matrix] = theoryFigures(parseScenario(paper));
  const { curves } = theory;
  expect(curves.spatialCorrelation.alongRad2).toEqual(spatial.series[0].y);
  expect(curves.structureFunction.alongRad2).toEqual(structure.series[0].y);
  expect(curves.temporalCorrelation.winds[2].correlationRad2).toEqual(temporal.series[2].y);
  expect(curves.spectra['separable-ar'].densityRad2PerHz).toEqual(spectrum.series[1].y);
  expect(curves.correlationMatrix.correlationRad2).toEqual(matrix.heatMap.values);
});

test('atmosphere says why a model of none gives zeros', () => {
  const { stdout, stderr } = phaseup(
    { atmosphere: { model: 'none' } },
    'atmosphere',
    '--distances',
    '50',
    '--json',
  );
  expect(JSON.parse(stdout)).toMatchObject({
    uncorrectedLossDb: 0,
    varianceRad2: 0,
    distanceM: [50],
    structureRad2: [0],
    chebyshevBound: 0,
  });
  expect(stderr).toContain('atmosphere.model is "none"');
});

test.each(['separable-ar', 'frozen-flow'])('phases writes what a %s run draws', (model) => {
  const scenario = {
    layout: { kind: 'line', count: 3, spacingM: 500 },
    atmosphere: { model },
    combiners: [{ kind: 'fixed' }],
    samples: 20_000,
    reportEvery: 10_000,
    realizations: 2,
  };
  expect(phaseup(scenario, 'phases', '--out', 'phases.npy').status).toBe(0);
  const { shape, values } = readNpy(readFileSync(join(cwd, 'phases.npy')));
  expect(shape).toEqual([2, 20_001, 3]);

  const gain = (realization) => {
    const phases = [...values.subarray(3 * (20_001 * realization + 20_000)).subarray(0, 3)];
    const sum = (part) => phases.reduce((total, phase) => total + part(phase), 0);
    return (sum(Math.cos) ** 2 + sum(Math.sin) ** 2) / 9;
  };
  const loss = simulate(scenario).combiners[0].combiningLossDb.mean[2];
  expect(loss).toBeCloseTo(10 * Math.log10((gain(0) + gain(1)) / 2), 6);
});

test('a CSV of phases holds the same numbers, and keeps names as text', () => {
  const antennas = [
    { name: '=1+1', eastM: 0, northM: 0 },
    { name: 'a,b', eastM: 9, northM: 0 },
  ];
  const scenario = { ...paper, layout: { kind: 'positions', antennas }, samples: 25 };
  for (const out of ['few.csv', 'few.npy'])
    phaseup(scenario, 'phases', '--out', out, '--every', '10', '--realizations', '2');
  const [heading, ...lines] = readFileSync(join(cwd, 'few.csv'), 'utf8').trimEnd().split('\n');
  const rows = lines.map((line) => line.split(',').map(Number));
  expect(heading).toBe(`realization,sample,timeS,'=1+1,"a,b"`);
  expect(rows.map((row) => row.slice(0, 3).join())).toEqual([
    '0,0,0',
    '0,10,0.1',
    '0,20,0.2',
    '1,0,0',
    '1,10,0.1',
    '1,20,0.2',
  ]);
  expect(rows.flatMap((row) => row.slice(3))).toEqual([
    ...readNpy(readFileSync(join(cwd, 'few.npy'))).values,
  ]);
});

test.each([
  [paper, ['atmosphere', '--distances', '1,,3'], /--distances.*from 0 to 1e12 m/],
  [paper, ['atmosphere', '--azimuth', 'north'], /--azimuth.*from -360 to 360°/],
  [paper, ['phases', '--out', 'refused.txt'], /--out: .* ends in .npy or .csv, not "refused.txt"/],
  [{ ...paper, samples: 1e10 }, ['phases', '--out', 'refused.npy'], /refused.npy: would take .* TB.*--every/],
])('bad input exits with 2 and writes nothing: %#', (scenario, words, message) => {
  const { status, stderr, stdout } = phaseup(scenario, ...words);
  expect({ status, stdout, stderr }).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(message),
  });
  expect(readdirSync(cwd).join()).not.toContain('refused');
});

test.skipIf(process.platform === 'win32')('Ctrl-C leaves no part of a file behind', async () => {
  const folder = mkdtempSync(join(cwd, 'interrupted-'));
  const child = spawn(process.execPath, [CLI, 'phases', '-', '--out', 'big.csv', '--realizations', '300'], {
    cwd: folder,
  });
  child.stdin.end(JSON.stringify(paper));
  await expect.poll(() => readdirSync(folder), { timeout: 60_000 }).toHaveLength(1);
  child.kill('SIGINT');
  expect(await once(child, 'close')).toEqual([130, null]);
  expect(readdirSync(folder)).toEqual([]);
});

test('atmosphere and run give each size of dish its own aperture loss', () => {
  const { source, atmosphere } = dishes.cases.apertures;
  const layout = { kind: 'positions', antennas: dishes.antennas };
  const scenario = { layout, source, atmosphere, samples: 10, realizations: 2 };
  expect(phaseup(scenario, 'atmosphere').stdout).toMatch(/^Aperture loss, 70 m dish +-0\.207 dB$/m);
  expect(phaseup(scenario, 'run', '--no-save').stdout).toContain(
    '-0.024 dB for 18 m, -0.067 dB for 34 m, -0.207 dB for 70 m dishes',
  );
});
