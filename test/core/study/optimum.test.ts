import { expect, test } from 'vitest';
import { Workspace } from '#core/kernels/workspace.ts';
import { RandomStream } from '#core/numerics/random.ts';
import { findOptimum } from '#core/study/search/optimum.ts';

/** Not of the form that is fitted: the noise has a second-order term, and the drift levels off. */
const lossAt = (time: number) =>
  -10 * Math.log10((1 + 0.02 / time + 1e-3 / time ** 2) * (1 + 1 / (1 + 200 / time ** (5 / 3))));

const dense = Array.from({ length: 8001 }, (_, k) => 10 ** (k / 2000 - 2));
const truth = dense.reduce((best, time) => (lossAt(time) > lossAt(best) ? time : best));
const near = dense.filter((time) => lossAt(time) >= lossAt(truth) - 0.1);

function trials(first: number, count: number, perDecade = 4, share = 0, draw = () => 0) {
  return Array.from({ length: count }, (_, k) => {
    const windowS = first * 10 ** (k / perDecade);
    return { windowS, lossDb: lossAt(windowS) * (1 + share * draw()), stderrDb: -share * lossAt(windowS) };
  });
}

test.each([
  [0.1, 4],
  [0.13, 4],
  [0.1, 3],
  [0.15, 3],
])('finds an optimum between windows from %d s, %d a decade', (first, perDecade) => {
  const best = findOptimum(trials(first, 2 * perDecade + 1, perDecade));
  expect(best.edge).toBeNull();
  expect(best.lowS).toBeLessThan(truth);
  expect(best.highS).toBeGreaterThan(truth);
  expect(best.highS / best.lowS).toBeLessThan(1.2);
  expect(best.lossDb / lossAt(truth)).toBeCloseTo(1, 1);
  expect(best.nearFromS / near[0]).toBeCloseTo(1, 1);
  expect(best.nearToS / near.at(-1)).toBeCloseTo(1, 1);
});

test('the 95% interval holds the truth about that often', () => {
  const random = new RandomStream(new Workspace(), 1, 'noise');
  const searches = Array.from({ length: 100 }, () =>
    findOptimum(trials(0.1, 9, 4, 0.1, () => random.normal())),
  );
  const inside = searches.filter(({ lowS, highS }) => lowS < truth && truth < highS).length;
  // Three standard deviations of the count, below 95.
  expect(inside).toBeGreaterThanOrEqual(88);
  const spread = Math.sqrt(
    searches.reduce((sum, { windowS }) => sum + Math.log(windowS / truth) ** 2, 0) / 100,
  );
  const width = searches.reduce((sum, { lowS, highS }) => sum + Math.log(highS / lowS), 0) / 100;
  expect(width / (2 * 1.96 * spread)).toBeGreaterThan(0.75);
  expect(width / (2 * 1.96 * spread)).toBeLessThan(1.5);
});

test('an optimum beyond the range is reported as its edge', () => {
  const short = trials(0.01, 5);
  expect(findOptimum(short)).toMatchObject({ edge: 'longest', windowS: short[4].windowS, nearToS: null });
  expect(findOptimum(trials(10, 5))).toMatchObject({
    edge: 'shortest',
    windowS: 10,
    lowS: 10,
    openBelow: true,
    openAbove: false,
    nearFromS: null,
  });
});

test('three windows are enough, and no loss at all is no fault', () => {
  expect(findOptimum(trials(0.5, 3, 3)).windowS / truth).toBeCloseTo(1, 1);
  const lossless = findOptimum([1, 2, 4].map((windowS) => ({ windowS, lossDb: 0, stderrDb: 0 })));
  expect(lossless).toMatchObject({ edge: 'longest', nearFromS: null, nearToS: null });
  expect(lossless.lossDb).toBeCloseTo(0, 9);
});

test('with the power of the drift known, three trials find an optimum near either end', () => {
  for (const bestS of [0.6, 1.7]) {
    const trials = [0.5, 1, 2].map((windowS) => {
      const odds = 0.01 * (bestS / windowS + windowS / bestS);
      return { windowS, lossDb: -10 * Math.log10(1 + odds), stderrDb: 1e-4 };
    });
    expect(findOptimum(trials, 1)).toMatchObject({ windowS: expect.closeTo(bestS, 6), edge: null });
    expect(findOptimum(trials).edge).not.toBeNull();
  }
});
