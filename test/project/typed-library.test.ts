import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { atmosphereTheory, readLayout, strengthFromMeasurement } from '#core/index.ts';
import { fromRoot } from '../../scripts/root.js';

const PROGRAM = `
  import { atmosphereTheory, readLayout } from 'phaseup';
  const { antennas } = readLayout('name,east,north\\nA,0,0\\nB,2450,0');
  const scenario = { layout: { kind: 'positions', antennas }, atmosphere: { model: 'frozen-flow' } };
  console.log(JSON.stringify(atmosphereTheory(scenario, { distancesM: [2450], curves: true })));`;

test("a program reads a layout with the built library, and gets the paper's theory for it", () => {
  const output = execFileSync(process.execPath, ['--input-type=module', '-e', PROGRAM], {
    cwd: fromRoot(''),
  });
  const theory = JSON.parse(String(output));
  expect(theory.varianceRad2).toBeCloseTo(10.44283, 5);
  expect(theory.longestBaseline).toMatchObject({ lengthM: 2450, rmsDelayS: expect.closeTo(12.7e-12, 13) });
  expect(theory.uncorrectedLossDb).toBeCloseTo(
    10 * Math.log10((1 + Math.exp(-theory.structureRad2[0] / 2)) / 2),
    4,
  );
  expect(theory.curves.correlationMatrix.correlationRad2[0][1]).toBeCloseTo(theory.correlationRad2[0], 4);
});

test('a layout is read from text, bytes or named files, with options', () => {
  const text = 'name,east,north\nA,0,0\nB,2,0';
  for (const content of [text, new TextEncoder().encode(text), [{ name: 'a.csv', content: text }]])
    expect(readLayout(content, { unit: 'km' }).antennas[1]).toMatchObject({ name: 'B', eastM: 2000 });
});

test('the strength from a measurement is the one that would give it', () => {
  const layer = { heightM: 1500, outerScaleM: 3000 };
  const atmosphere = { model: 'frozen-flow', strength: 1e-7, ...layer };
  const { rmsDelayS } = atmosphereTheory({ atmosphere, source: { elevationDeg: 40 } }, { distancesM: [250] });
  const measurement = { delayPs: rmsDelayS[0] * 1e12, lengthM: 250, elevationDeg: 40 };
  expect(strengthFromMeasurement(measurement, layer) / 1e-7).toBeCloseTo(1, 9);
});

test.each([
  [() => readLayout(5), /as its text, or as its bytes/],
  [() => readLayout('0,0', { unit: 'yd' }), /^unit: /],
  [() => readLayout([]), /layout/],
  [() => atmosphereTheory({ atmosphere: { model: 'none' } }, { distancesM: [-1] }), /^distancesM\[0\]: /],
  [() => strengthFromMeasurement({ phaseDeg: 3, lengthM: 250, elevationDeg: 40 }), /^carrierHz: is needed/],
  [() => strengthFromMeasurement({ lengthM: 250 }), /either delayPs or phaseDeg/],
])('bad input is refused with its cause: %#', (call, cause) => {
  expect(call).toThrow(
    expect.objectContaining({ message: expect.stringMatching(cause), issues: expect.any(Array) }),
  );
});
