import { describe, expect, test } from 'vitest';
import { drawer, withRate } from '#core/atmosphere/probe.ts';
import { fitRecord, parseScenario, parseSite } from '#core/index.ts';
import { Workspace } from '#core/kernels/workspace.ts';
import { range } from '#core/numerics/grids.ts';
import {
  altered,
  coverage,
  LINE,
  PAIR,
  recordDrawer,
  siteScenario,
  TRIANGLE,
} from '../../../support/drawn-records.ts';

const TRUTH = { strength: 1.5e-7, windSpeedMps: 7, windFromDeg: 235 };
const UNEVEN = [...PAIR, [20, 50]];
const AVERAGED = { averagingS: 3 };
const KNOWN_WIND = { ...AVERAGED, holdWindSpeed: true, holdWindFrom: true };

const drawn = (places, rows, more = {}) =>
  recordDrawer(siteScenario(places, TRUTH), { rows, intervalS: 3, noiseDeg: 0.7, ...more })(0);
const record = drawn(UNEVEN, 400);
const single = drawn(PAIR, 400);
const known = (some, options = {}, places = UNEVEN) =>
  fitRecord(some, siteScenario(places, TRUTH), { ...KNOWN_WIND, ...options });
const said = (fit) => [...fit.warnings, ...fit.assumptions].join('\n');

/** Within twice the 95% interval's arms, which is about four standard errors. */
function expectNear(fit, key, truth = TRUTH[key]) {
  const { low, high } = fit.estimates[key];
  expect(truth).toBeGreaterThan(fit[key] * (low / fit[key]) ** 2);
  expect(truth).toBeLessThan(fit[key] * (high / fit[key]) ** 2);
}

test("the weather comes back from the engine's own phases, with the wind's sign", () => {
  const places = [...TRIANGLE, [-120, 90], [40, 40]];
  const values = drawer(new Workspace(), withRate(siteScenario(places, TRUTH), 2), 4000)(0);
  const timesS = Float64Array.from(range(4000), (row) => row / 2);
  const columns = range(5).map((k) => `A${k + 1}`);
  const fit = fitRecord({ name: 'Run', quantity: 'phase', columns, timesS, values }, siteScenario(places), {
    averagingS: 0,
  });
  for (const key of Object.keys(TRUTH)) {
    expectNear(fit, key);
    expect(fit.estimates[key].high / fit.estimates[key].low).toBeLessThan(1.3);
  }
  // The few fine waves misfit, so the 2,000 s are taken in 110 long steps.
  expect([fit.otherWinds, fit.stepS, fit.curves.length]).toEqual([[], 18, 10]);
  expect(fit.quality.verdict).not.toBe('poor');
});

test("a run's few fine waves do not turn the wind round", () => {
  const draw = drawer(new Workspace(), withRate(siteScenario(TRIANGLE, TRUTH), 1), 3600);
  const run = { ...record, timesS: Float64Array.from(range(3600)), values: draw(0) };
  const fit = fitRecord(run, siteScenario(TRIANGLE));
  for (const key of Object.keys(TRUTH)) {
    expect(fit.estimates[key].status).toBe('fitted');
    expectNear(fit, key);
  }
  expect(fit.quality.verdict).toBe('good');
  expect(said(fit)).toContain('The figures and the verdict are for steps of');
  expect(fit.blocks).toHaveLength(6);
});

describe('what a record holds besides turbulence', () => {
  test('a trend changes nothing, in the whole record or in each block', () => {
    const drifting = altered(record, (value, row, column) => value + column * (5 + 0.3 * row));
    expect(known(drifting).strength / known(record).strength).toBeCloseTo(1, 6);
    expect(known(drifting, { trend: 'mean' }).quality.verdict).toBe('poor');

    const options = { trend: 'quadratic', trendBlockS: '5 min' };
    const bent = altered(
      record,
      (value, row, column) => value + column * Math.floor(row / 100) * (row / 50) ** 2,
    );
    const [found, plain] = [bent, record].map((each) => known(each, options));
    expect(found.strength / plain.strength).toBeCloseTo(1, 6);
    expect(found.curves[0].measuredRad2.at(-1) / plain.curves[0].measuredRad2.at(-1)).toBeCloseTo(1, 6);
  });

  test('a slip across a gap changes nothing, and a missing row is an empty one', () => {
    const isLost = (row) => (row >= 200 && row < 204) || row % 37 === 5;
    const gappy = altered(record, (value, row) => (isLost(row) ? NaN : value));
    const slipped = altered(gappy, (value, row, column) => value + (row > 200 ? 2 * Math.PI * column : 0));
    const timesS = record.timesS.filter((_, row) => !isLost(row));
    const fit = known(gappy);
    for (const same of [slipped, { ...gappy, timesS, values: gappy.values.filter(Number.isFinite) }])
      expect(known(same).strength / fit.strength).toBeCloseTo(1, 6);
    expectNear(fit, 'strength');
    expect(said(fit)).toContain('2 stretches');
    const broken = altered(single, (value, row) => (Math.sin(row * row) > 0.95 ? NaN : value));
    expect(said(fitRecord(broken, siteScenario(PAIR), AVERAGED))).toContain('Frequent gaps');
  });

  test('noise is told from turbulence', () => {
    const fit = known(drawn(UNEVEN, 400, { noiseDeg: 5 }));
    expectNear(fit, 'strength');
    // The rms of 800 differences has a standard error of 2.5%, and about twice that beside turbulence.
    expect(Math.abs(fit.noiseDeg / 5 - 1)).toBeLessThan(0.2);
  });

  test('averaged rows and instants are told apart, and give the same strength', () => {
    for (const averagingS of [0, 60]) {
      const fit = known(
        drawn(TRIANGLE, 300, { intervalS: 60, averagingS, noiseDeg: 0 }),
        { averagingS: undefined },
        TRIANGLE,
      );
      expect(fit.averagingS).toBe(averagingS);
      expectNear(fit, 'strength');
    }
  });

  test('delays, and phases from another band, give the same strength', () => {
    const { strength } = known(record);
    const delays = { ...altered(record, (value) => value / (2 * Math.PI * 32e9)), quantity: 'delay' };
    const quarter = altered(record, (value) => value / 4);
    const replaying = {
      ...siteScenario(UNEVEN, TRUTH),
      atmosphere: { model: 'recorded', record: { path: 'a.csv' }, recordCarrierHz: 8e9, ...TRUTH },
    };
    for (const fit of [
      known(delays),
      known(quarter, { measuredAtHz: '8 GHz' }),
      fitRecord(quarter, replaying, KNOWN_WIND),
    ])
      expect(fit.strength / strength).toBeCloseTo(1, 6);
  });

  test('an antenna that is mostly empty is left out, by name', () => {
    const fit = known(altered(record, (value, row, column) => (column === 2 && row > 50 ? NaN : value)));
    expect(fit.curves.map(({ antennas }) => antennas)).toEqual([['A1', 'A2']]);
    expect(said(fit)).toContain('empty cells: A3');
  });
});

describe('what a record cannot determine', () => {
  test("one baseline holds the wind's direction", () => {
    const fit = fitRecord(single, siteScenario(PAIR, { windFromDeg: 235 }), AVERAGED);
    expect([fit.windFromDeg, fit.estimates.windFromDeg.status]).toEqual([235, 'held']);
    expect(said(fit)).toContain('One baseline cannot tell');
    expectNear(fit, 'windSpeedMps');
  });

  test('antennas in a line give a wind and its mirror image', () => {
    const overhead = (atmosphere) =>
      parseScenario({ ...siteScenario(LINE, atmosphere), source: { carrierHz: 32e9 } });
    const fit = fitRecord(
      recordDrawer(overhead(TRUTH), { rows: 400, intervalS: 3 })(0),
      overhead({ windFromDeg: 200 }),
      AVERAGED,
    );
    // The line runs from 90° to 270°, and the scenario's wind is from its south side.
    expect(fit.windFromDeg).toBeLessThan(270);
    expect(fit.otherWinds.some(({ windFromDeg }) => Math.abs(windFromDeg + fit.windFromDeg - 540) < 3)).toBe(
      true,
    );
    expect(said(fit)).toContain('mirror image');
  });

  test("a few noisy rows give no wind, and keep the scenario's", () => {
    const fit = fitRecord(drawn(TRIANGLE, 14, { noiseDeg: 8 }), siteScenario(TRIANGLE), AVERAGED);
    expect(Object.values(fit.estimates).map(({ status }) => status)).toEqual(Array(3).fill('undetermined'));
    expect([fit.windSpeedMps, fit.windFromDeg]).toEqual([10, 270]);
    expect(coverage(fit, TRUTH).strength).toBe(true);
    expect(said(fit)).toContain('The record is short');
  });

  test('noise alone gives the strength no lower bound', () => {
    const draw = recordDrawer(siteScenario(PAIR, { strength: 0 }), { rows: 200, intervalS: 3, noiseDeg: 5 });
    const fit = known(draw(0), {}, PAIR);
    expect(fit.estimates.strength).toMatchObject({ status: 'undetermined', low: null });
    expect(said(fit)).toContain('noise alone could explain it');
  });
});

test('a record that the model does not fit is called so', () => {
  const verdictOf = (some) => fitRecord(some, siteScenario(UNEVEN), AVERAGED).quality;
  expect(verdictOf(record).verdict).toBe('good');
  expect(verdictOf({ ...record, columns: ['A2', 'A1', 'A3'] }).text).toContain('fits this record badly');
  const jumped = altered(record, (value, row, column) => value + (column === 1 && row >= 200 ? 1.5 : 0));
  expect(verdictOf(jumped).text).toContain('the phase jumps, first at about 10 min');
});

test("a long record gives each block's strength, and a site's percentiles", () => {
  const draw = recordDrawer(siteScenario(PAIR, TRUTH), { rows: 200, intervalS: 3 });
  // Twenty blocks in a shuffled order, from a quarter of the strength to four times it.
  const factors = range(20).map((k) => 4 ** (((7 * k) % 20) / 9.5 - 1));
  const values = Float64Array.from(
    factors.flatMap((factor, k) => [...draw(k).values].map((value) => factor * value)),
  );
  const long = { ...single, timesS: Float64Array.from(range(4000), (row) => 3 * row), values };
  const fit = known(long, { trendBlockS: 600 }, PAIR);

  const scores = fit.blocks.map(
    ({ strength, high }, k) =>
      (1.96 * Math.log(strength / (factors[k] * TRUTH.strength))) / Math.log(high / strength),
  );
  expect(scores).toHaveLength(20);
  expect(Math.max(...scores.map(Math.abs))).toBeLessThan(4);
  expect(fit.site.rows.map(({ percentile }) => percentile)).toEqual([5, 10, 25, 50, 75, 90, 95]);
  // A block's strength has a standard error of 5%.
  expect(Math.abs(Math.log(fit.site.rows[3].strength / TRUTH.strength))).toBeLessThan(0.2);
  expect(said(fit)).toContain('The strength changes during the record');
  const atSite = parseScenario({
    atmosphere: { model: 'frozen-flow' },
    weather: { own: parseSite(fit.site), percentile: 90 },
  });
  expect(atSite.atmosphere.strength / fit.site.rows[5].strength).toBeCloseTo(1, 6);

  // A changing strength must not hide the wind, on which the blocks' strengths rest.
  const free = known(long, { trendBlockS: 600, holdWindSpeed: false }, PAIR);
  expectNear(free, 'windSpeedMps');
  expect(free.estimates.windSpeedMps.high / free.estimates.windSpeedMps.low).toBeLessThan(2);
  expect(known(single, {}, PAIR).site).toBeNull();
});

test.each([
  [
    'too short to fit',
    () =>
      known({ ...single, timesS: single.timesS.slice(0, 9), values: single.values.slice(0, 18) }, {}, PAIR),
  ],
  ['nothing to fit', () => known(altered(record, (_, row) => Math.sin(row)))],
  ['averagingS: must not exceed the 3 s', () => known(record, { averagingS: 10 })],
  ['the layout has 5 antennas', () => known(record, {}, [...UNEVEN, [5, 5], [9, 9]])],
  ['layout: has one antenna', () => known(record, {}, [[0, 0]])],
  ['on one spot', () => known(single, {}, [PAIR[0], PAIR[0]])],
  [
    'atmosphere.windSpeedMps: is held',
    () => fitRecord(record, siteScenario(UNEVEN, { windSpeedMps: 0 }), KNOWN_WIND),
  ],
  ['sorce', () => fitRecord(record, { sorce: {} })],
])('a fit is refused: %s', (message, fit) => expect(fit).toThrow(message));
