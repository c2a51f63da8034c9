import { expect, onTestFinished, test } from 'vitest';
import { describeDifferences } from '#core/analysis/legend.ts';
import { differs, parametersOf } from '#core/analysis/parameters.ts';
import { copyJson } from '#core/base/json-value.ts';
import { CODES } from '#core/budget/codes.ts';
import { RECEIVERS } from '#core/budget/receivers.ts';
import { expandStudy, linkBudget, parseScenario } from '#core/index.ts';
import { parseDraft } from '#core/scenario/draft.ts';
import { receiveScenario } from '#core/scenario/stored.ts';
import { variablesOf } from '#core/study/variables.ts';
import { scenarioHash, settingsOf } from '#main/library/summarize.ts';
import { toDocument, toForm } from '#renderer/components/scenario/form-scenario.ts';
import { attempt } from '#renderer/lib/issues.ts';
import { dish, mars, positions } from '../budget/support.ts';

const PRESET_CODE = { codeRate: undefined, requiredEbN0Db: undefined, code: 'turbo-1784-1/2' };
const stored = (input) => copyJson(parseScenario(input));

function correct(preset, changes) {
  const before = { ...preset };
  Object.assign(preset, changes);
  onTestFinished(() => void Object.assign(preset, before));
}

test('a stored scenario is an input again, and keeps its numbers and its table after presets are corrected', () => {
  const input = mars({}, PRESET_CODE);
  const scenario = stored(input);
  const table = linkBudget(scenario);
  expect(scenario).toMatchObject({
    weather: input.weather,
    link: { receiver: 'dsn-34m-ka', code: 'turbo-1784-1/2' },
  });
  correct(RECEIVERS['dsn-34m-ka'], { gainDbi: 78.13, source: 'a later edition' });
  correct(CODES['turbo-1784-1/2'], { requiredEbN0Db: 2 });

  expect(JSON.stringify(parseScenario(scenario))).toBe(JSON.stringify(scenario));
  expect(receiveScenario(copyJson(scenario))).toEqual(scenario);
  expect(linkBudget(scenario)).toEqual(table);
  expect(scenarioHash(parseScenario(toDocument(toForm(scenario))))).toBe(scenarioHash(scenario));
  expect(parseScenario({ ...scenario, seed: 2, combiners: [{ kind: 'fixed' }] }).derived).toEqual(
    scenario.derived,
  );

  const fresh = parseScenario(input);
  expect(fresh.signal.snrDb).toBeCloseTo(scenario.signal.snrDb - 1, 9);
  expect(scenarioHash(fresh)).not.toBe(scenarioHash(scenario));
  // No point of a sweep keeps the old preset, not even the one at the stored elevation.
  const { scenarios } = expandStudy({
    scenario,
    vary: [{ parameter: 'source.elevationDeg', values: [25, 50] }],
  });
  expect(scenarios[0].derived).toEqual(fresh.derived);
});

test.each([
  ['elevation', (scenario) => ({ source: { ...scenario.source, elevationDeg: 60 } })],
  ['rate', (scenario) => ({ signal: { ...scenario.signal, sampleRateHz: 2e6 } })],
  ['layout', () => ({ layout: positions(dish(34, 0, 0), dish(18, 99, 0)) })],
  ['percentile', () => ({ weather: { site: 'goldstone', percentile: 99 } })],
  ['layer', (scenario) => ({ atmosphere: { ...scenario.atmosphere, heightM: 500 } })],
])('a new %s derives the numbers again', (_, change) => {
  const scenario = stored(mars());
  const edited = parseScenario({ ...scenario, ...change(scenario) });
  expect(edited.derived).toEqual(parseScenario(mars(change(mars()))).derived);
  expect(edited.signal.snrDb).toBe(edited.derived.snrDb);
  expect(edited.signal.snrDb).not.toBe(scenario.signal.snrDb);
});

test('edited derived numbers are not trusted, and without a link or weather the numbers stand alone', () => {
  const scenario = stored(mars());
  const edited = copyJson(scenario);
  edited.derived.budget.dishes[0].cn0DbHz += 1;
  expect(parseScenario(edited)).toEqual(scenario);
  const plain = parseScenario({ ...scenario, link: undefined, weather: undefined });
  expect(plain).toEqual({ ...scenario, link: undefined, weather: undefined, derived: undefined });
  expect(() => receiveScenario({ ...scenario, derived: undefined })).toThrow(/not the resolved one/);
});

const snr = (snrDb) => ({ signal: { sampleRateHz: 1e6, modulation: 'qpsk', snrDb } });

test.each([
  ['signal.snrDb', /link\.eirpDbw/, mars(snr(-5))],
  ['signal.snrDb', /link\.eirpDbw/, { ...stored(mars()), ...snr(3) }],
  ['signal.snrDb', /link\.cn0DbHz/, mars({ ...snr(-5), link: { cn0DbHz: 60 } })],
  ['link.cn0DbHz', /link\.eirpDbw/, mars({}, { cn0DbHz: 60 })],
  ['atmosphere.strength', /weather\.site/, mars({ atmosphere: { model: 'frozen-flow', strength: 2.4e-7 } })],
  [
    'link.receiver',
    /31 GHz to 35 GHz.*source\.carrierHz is 8\.4 GHz.*dsn-34m-x/,
    mars({ source: { carrierHz: 8.4e9 } }),
  ],
  ['link.receiver', /source\.carrierHz is 25 GHz/, mars({ source: {} })],
  [
    'link.zenithAttenuationDb',
    /weather\.site.*carrier/,
    mars({ source: {} }, { receiver: { efficiency: 0.5, noiseK: 30 } }),
  ],
  [
    'layout.antennas[1].gain',
    /count twice/,
    mars({ layout: positions(dish(34, 0, 0), dish(34, 99, 0, { gain: 1 })) }),
  ],
  ['link.receiver', /"A0" has none/, mars({ layout: { kind: 'line' } })],
  ['link.receiver', /is missing/, mars({}, { receiver: undefined })],
  ['link.receiver', /dsn-34m-x, dsn-34m-ka, or an object/, mars({}, { receiver: 'dsn-70m' })],
  ['link.receiver.efficiency', /0\.01 to 1, not 60/, mars({}, { receiver: { efficiency: 60, noiseK: 20 } })],
  ['link.rangeKm', /is missing/, mars({}, { rangeKm: undefined })],
  ['link.codeRate', /link\.code,/, mars({}, { code: 'rs-convolutional' })],
  ['link.requiredEbN0Db', /link\.codeRate/, mars({}, { requiredEbN0Db: undefined })],
  ['signal.modulation', /tone.*link\.codeRate/, mars({ signal: { sampleRateHz: 1e6 } })],
  ['link.otherLossDb', /link\.cn0DbHz/, mars({ link: { cn0DbHz: 60, otherLossDb: 1 } })],
  ['link.eirpDbw', /signal\.sampleRateHz.*raise/, mars({}, { rangeKm: 1000 })],
])('%s is refused in one message that matches %s', (path, message, input) => {
  expect(attempt(() => parseScenario(input)).issues).toEqual([
    { path, message: expect.stringMatching(message) },
  ]);
});

test('a link takes units and any letter case, and a typed attenuation overrides the weather', () => {
  const typed = mars({}, { eirpDbw: '100 dBm', rangeKm: '300 Gm', receiver: 'DSN-34m-Ka' });
  expect(parseScenario(typed)).toEqual(parseScenario(mars()));
  expect(linkBudget(mars({}, { zenithAttenuationDb: 1 })).attenuationDb).toBeCloseTo(2.3662, 4);
  const layout = positions({ eastM: 0, northM: 0, gainDbi: 70, noiseK: 30 });
  expect(linkBudget(mars({ layout }, { receiver: undefined })).antennas[0].gainDbi).toBe(70);
});

const OWN = { receiver: { efficiency: 0.6, noiseK: 25 } };

test.each([
  ['link.eirpDbw', [60, 70]],
  ['link.rangeKm', ['1 AU', '2 AU']],
  ['link.otherLossDb', [0, 1]],
  ['link.dataLossDb', [0, 1]],
  ['link.zenithAttenuationDb', [0.1, 1]],
  ['link.codeRate', [0.25, 0.5]],
  ['link.requiredEbN0Db', [1, 2]],
  ['link.wantedMarginDb', [0, 3]],
  ['link.code', ['turbo-8920-1/6', 'rs-convolutional']],
  ['link.receiver.efficiency', [0.5, 0.7], mars({}, OWN)],
  ['link.receiver.noiseK', [20, 40], mars({}, OWN)],
  ['link.cn0DbHz', [50, 60], mars({ link: { cn0DbHz: 55, code: 'rs-convolutional' } })],
  ['weather.percentile', [50, 99]],
])('%s can be swept, moves the supported rate, and is compared', (parameter, values, input = mars()) => {
  const scenario = stored(input);
  expect(variablesOf(parseDraft(scenario)).map(({ key }) => key)).toContain(parameter);
  const { scenarios } = expandStudy({ scenario, vary: [{ parameter, values }] });
  const [first, second] = scenarios.map((each) => linkBudget(each));
  // The code rate changes the bit rate that is sent, and with it the margin, but not the rate that is supported.
  const moved = parameter === 'link.codeRate' ? 'marginDb' : 'bitRateBps';
  expect(Math.abs(first[moved] / second[moved] - 1)).toBeGreaterThan(0.01);
  const pair = scenarios.map(settingsOf);
  expect(
    parametersOf(pair)
      .filter((each) => differs(each, pair))
      .map(({ key }) => key),
  ).toContain(parameter);
  // A legend names what was entered, not what followed from it.
  expect(describeDifferences(pair)[0]).not.toMatch(/SNR|strength|^$/);
});

test('a preset receiver is swept with its carrier, and a derived number is not offered', () => {
  const vary = [
    {
      parameter: 'link.receiver',
      values: ['dsn-34m-x', 'dsn-34m-ka'],
      with: { 'source.carrierHz': [8.4e9, 32e9] },
    },
  ];
  const { scenarios } = expandStudy({ scenario: mars(), vary });
  expect(scenarios.map((each) => Math.round(linkBudget(each).antennas[0].gainDbi))).toEqual([68, 79]);
  const keys = variablesOf(parseDraft(mars())).map(({ key }) => key);
  expect(keys.filter((key) => /snrDb|strength|cn0/.test(key))).toEqual([]);
  expect(() =>
    expandStudy({ scenario: mars(), vary: [{ parameter: 'signal.snrDb', values: [0, 1] }] }),
  ).toThrow(/signal\.snrDb.*link\.eirpDbw/);
});
