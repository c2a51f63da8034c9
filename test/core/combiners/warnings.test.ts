import { expect, test } from 'vitest';
import { messagesOf } from '#core/base/warning.ts';
import { largestStableStep } from '#core/combiners/lms.ts';
import { parseScenario, simulate } from '#core/index.ts';
import { scenarioWarnings } from '#core/planning/warnings.ts';
import { line, STILL } from '../../support/results.ts';

const base = { layout: line(12), atmosphere: STILL, samples: 2000, reportEvery: 100, realizations: 16 };
const warningsOf = (changes) => messagesOf(scenarioWarnings(parseScenario({ ...base, ...changes })));

test.each([-5, 15])(
  'at %i dB, plain LMS converges just below the stated step and diverges above it',
  (snrDb) => {
    const limit = largestStableStep(parseScenario({ ...base, signal: { snrDb } }));
    const combiners = [0.85, 1.25].map((share) => ({ kind: 'lms', normalized: false, step: share * limit }));
    const {
      combiners: [below, above],
      warnings,
    } = simulate({ ...base, signal: { snrDb }, combiners });
    expect(below.misalignment.p50.at(-1)).toBeLessThan(20);
    expect(above.misalignment.p50.at(-1)).toBeGreaterThan(1e6);
    expect(warnings).toEqual([expect.stringContaining(`0 < step < ${Number(limit.toPrecision(3))}`)]);
  },
);

test.each([true, false])(
  'a wildly diverging step (normalized: %s) still gives whole, finite curves',
  (normalized) => {
    const {
      combiners: [lms],
      warnings,
    } = simulate({ ...base, combiners: [{ kind: 'lms', step: 1000, normalized }] });
    expect(warnings[0]).toMatch(/diverges with step 1,000\. The stable range is 0 < step < /);
    for (const curves of [lms.mse, lms.misalignment, lms.combiningLossDb]) {
      for (const curve of Object.values(curves)) expect(curve.slice(1).every(Number.isFinite)).toBe(true);
    }
  },
);

test('SUMPLE warns of two or three antennas and of a dominant dish, and not otherwise', () => {
  const combiners = [{ kind: 'sumple', updateEvery: 50 }];
  const antennas = [70, 12, 12, 12].map((diameterM, k) => ({ eastM: 200 * k, northM: 0, diameterM }));
  expect(warningsOf({ combiners, layout: line(2) })[0]).toMatch(/cannot converge with two antennas/);
  expect(warningsOf({ combiners, layout: { kind: 'positions', antennas } })[0]).toMatch(
    /one dish collects 92%/,
  );
  expect(warningsOf({ combiners, layout: line(3) })[0]).toMatch(/swing between two wrong states/);
  expect(warningsOf({ combiners })).toEqual([]);
});

test('a combiner that never updates says so', () => {
  expect(warningsOf({ combiners: [{ kind: 'matched', updateEvery: 2001 }] })[0]).toMatch(
    /due at sample 2,001/,
  );
  expect(warningsOf({ combiners: [{ kind: 'smi', startSample: 2000 }] })[0]).toMatch(/due at sample 2,001/);
  expect(warningsOf({ combiners: [{ kind: 'smi', startSample: 2000, initialBlock: 1 }] })).toEqual([]);
});
