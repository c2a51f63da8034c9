import { expect, test } from 'vitest';
import { buildResult } from '#core/engine/build-result.ts';
import { Simulation } from '#core/engine/simulation.ts';
import { parseScenario, simulate } from '#core/index.ts';
import { decodeSums, encodeSums } from '#core/metrics/sums-format.ts';
import { coveredRanges, mergeSums, missingRanges } from '#core/metrics/partial-sums.ts';
import { line } from '../../support/results.ts';

const combiners = ['smi', 'matched', 'sumple', 'simple', 'eigen'].map((kind) => ({
  kind,
  updateEvery: 3,
  window: 12,
}));
const base = {
  layout: line(5),
  atmosphere: { model: 'frozen-flow' },
  signal: { modulation: 'qpsk' },
  combiners,
  samples: 40,
  realizations: 77,
};

test.each([
  ['sample', 'frozen-flow'],
  ['sample', 'separable-ar'],
  ['block', 'frozen-flow'],
  ['block', 'separable-ar'],
])('the %s engine in %s gives the same bits however the work is divided and ordered', (engine, model) => {
  const scenario = parseScenario({ ...base, engine, atmosphere: { model } });
  const whole = new Simulation(scenario).run(0, 77);
  const workers = [new Simulation(scenario), new Simulation(scenario)];
  const ranges = [
    [40, 23],
    [1, 6],
    [63, 14],
    [0, 1],
    [18, 22],
    [7, 11],
  ];
  const parts = ranges.map(([first, count], k) => decodeSums(encodeSums(workers[k % 2].run(first, count))));
  const merged = parts.reduce(mergeSums);
  expect(Buffer.from(encodeSums(merged)).equals(encodeSums(whole))).toBe(true);
  expect(buildResult(scenario, merged)).toEqual(buildResult(scenario, whole));
});

test('sums know their realizations, and refuse one twice', () => {
  const simulation = new Simulation(parseScenario(base));
  const sums = mergeSums(simulation.run(20, 9), simulation.run(3, 10));
  expect(coveredRanges(sums)).toEqual([
    [3, 13],
    [20, 29],
  ]);
  expect(missingRanges(sums, 40)).toEqual([
    [0, 3],
    [13, 20],
    [29, 40],
  ]);
  expect(missingRanges(undefined, 5)).toEqual([[0, 5]]);
  expect(() => mergeSums(sums, simulation.run(28, 2))).toThrow('Realization 28 is in both');
});

test('damaged sums are refused with the cause', () => {
  const bytes = encodeSums(new Simulation(parseScenario(base)).run(0, 2));
  expect(() => decodeSums(bytes.subarray(0, -1))).toThrow('cut short');
  expect(() => decodeSums(Uint8Array.from([...bytes, 0]))).toThrow('followed by other data');
  expect(() => decodeSums(bytes.with(0, 9))).toThrow('format 9');
});

test("a combiner's curves do not depend on its neighbours, but do on the seed", () => {
  const alone = (seed) => simulate({ ...base, combiners: [combiners[2]], seed }).combiners[0];
  expect(simulate(base).combiners[2]).toEqual(alone(1));
  expect(alone(2)).not.toEqual(alone(1));
});

test('two runs with one seed share their noise', () => {
  const [calm, still] = [{ model: 'separable-ar', strength: 1e-13 }, { model: 'none' }].map(
    (atmosphere) => simulate({ ...base, atmosphere }).combiners[0].steadyState,
  );
  expect(Math.abs(calm.lossDb - still.lossDb)).toBeLessThan(1e-3 * still.stderrDb);
});
