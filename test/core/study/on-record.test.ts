import { expect, test } from 'vitest';
import { expandSweep } from '#core/study/expand.ts';
import { runStudy } from '#core/study/run-study.ts';
import { nightCsv, recordOf, replaying } from '../../support/records.ts';

test('a search on a steady drift finds the window that theory gives', () => {
  // Two antennas, matched weights, each window's weights held for the next. The loss is 1/(2 K snr) to noise, and
  // a quarter of the mean square phase error, which for a drift of w a sample is (13/12) (w K)².
  const [snr, drift] = [1, 1e-3];
  const record = recordOf(`t,a_rad,b_rad\n0,0,0\n1000,0,${1000 * 10 * drift}`);
  const scenario = replaying(record, {
    layout: { kind: 'line', count: 2 },
    signal: { sampleRateHz: 10, snrDb: 0 },
    combiners: [{ kind: 'matched' }],
  });
  const bestIntegration = { fromS: 3, toS: 30, realizations: 48 };
  const [{ best, fixed }] = runStudy({ scenario, bestIntegration } as never).rows as never[] as {
    best;
    fixed;
  }[];
  const windowS = Math.cbrt(12 / (13 * snr * drift ** 2)) / 10;
  expect(best.lowS).toBeLessThan(windowS);
  expect(best.highS).toBeGreaterThan(windowS);
  expect(best.highS / best.lowS).toBeLessThan(1.5);
  expect(fixed).toBeNull();
});

const search = (bestIntegration, combiner = { kind: 'matched' }) => {
  const atmosphere = { model: 'recorded', record: recordOf(nightCsv(101, 1)), recordStartS: 20 };
  const scenario = replaying(undefined, {
    atmosphere,
    signal: { sampleRateHz: 100, snrDb: -20 },
    combiners: [combiner],
  });
  return expandSweep({ scenario, bestIntegration });
};

test.each([{}, { toS: 500 }, { fromS: 1 }])(
  'every window of %j runs over the same stretch, and fits it',
  (range) => {
    const { scenarios, runs, sweep } = search(range);
    expect(new Set(scenarios.map(({ samples }) => samples))).toEqual(new Set([8000]));
    expect(runs.at(-1)).toMatchObject({ candidate: { windowS: expect.closeTo(5, 1) } });
    expect(sweep.scenario.atmosphere.record.data).toBeUndefined();
    expect(new Set(scenarios.map(({ atmosphere }) => atmosphere.record)).size).toBe(1);
  },
);

test('a search that the record cannot hold is refused', () => {
  expect(() => search({ fromS: 10 })).toThrow(/80 s are too short to judge a window of over 5 s/);
  expect(() => search({ updateEvery: '5 s' }, { kind: 'sumple' })).toThrow(
    /too short for this combiner to settle/,
  );
});

test('a sweep names the point that outlasts the record', () => {
  const vary = [{ parameter: 'atmosphere.recordStartS', values: [0, 90] }];
  expect(() => expandSweep({ scenario: replaying(), vary })).toThrow(
    /90 s: samples: would outlast the record/,
  );
});
