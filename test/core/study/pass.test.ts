import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { copyJson } from '#core/base/json-value.ts';
import { linkBudget } from '#core/budget/link-budget.ts';
import {
  expandStudy,
  passTotals,
  planPass,
  predictedPass,
  runStudy,
  studyCsv,
  trackTarget,
} from '#core/index.ts';
import { readTargets } from '#core/orbits/read/read-targets.ts';
import { parseScenario } from '#core/planning/parse.ts';
import { predictionOf, predictLosses } from '#core/planning/prediction/predict.ts';
import { identityOf } from '#core/scenario/identity.ts';
import { shadowsToward } from '#core/study/pass/shadows.ts';
import { volumesOf } from '#core/study/pass/totals.ts';
import { prepareSweep } from '#core/study/prepare.ts';
import { parseSweep } from '#core/study/study-file.ts';
import { secondsOfUtc } from '#core/units/utc.ts';
import { fromRoot } from '../../../scripts/root.js';
import { DAY, GOLDSTONE, horizons, LOW } from '../orbits/samples.ts';

const example = (name: string) => JSON.parse(readFileSync(fromRoot(`examples/passes/${name}.json`), 'utf8'));
const MARS = example('mars-from-goldstone');

const mars = (pass = {}, scenario = {}) =>
  planPass({ scenario: { ...MARS.scenario, ...scenario }, pass: { ...MARS.pass, points: 3, ...pass } });
const codesOf = ({ pass }) => pass.forecast.warnings.map(({ code }) => code);
const NO_LINK = { link: undefined, signal: { sampleRateHz: 1e4, snrDb: -10 } };

describe('the points', () => {
  test('are ordinary runs from rise to set, each with its own direction, rates, range and budget', async () => {
    const planned = await mars(
      { target: LOW, ...DAY, site: GOLDSTONE, number: 2, wind: 'scenario' },
      { link: { ...MARS.scenario.link, eirpDbw: -30 } },
    );
    const { passes, rows } = await trackTarget({ target: LOW, ...DAY, site: GOLDSTONE, stepS: 1 });
    const { points } = planned.pass.forecast;
    expect([points[0].utc, points[2].utc]).toEqual([passes[1].riseUtc, passes[1].setUtc]);
    expandStudy(planned).scenarios.forEach((scenario, k) => {
      const { utc, rangeKm, ...look } = rows.find((row) => row.utc === points[k].utc);
      for (const [key, value] of Object.entries(look)) expect(scenario.source[key]).toBeCloseTo(value, 5);
      const wavelengthKm = 299_792.458 / 32e9;
      expect(linkBudget(scenario).spaceLossDb, utc).toBeCloseTo(
        20 * Math.log10((4 * Math.PI * rangeKm) / wavelengthKm),
        5,
      );
      expect(points[k].cn0DbHz).toBeCloseTo(linkBudget(scenario).arrayCn0DbHz, 9);
      expect(points[k].combiners[0].lossDb).toBe(predictLosses(scenario)[0].lossDb);
    });
  });

  test('take the worst wind unless the scenario gives one', async () => {
    const atmosphere = { ...MARS.scenario.atmosphere, windFromDeg: 270 };
    const [worst, own] = [await mars(), await mars({}, { atmosphere })];
    expect([worst.pass.wind, own.pass.wind]).toEqual(['worst', 'scenario']);
    const [blown, plain] = [worst, own].map((each) => expandStudy(each).scenarios);
    plain.forEach((scenario, k) => {
      const { wind } = predictionOf(scenario).combiners[0];
      expect(scenario.atmosphere.windFromDeg).toBe(270);
      expect(predictLosses(blown[k])[0].lossDb).toBeCloseTo(wind.worstDb, 9);
      expect(wind.worstDb).toBeLessThan(wind.bestDb);
    });
  });

  test('can each take the best integration time, in a run for each combiner that has one', async () => {
    const combiners = [
      { ...MARS.scenario.combiners[0], updateEvery: '5 s' },
      { kind: 'fixed', phasedBy: 'geometry' },
    ];
    const [given, best] = [await mars({}, { combiners }), await mars({ integration: 'best' }, { combiners })];
    expect([given, best].map((each) => expandStudy(each).runs.length)).toEqual([3, 6]);
    const [before, after] = [given, best].map((each) => predictedPass(each).rows);
    const { scenarios } = expandStudy(best);
    for (const k of [0, 2, 4]) {
      expect(after[k].predicted.lossDb).toBeGreaterThan(before[k].predicted.lossDb);
      expect(scenarios[k].combiners).toMatchObject([
        { kind: 'sumple', updateEvery: expect.closeTo(after[k].windowS * 50e6, 3) },
      ]);
      expect(after[k + 1].predicted.lossDb).toBe(before[k + 1].predicted.lossDb);
    }
  });

  test('an EIRP in dBm is 30 dB below the same number in dBW', async () => {
    const marginWith = async (eirpDbw) =>
      (await mars({}, { link: { ...MARS.scenario.link, eirpDbw } })).pass.forecast.points[1].cn0DbHz;
    expect((await marginWith('90 dBW')) - (await marginWith('90 dBm'))).toBeCloseTo(30, 9);
  });
});

describe('a planned pass', () => {
  test('is kept as it is through JSON, and planned again once it is edited', async () => {
    const planned = copyJson(await mars());
    expect(copyJson(await prepareSweep(planned))).toEqual(planned);
    for (const edit of [
      (file) => (file.scenario.weather.percentile = 50),
      (file) => (file.pass.points = 4),
      (file) => (file.pass.forecast.points[1].elevationDeg = 20),
    ]) {
      const edited = copyJson(planned);
      edit(edited);
      expect(() => expandStudy(edited)).toThrow('has been changed since it was planned');
      const again = await prepareSweep(edited);
      expect(expandStudy(again).scenarios).toHaveLength(edited.pass.points);
      expect(again.pass.forecast.peakElevationDeg).toBeCloseTo(70, 1);
    }
    expect(() => expandStudy(MARS)).toThrow('is not planned yet');
  });

  test('takes its site from the layout, whose runs stay the same runs, and warns of another', async () => {
    const layout = {
      kind: 'positions',
      antennas: [0, 300].map((eastM) => ({ eastM, northM: 0, diameterM: 34 })),
    };
    await expect(mars({}, { layout })).rejects.toThrow('pass.site: is needed');
    const sited = { layout: { ...layout, site: GOLDSTONE } };
    expect((await mars({}, sited)).pass.forecast.site).toEqual(GOLDSTONE);
    const [withSite, without] = [sited, { layout }].map((each) =>
      identityOf(parseScenario({ ...MARS.scenario, ...each })),
    );
    expect(withSite).toEqual(without);
    expect(codesOf(await mars({ site: { ...GOLDSTONE, longitudeDeg: 116.8737 } }))).toContain('other-site');
  });

  test("keeps a table's rows, and falls back on the scenario's range only aloud", async () => {
    const [table] = readTargets(horizons()).targets;
    const view = { target: table, fromUtc: '2027-03-01T04:10Z', toUtc: '2027-03-01T05:00Z' };
    const planned = await mars(view);
    expect(planned.pass.target.rows).toEqual(table.rows);
    expect(planned.pass.forecast.points[0].rangeKm).toBe(table.rows[1][3]);
    const fixed = { target: { kind: 'fixed', rightAscensionDeg: 150, declinationDeg: 15 } };
    expect(codesOf(await mars(fixed))).toEqual(['range-from-scenario']);
    await expect(mars(fixed, { link: { ...MARS.scenario.link, rangeKm: undefined } })).rejects.toThrow(
      'link.rangeKm: is needed',
    );
  });

  test.each([
    [{ toUtc: '2027-02-19T01:00Z' }, 'there is no pass: Mars is never above 10°'],
    [{ number: 2 }, 'Mars has only 1 pass'],
    [{ minElevationDeg: 2 }, 'pass.minElevationDeg: must be a number from 5'],
    [{ points: undefined, stepS: 60 }, 'makes 707 points, and the limit is 200'],
  ])('%j is refused', (pass, cause) => expect(mars(pass)).rejects.toThrow(cause));

  test('takes no other axis or kind', () => {
    expect(() => parseSweep({ ...MARS, vary: [{ parameter: 'seed', values: [1, 2] }] })).toThrow(
      'has its own axis',
    );
    expect(() => parseSweep({ ...MARS, bestIntegration: {} })).toThrow('a study is of one kind');
  });
});

describe('shadows', () => {
  const dish = (name: string, eastM: number, upM = 0) => ({ name, eastM, northM: 0, upM, diameterM: 34 });
  const namesToward = (dishes, azimuthDeg: number, elevationDeg: number) =>
    shadowsToward(dishes, { azimuthDeg, elevationDeg })
      .slice(0, 1)
      .flat()
      .map(({ name }) => name);

  test('fall along a baseline below the elevation whose sine is the diameter over the spacing', () => {
    const pair = [dish('west', 0), dish('east', 68)];
    expect(namesToward(pair, 90, 29.9)).toEqual(['west', 'east']);
    expect(namesToward(pair, 270, 29.9)).toEqual(['east', 'west']);
    expect([namesToward(pair, 90, 30.1), namesToward(pair, 0, 10)]).toEqual([[], []]);
    expect(namesToward([dish('west', 0), dish('east', 68, 10)], 90, 35)).toEqual(['west', 'east']);
  });

  test('are warned of with their times', async () => {
    const planned = await mars(
      { site: GOLDSTONE },
      { layout: { kind: 'positions', antennas: [dish('west', 0), dish('east', 68)] } },
    );
    const { shadows, warnings, points } = planned.pass.forecast;
    expect([shadows.length, shadows[0].fromUtc, shadows[1].toUtc]).toEqual([2, points[0].utc, points[2].utc]);
    const { rows } = await trackTarget({ ...MARS.pass, site: GOLDSTONE, fromUtc: shadows[0].toUtc });
    const [azimuth, elevation] = [rows[0].azimuthDeg, rows[0].elevationDeg].map(
      (degrees) => (degrees * Math.PI) / 180,
    );
    expect(68 * Math.sqrt(1 - (Math.sin(azimuth) * Math.cos(elevation)) ** 2)).toBeCloseTo(34, 1);
    expect(warnings[0].message).toContain(`to ${shadows[0].toUtc.slice(11, 19)} and from`);
    expect(warnings[0].message).toContain('east shadows west');
  });
});

describe('totals', () => {
  test('a rate that rises and falls in straight lines is best held at half its peak', () => {
    const curve = { timesS: [0, 50, 100], marginDb: [-2, 8, -2], bitRateBps: [0, 1000, 0] };
    expect(volumesOf(curve, 3)).toEqual({
      secondsWithMargin: 50,
      secondsAboveThreshold: 80,
      bestRateBps: 500,
      bestRateSeconds: 50,
      bestRateVolumeBits: 25_000,
      adaptedVolumeBits: 50_000,
    });
    expect(volumesOf({ ...curve, bitRateBps: [700, 700, 700] }, 3).bestRateVolumeBits).toBe(70_000);
  });

  test("the volume is the sum of the points' rates, and needs only a few of them", async () => {
    const [many, few] = [predictedPass(await mars({ points: 20 })), predictedPass(await mars({ points: 7 }))];
    const { rows } = many;
    const summed = rows
      .slice(1)
      .reduce(
        (sum, row, k) =>
          sum +
          ((row.predicted.bitRateBps + rows[k].predicted.bitRateBps) / 2) *
            (secondsOfUtc(row.utc) - secondsOfUtc(rows[k].utc)),
        0,
      );
    const [[fine], [coarse]] = [passTotals(many), passTotals(few)];
    expect(fine.isSimulated).toBe(false);
    expect(fine.adaptedVolumeBits / summed).toBeCloseTo(1, 2);
    expect(Math.abs(coarse.adaptedVolumeBits / fine.adaptedVolumeBits - 1)).toBeLessThan(0.01);
  });
});

test.each(['mars-from-goldstone', 'low-satellite'])(
  'the runs of %s land on their predictions',
  async (name) => {
    const { scenario, pass } = example(name);
    const result = runStudy(await planPass({ scenario, pass: { ...pass, points: 2 } }));
    expect(result.warnings).toEqual([]);
    for (const { lossDb, stderrDb, marginDb, predicted } of result.rows) {
      // The prediction's own stated accuracy, and the run's sampling error.
      expect(Math.abs(lossDb - predicted.lossDb)).toBeLessThan(0.2 * -lossDb + 4 * stderrDb);
      expect(marginDb - predicted.marginDb).toBeCloseTo(lossDb - predicted.lossDb, 6);
    }
    expect(passTotals(result)).toMatchObject([
      { isSimulated: true, worstLossDb: Math.min(...result.rows.map(({ lossDb }) => lossDb)) },
    ]);
  },
);

test('with no budget and no theory, the runs still give the loss', async () => {
  const planned = await mars(
    { realizations: 2 },
    { ...NO_LINK, combiners: [{ kind: 'lms' }], engine: 'sample', samples: 2000 },
  );
  expect(codesOf(planned)).toEqual(['not-predicted']);
  expect(passTotals(predictedPass(planned))).toMatchObject([{ worstLossDb: null }]);
  const result = runStudy(planned);
  for (const { lossDb } of result.rows) expect(lossDb).toBeLessThan(0);
  expect(passTotals(result)).toMatchObject([{ worstLossDb: expect.any(Number), adaptedVolumeBits: null }]);
  expect(studyCsv(result)).toMatch(/^utc,combiner,azimuthDeg,elevationDeg,.*\n2027-02-19T02:17:\d\dZ,/);
});
