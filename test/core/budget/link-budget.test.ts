import { expect, test } from 'vitest';
import { gainsOf } from '#core/array/gains.ts';
import { slantPath } from '#core/budget/path.ts';
import { budgetText, phasingOnlyNote } from '#core/budget/table.ts';
import {
  budgetCsv,
  linkBudget,
  parseScenario,
  runBudget,
  runStudy,
  scenarioWarnings,
  simulate,
  studyCsv,
} from '#core/index.ts';
import { dish, lineOf, mars, positions } from './support.ts';

const decibels = (ratio) => 10 * Math.log10(ratio);

const JUNO = {
  layout: positions(dish(34, 0, 0)),
  source: { carrierHz: 8404135802, elevationDeg: 59.65 },
  atmosphere: { model: 'frozen-flow' },
  weather: { site: 'goldstone', percentile: 90 },
  signal: { sampleRateHz: 720000, modulation: 'bpsk' },
  link: {
    eirpDbw: 57.37,
    rangeKm: 474560000,
    otherLossDb: 0.15,
    receiver: 'dsn-34m-x',
    dataLossDb: 0.75,
    codeRate: 0.16667,
    requiredEbN0Db: -0.1,
  },
};

const MIXED = {
  layout: positions(
    dish(34, 0, 0),
    dish(34, 180, 40, { upM: 6 }),
    dish(34, -90, 260, { upM: -4 }),
    dish(18, 420, -130, { upM: 12 }),
    dish(18, 30, -310),
    dish(70, -350, -60, { upM: 9 }),
  ),
  source: { carrierHz: 32e9, elevationDeg: 25, azimuthDeg: 140 },
  atmosphere: { model: 'frozen-flow', apertureAveraging: true, heightM: 1000 },
  weather: { site: 'goldstone', percentile: 96 },
  signal: { sampleRateHz: 1e6, modulation: 'qpsk' },
  link: { eirpDbw: 70, rangeKm: 3e8, receiver: { efficiency: 0.6, noiseK: 25 } },
};

// From a separate statement of the model in NumPy. Each antenna has its gain, system noise and C/N₀.
const [OF_34, OF_18, OF_70] = [
  [78.9207, 113.261, 63.1936],
  [73.3965, 113.261, 57.7226],
  [85.1931, 113.261, 69.291],
];
test.each([
  [
    'Juno',
    JUNO,
    1.60656e-7,
    { spaceLossDb: 284.463, attenuationDb: 0.0521464, arrayCn0DbHz: 56.064, snrDb: -3.25929 },
    [[68.251, 22.3385, 56.064]],
  ],
  [
    'mixed dishes',
    MIXED,
    3.77612e-7,
    { spaceLossDb: 292.093, attenuationDb: 1.60902, arrayCn0DbHz: 72.0239, snrDb: 4.24236 },
    [OF_34, OF_34, OF_34, OF_18, OF_18, OF_70],
  ],
])('the budget for %s agrees with the reference', (_, scenario, strength, totals, antennas) => {
  const budget = linkBudget(scenario);
  expect(Math.abs(budget.strength / strength - 1)).toBeLessThan(0.005);
  for (const [key, value] of Object.entries(totals)) expect(budget[key], key).toBeCloseTo(value, 2);
  expect(
    budget.antennas.map(({ gainDbi, systemNoiseK, cn0DbHz }) => [gainDbi, systemNoiseK, cn0DbHz]),
  ).toEqual(antennas.map((row) => row.map((value) => expect.closeTo(value, 2))));
});

test("the worked example of the DSN handbook's module 105 comes out", () => {
  const { attenuationDb, airNoiseK } = slantPath(0.384, 20, 90);
  expect(attenuationDb).toBeCloseTo(1.123, 3);
  // The handbook rounds the attenuation to 0.001 dB first, and half of that is worth 0.025 K.
  expect(Math.abs(airNoiseK - 63.214)).toBeLessThan(0.025);
});

test("Juno's published table, which uses mean values, is 0.16 dB below these design values", () => {
  expect(lineOf(linkBudget(JUNO), 'antennaCn0').value - 55.9).toBeCloseTo(0.16, 2);
});

test('for unequal antennas too, each total is the sum of the lines above it, and is what the engine takes', () => {
  const layout = positions(...MIXED.layout.antennas, dish(12, 0, 500, { gainDbi: 71, noiseK: 200 }));
  const budget = linkBudget(
    { ...MIXED, layout, link: { ...MIXED.link, dataLossDb: 0.4, code: 'turbo-1784-1/4' } },
    { lossDb: -0.3 },
  );
  let sum = budget.lines[0].value;
  for (const { role, value, key } of budget.lines.slice(1)) {
    if (role === 'term') sum += value;
    if (role === 'total') expect(value, key).toBeCloseTo(sum, 9);
  }
  const own = budget.antennas.at(-1);
  expect([own.gainDbi, own.systemNoiseK]).toEqual([71, expect.closeTo(113.261 + 175, 2)]);
  const arrayDbHz = decibels(budget.antennas.reduce((total, { cn0DbHz }) => total + 10 ** (cn0DbHz / 10), 0));
  expect(lineOf(budget, 'arrayCn0').value).toBeCloseTo(arrayDbHz - 0.3, 9);
  expect(lineOf(budget, 'esN0').value).toBeCloseTo(budget.snrDb + decibels(7) - 0.3, 9);
  // Two bits in a QPSK symbol at a code rate of ¼, against 0.56 dB; the rate leaves 3 dB.
  const marginDb = arrayDbHz - 0.3 - 0.4 - decibels(0.5e6) - 0.56;
  expect(budget.marginDb).toBeCloseTo(marginDb, 9);
  expect(decibels(budget.bitRateBps / 0.5e6)).toBeCloseTo(marginDb - 3, 9);
});

test('sky noise is what the air adds to the noise of a receiver in vacuum', () => {
  const budget = linkBudget(MIXED);
  expect(lineOf(budget, 'skyNoise').value).toBeCloseTo(decibels(27.725 / 113.261), 3);
  expect(lineOf(linkBudget(JUNO), 'gOverT').value).toBeCloseTo(68.251 - decibels(22.3385), 3);
});

test('the three ways to give one signal give one margin', () => {
  const { snrDb, marginDb, antennas } = linkBudget(mars({}, { dataLossDb: 1 }));
  const code = { codeRate: 0.5, requiredEbN0Db: 1.42 };
  const byPower = linkBudget(mars({ link: { cn0DbHz: antennas[0].cn0DbHz, dataLossDb: 1, ...code } }));
  const bySnr = linkBudget(mars({ link: code, signal: { sampleRateHz: 1e6, modulation: 'qpsk', snrDb } }));
  expect([byPower.marginDb, bySnr.marginDb]).toEqual([
    expect.closeTo(marginDb, 9),
    expect.closeTo(marginDb, 9),
  ]);
  expect([byPower.lines[0].key, bySnr.lines[0].key]).toEqual(['antennaCn0', 'antennaSnr']);
});

test('a loss that is unknown or predicted marks every line that rests on it', () => {
  const margin = (loss) =>
    budgetText([{ heading: '', budget: linkBudget(mars(), loss) }]).find(([label]) => label === 'Margin')[1];
  expect(margin()).toMatch(/^≤ \d/);
  expect(margin({ lossDb: -0.2, isPredicted: true })).toMatch(/^≈ \d/);
  expect(margin({ lossDb: -0.2 })).toMatch(/^\d/);
  expect(budgetCsv([{ heading: '=A1', budget: linkBudget(mars()) }])).toMatch(/'=A1[^]*margin,.*at most/);
});

test("a run's margin is its table's, with an interferer too", () => {
  const signal = {
    sampleRateHz: 1e6,
    modulation: 'qpsk',
    interferers: [{ elevationDeg: 25.01, azimuthDeg: 140, inrDb: 10 }],
  };
  const result = simulate(mars({ signal }));
  const budget = runBudget(result);
  const { marginDb, bitRateBps, lossDb } = result.combiners[0].steadyState;
  expect(lineOf(budget, 'interference').value).toBeLessThan(-0.01);
  expect(budget.combiningLossDb).toBe(lossDb);
  expect(budget.marginDb).toBeCloseTo(marginDb, 9);
  expect(budget.bitRateBps / bitRateBps).toBeCloseTo(1, 9);
});

test('the engine weighs the antennas by their C/N₀, not by their size', () => {
  const layout = positions(dish(34, 0, 0), dish(34, 100, 0, { noiseK: 400 }));
  const result = simulate(
    mars({
      layout,
      atmosphere: { model: 'none' },
      combiners: [{ kind: 'sumple', updateEvery: '1 s', loopGain: 'auto' }],
    }),
  );
  const { antennas } = runBudget(result);
  const byGain = simulate({
    ...result.scenario,
    link: undefined,
    layout: positions(
      ...antennas.map(({ cn0DbHz }, k) => ({ eastM: 100 * k, northM: 0, gain: 10 ** (cn0DbHz / 20) })),
    ),
  });
  expect(antennas[0].cn0DbHz - antennas[1].cn0DbHz).toBeGreaterThan(8);
  const { scenario } = result;
  expect(gainsOf(scenario)).toEqual(gainsOf(byGain.scenario).map((gain) => expect.closeTo(gain, 9)));
  expect(result.combiners[0].mse.mean[0]).toBeCloseTo(byGain.combiners[0].mse.mean[0], 9);
});

test('a study has margins and bit rates only with a code', () => {
  const vary = [{ parameter: 'link.rangeKm', values: ['1 AU', '2 AU'] }];
  const study = runStudy({ scenario: mars(), vary });
  const [near, far] = study.rows;
  expect(near.marginDb - near.lossDb - (far.marginDb - far.lossDb)).toBeCloseTo(decibels(4), 9);
  expect(studyCsv(study)).toMatch(/,runId,marginDb,bitRateBps\r?\n/);
  const uncoded = mars({}, { codeRate: undefined, requiredEbN0Db: undefined });
  expect(studyCsv(runStudy({ scenario: uncoded, vary }))).toMatch(/,runId\r?\n/);
});

test("a search's margin is that at its best window", () => {
  const [row] = runStudy({ scenario: mars(), bestIntegration: { fromS: 0.1, toS: 3, perDecade: 2 } }).rows;
  expect(row.marginDb).toBeCloseTo(linkBudget(mars(), { lossDb: row.lossDb }).marginDb, 9);
});

test('what a link leaves out is said', () => {
  const codes = (scenario) => scenarioWarnings(parseScenario(scenario)).map(({ code }) => code);
  expect(codes(mars())).toEqual([]);
  expect(codes(mars({ weather: undefined }))).toEqual(['no-attenuation']);
  expect(codes(mars({ link: { cn0DbHz: 110, code: 'rs-convolutional' } }))).toEqual([
    'weather-without-budget',
  ]);
  expect(codes(mars({ link: undefined, layout: positions(dish(34, 0, 0, { noiseK: 20 })) }))).toContain(
    'antenna-figures-unused',
  );
  const dense = {
    link: { cn0DbHz: 60, code: 'rs-convolutional' },
    signal: { sampleRateHz: 1e6, modulation: '16qam' },
  };
  expect(codes(mars(dense))).toContain('code-for-other-modulation');
  expect(phasingOnlyNote([parseScenario(mars())])).toBeUndefined();
  expect(phasingOnlyNote([{ link: { cn0DbHz: 50 } }])).toMatch(/covers phasing only/);
});
