// The features together, against a calculation that shares only the structure function with the product.
import { expect, test } from 'vitest';
import { structureFunction } from '#core/atmosphere/structure-function.ts';
import { linkBudget, parseScenario, runBudget, simulate } from '#core/index.ts';
import { parseSweep } from '#core/study/study-file.ts';
import { studyCaveats } from '#core/study/study-text.ts';
import { SUMMARIES } from '#core/study/summaries.ts';
import { dish, lineOf, mars, positions } from './support.ts';

const decibels = (ratio) => 10 * Math.log10(ratio);
const sum = (values) => values.reduce((total, value) => total + value);
const RAD = Math.PI / 180;

const ANTENNAS = [
  dish(34, 0, 0),
  dish(34, 180, 40, { upM: 60, noiseK: 90 }),
  dish(18, -90, 260, { upM: -40 }),
  dish(70, 60, -130, { upM: 25, gainDbi: 72.5, noiseK: 12 }),
];
const X_BAND = mars(
  {
    layout: positions(...ANTENNAS),
    source: { carrierHz: 8.42e9, elevationDeg: 20, azimuthDeg: 140 },
    atmosphere: { model: 'frozen-flow', strength: 4e-7 },
    weather: { site: 'madrid', percentile: 94.5 },
    signal: { sampleRateHz: 2e5, modulation: 'qpsk' },
  },
  { eirpDbw: 60, receiver: 'dsn-34m-x', otherLossDb: 0.4, dataLossDb: 0.7, wantedMarginDb: 2 },
);

test('an X-band budget of mixed dishes with figures of their own follows the equations, to the bit rate', () => {
  const attenuation = (0.058 + 0.132) / 2 / Math.sin(20 * RAD);
  const passed = 10 ** (-attenuation / 10);
  const space = 20 * Math.log10((4 * Math.PI * 3e11 * 8.42e9) / 299792458);
  const cn0 = ANTENNAS.map(({ diameterM, gainDbi, noiseK }) => {
    const gain = gainDbi ?? 68.29 + 20 * Math.log10(((8420 / 8425) * diameterM) / 34) - 0.000059 * 22.46 ** 2;
    const kelvin =
      (noiseK ?? 16.29 + 5.2 * Math.exp(-1.6)) + (255 + 94.5 / 4) * (1 - passed) + 2.725 * passed;
    return 60 - space - attenuation - 0.4 + gain - decibels(1.380649e-23 * kelvin);
  });
  const dataDbHz = decibels(sum(cn0.map((each) => 10 ** (each / 10)))) - 0.25 - 0.7;
  const budget = linkBudget(X_BAND, { lossDb: -0.25 });
  expect(budget.antennas.map(({ cn0DbHz }) => cn0DbHz)).toEqual(cn0.map((each) => expect.closeTo(each, 9)));
  expect(budget.marginDb).toBeCloseTo(dataDbHz - decibels(2e5) - 1.42, 9);
  expect(decibels(budget.bitRateBps)).toBeCloseTo(dataDbHz - 1.42 - 2, 9);
});

test('with shear, slew, heights and a budget, weights that are held lose what the moving rays give', () => {
  const [azimuthRate, elevationRate, seconds, layers] = [0.6, -0.25, 2, 24];
  const result = simulate({
    ...X_BAND,
    source: { ...X_BAND.source, azimuthRateDegPerS: azimuthRate, elevationRateDegPerS: elevationRate },
    atmosphere: {
      ...X_BAND.atmosphere,
      strength: 8e-7,
      windFromDeg: 30,
      topWindSpeedMps: 35,
      topWindFromDeg: 250,
    },
    combiners: [{ kind: 'fixed', phasedBy: 'start' }],
    samples: `${seconds} s`,
    reportEvery: '1 s',
    realizations: 1500,
  });
  const { scenario } = result;
  // Horizontal vectors are east and north.
  const toward = (degrees, length) => [length * Math.sin(degrees * RAD), length * Math.cos(degrees * RAD)];
  const mix = (...terms) => [0, 1].map((axis) => sum(terms.map(([scale, vector]) => scale * vector[axis])));
  const tilt = (time) => toward(140 + azimuthRate * time, 1 / Math.tan((20 + elevationRate * time) * RAD));
  const D = ([east, north]) => {
    const [along, across] = [toward(140, 1), toward(230, 1)].map(([e, n]) => e * east + n * north);
    return structureFunction(scenario, { along, across });
  };
  const { heightM, windSpeedMps } = scenario.atmosphere;
  const drifts = Array.from({ length: layers }, (_, k) => {
    const share = (k + 0.5) / layers;
    const sweep = (share * heightM) / 2e-3;
    const winds = [
      [share - 1, toward(30, windSpeedMps)],
      [-share, toward(250, 35)],
    ];
    return mix([seconds, mix(...winds, [-sweep, tilt(1e-3)], [sweep, tilt(-1e-3)])]);
  });
  const feet = ANTENNAS.map(({ eastM, northM, upM = 0 }) => mix([1, [eastM, northM]], [-upM, tilt(0)]));
  const change = (b) =>
    sum(drifts.map((s) => 2 * D(s) + 2 * D(b) - D(mix([1, b], [1, s])) - D(mix([1, b], [-1, s])))) / layers;
  const powers = linkBudget(scenario).antennas.map(({ cn0DbHz }) => 10 ** (cn0DbHz / 10));
  const terms = feet.flatMap((k, i) =>
    feet.map((l, j) => powers[i] * powers[j] * (i === j ? 1 : Math.exp(-change(mix([1, k], [-1, l])) / 2))),
  );
  const expectedDb = decibels(sum(terms) / sum(powers) ** 2);
  const { mean, stderr } = result.combiners[0].combiningLossDb;
  expect(stderr.at(-1)).toBeLessThan(-expectedDb / 20);
  expect(Math.abs(mean.at(-1) - expectedDb)).toBeLessThan(4 * stderr.at(-1));
});

test("with an interferer and unequal noise, the waveform engine's margin is its table's", () => {
  const interferers = [{ azimuthDeg: 140.002, elevationDeg: 20, inrDb: 6 }];
  const result = simulate({
    ...X_BAND,
    signal: { ...X_BAND.signal, interferers },
    combiners: [{ kind: 'smi' }],
    engine: 'waveform',
    samples: 200,
  });
  const budget = runBudget(result);
  expect(lineOf(budget, 'interference').value).toBeLessThan(-0.1);
  expect(budget.marginDb).toBeCloseTo(result.combiners[0].steadyState.marginDb, 9);
});

test('each line says what in it is extrapolated or assumed', () => {
  const noteOf = (key, changes, link) => lineOf(linkBudget(mars(changes, link)), key).note;
  expect(noteOf('apertureLoss', { weather: { site: 'goldstone', percentile: 50 } })).toMatch(/extrapolated/);
  expect(noteOf('antennaGain', { layout: positions(dish(70, 0, 0)) })).toMatch(/extrapolated/);
  expect(noteOf('receiverNoise', {})).toMatch(/second hand/);
  expect(noteOf('skyNoise', { weather: undefined }, { zenithAttenuationDb: 0.2 })).toMatch(/assumed/);
  expect(noteOf('skyNoise', {})).not.toMatch(/assumed/);
  expect(noteOf('attenuation', { source: { carrierHz: 32e9, elevationDeg: 6 } })).toMatch(/overstated/);
  expect(noteOf('attenuation', {})).not.toMatch(/overstated/);
});

test('a study of the weather says which typed figures do not follow it', () => {
  const notesOf = (scenario, parameter = 'weather.percentile') =>
    studyCaveats({
      rows: [],
      sweep: parseSweep({ scenario: parseScenario(scenario), vary: [{ parameter, values: [50, 90] }] }),
    });
  expect(notesOf(mars())).toEqual([]);
  expect(notesOf(X_BAND)).toEqual([expect.stringMatching(/^The turbulence/)]);
  expect(notesOf(mars({}, { zenithAttenuationDb: 1 }))).toEqual([expect.stringMatching(/^The attenuation/)]);
  expect(notesOf(X_BAND, 'link.eirpDbw')).toEqual([]);
});

test('a chart gives a margin and a bit rate no more digits than a budget knows', () => {
  const { margin, bitRate } = SUMMARIES;
  const row = { marginDb: 13.55686, bitRateBps: 11_368_063, stderrDb: 1e-5 };
  expect([margin.value(row), margin.error(row)]).toEqual([13.56, null]);
  expect([bitRate.value(row), bitRate.error(row)]).toEqual([11.4e6, null]);
  expect(margin.error({ ...row, stderrDb: 0.214 })).toBe(0.21);
});
