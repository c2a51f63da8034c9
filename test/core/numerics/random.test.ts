import { expect, test } from 'vitest';
import { Workspace } from '#core/kernels/workspace.ts';
import { RandomStream } from '#core/numerics/random.ts';

const workspace = new Workspace();
const COUNT = 4_000_000;
const values = workspace.reals(COUNT);
new RandomStream(workspace, 1, 'noise').fillNormal(values.byteOffset, COUNT);

function expectAverage(samples, expected, variance) {
  const mean = samples.reduce((sum, value) => sum + value, 0) / samples.length;
  expect(Math.abs(mean - expected)).toBeLessThan(4 * Math.sqrt(variance / samples.length));
}

test('normal deviates have the right moments, and no correlation with their neighbours', () => {
  expectAverage(values, 0, 1);
  expectAverage(
    values.map((x) => x * x),
    1,
    2,
  );
  expectAverage(
    values.map((x) => x ** 4),
    3,
    96,
  );
  for (const lag of [1, 2])
    expectAverage(
      values.map((x, k) => x * values.at(k - lag)),
      0,
      1,
    );
  expectAverage(
    values.map((x, k) => (x * values.at(k - 1)) ** 2),
    1,
    12,
  );
});

test.each([
  [0.1, 0.460172163],
  [1, 0.158655254],
  [2, 0.022750132],
  [3, 1.349898e-3],
  [3.7, 1.077997e-4],
  [4.2, 1.334575e-5],
])('both tails beyond %d hold a share of %d', (edge, share) => {
  for (const sign of [1, -1])
    expectAverage(
      values.map((x) => Number(sign * x > edge)),
      share,
      share * (1 - share),
    );
});

test('the draws do not depend on their batching', () => {
  const random = new RandomStream(workspace, 1, 'noise');
  const batched = workspace.reals(3000);
  for (let at = 0, size = 1; at + size < 3000; at += size++) {
    if (size % 5) random.fillNormal(batched.byteOffset + 8 * at, size);
    else for (let k = 0; k < size; k++) batched[at + k] = random.normal();
  }
  expect([...batched.subarray(0, 2900)]).toEqual([...values.subarray(0, 2900)]);
});

test('seed, realization and purpose each give an unrelated stream', () => {
  const firstDraw = (seed, realization, purpose) => {
    const random = new RandomStream(workspace, seed, purpose);
    random.start(realization);
    return random.normal();
  };
  const keys = Array.from({ length: 5000 }, (_, k) => k);
  const base = keys.map((k) => firstDraw(1, k, 'noise'));
  for (const other of [
    (k) => firstDraw(2, k, 'noise'),
    (k) => firstDraw(1, k + 1, 'noise'),
    (k) => firstDraw(1, k, 'symbols'),
  ]) {
    expectAverage(
      keys.map((k) => (base[k] - other(k)) ** 2),
      2,
      8,
    );
  }
});

test.each([1, 2.5, 40, 1e6, 1e13])('gamma deviates of shape %d have that mean and variance', (shape) => {
  const random = new RandomStream(workspace, 1, 'scatter');
  const standardized = Array.from(
    { length: 100_000 },
    () => (random.gamma(shape) - shape) / Math.sqrt(shape),
  );
  expectAverage(standardized, 0, 1);
  expectAverage(
    standardized.map((z) => z * z),
    1,
    2 + 6 / shape,
  );
});
