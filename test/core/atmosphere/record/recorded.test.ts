import { describe, expect, test } from 'vitest';
import { phaseFile } from '#core/atmosphere/phase-file.ts';
import { drawer } from '#core/atmosphere/probe.ts';
import { simulate } from '#core/engine/simulate.ts';
import { Workspace } from '#core/kernels/workspace.ts';
import { parseScenario } from '#core/planning/parse.ts';
import { predictionOf } from '#core/planning/prediction/predict.ts';
import { scenarioWarnings } from '#core/planning/warnings.ts';
import { withoutData } from '#core/scenario/record.ts';
import { nightCsv, recordOf, replaying } from '../../../support/records.ts';

const pair = (text, atmosphere = {}, changes = {}) =>
  parseScenario({
    layout: { kind: 'line', count: 2 },
    atmosphere: { model: 'recorded', record: recordOf(text), ...atmosphere },
    signal: { sampleRateHz: 1 },
    combiners: [{ kind: 'fixed' }],
    samples: 4,
    ...changes,
  });

/** The second antenna's phase less the first's, at each sample. */
function baselineOf(scenario) {
  const phases = drawer(new Workspace(), scenario, scenario.samples + 1)(0);
  return Array.from(
    { length: scenario.samples + 1 },
    (_, n) => +(phases[2 * n + 1] - phases[2 * n]).toFixed(9),
  );
}

describe('the phases of a run', () => {
  const UNEVEN = 't,a_rad,b_rad\n100,0,\n101,0,1\n101.5,0,\n103,0,2\n107,1,1';

  test('are linear between rows and across empty cells, from the first row or a later start', () => {
    expect(baselineOf(pair(UNEVEN))).toEqual([1, 1, 1.5, 2, 1.5]);
    expect(baselineOf(pair(UNEVEN, { recordStartS: 3 }))).toEqual([2, 1.5, 1, 0.5, 0]);
  });

  test('follow the carrier if they are delays, or if their own frequency is given', () => {
    const source = { carrierHz: 10e9 };
    expect(baselineOf(pair('t,b_ps\n0,0\n4,25', {}, { source }))[4]).toBeCloseTo(Math.PI / 2, 8);
    expect(baselineOf(pair('t,b_rad\n0,0\n4,1', {}, { source }))[4]).toBe(1);
    expect(baselineOf(pair('t,b_rad\n0,0\n4,1', { recordCarrierHz: '40 GHz' }, { source }))[4]).toBe(0.25);
  });
});

test.each(['sample', 'block', 'waveform'])('fixed weights on the %s engine lose cos²(φ/2)', (engine) => {
  const scenario = pair('t,b_deg\n0,0\n10,60\n20,120', {}, { engine, samples: 20, realizations: 2 });
  const { combiners, ensembleWienerMse } = simulate(scenario);
  expect(combiners[0].combiningLossDb.mean[15]).toBeCloseTo(10 * Math.log10(1 / 2), 6);
  expect(combiners[0].combiningLossDb.mean[20]).toBeCloseTo(10 * Math.log10(1 / 4), 6);
  expect(new Set(ensembleWienerMse)).toEqual(new Set([null]));
});

test('every combiner does on exported phases exactly what it did on the drawn ones', () => {
  const drawn = parseScenario({
    layout: { kind: 'ring', count: 5 },
    atmosphere: { model: 'frozen-flow', strength: 2e-6 },
    signal: { sampleRateHz: 10 },
    combiners: ['smi', 'lms', 'matched', 'sumple', 'simple', 'eigen', 'fixed'].map((kind) => ({
      kind,
    })) as never,
    samples: 200,
    realizations: 1,
  });
  const record = recordOf([...phaseFile(drawn, { realizations: 1, samples: 200, every: 1 }, 'csv')].join(''));
  const replayed = simulate({ ...drawn, atmosphere: { model: 'recorded', record } });
  expect(replayed.combiners).toEqual(simulate(drawn).combiners);
  expect(replayed.combiners[6].steadyState.lossDb).toBeLessThan(-0.5);
});

test('the block engine agrees with the sample engine on a record', () => {
  const [sample, block] = ['sample', 'block'].map((engine) => {
    const combiners = [{ kind: 'matched', updateEvery: '4 s', window: '4 s' }];
    const changes = {
      engine,
      combiners,
      signal: { sampleRateHz: 20, snrDb: 0 },
      samples: '100 s',
      realizations: 64,
    };
    return simulate(replaying(recordOf(), changes)).combiners[0].steadyState;
  });
  expect(sample.lossDb).toBeLessThan(-0.15);
  expect(Math.abs(sample.lossDb - block.lossDb)).toBeLessThan(
    4 * Math.hypot(sample.stderrDb, block.stderrDb),
  );
});

test('a record has no prediction', () => {
  const { combiners, fixedLossDb } = predictionOf(replaying());
  expect([combiners[0].lossDb, combiners[0].declined.code, fixedLossDb]).toEqual([null, 'recorded', null]);
});

test('a run is warned of the gaps that it crosses, and of no others', () => {
  const record = recordOf(nightCsv().replace(/^[34]\d,.*\n/gm, ''));
  const gapsOf = (samples, recordStartS) =>
    scenarioWarnings(
      replaying(record, { samples, atmosphere: { model: 'recorded', record, recordStartS } }),
    ).filter(({ code }) => code === 'record-gap');
  expect([gapsOf(29, 0), gapsOf(50, 50)]).toEqual([[], []]);
  expect(gapsOf(30, 0)[0].message).toMatch(/1 gap.*21 s, from 29 s/);
});

test('weights that are quicker than the rows are warned of', () => {
  const codesAt = (updateEvery) =>
    scenarioWarnings(
      replaying(recordOf(), {
        signal: { sampleRateHz: 100 },
        samples: '100 s',
        combiners: [{ kind: 'eigen', updateEvery }],
      }),
    ).map(({ code }) => code);
  expect(codesAt('0.2 s')).toContain('record-too-coarse');
  expect(codesAt('1 s')).not.toContain('record-too-coarse');
});

test('a run under another model drops the record', () => {
  expect(
    replaying(recordOf(), { atmosphere: { model: 'none', record: recordOf() } }).atmosphere,
  ).not.toHaveProperty('record');
});

test.each([
  [{ samples: 101 }, {}, /^samples: would outlast the record.*100 samples/],
  [{}, { recordStartS: 90 }, /^samples: .*10 s left/],
  [{}, { recordStartS: 100 }, /^atmosphere.recordStartS: must be within/],
  [{ layout: { kind: 'line', count: 9 } }, {}, /4 columns.*9 antennas/],
  [{}, { record: undefined }, /^atmosphere.record: is missing/],
  [{}, { record: { path: 'night.csv' } }, /only the command line/],
  [{}, { record: { ...recordOf(), data: recordOf(nightCsv(101, 41)).data } }, /has been changed/],
  [{}, { record: { ...recordOf(), durationS: 500 } }, /has been changed/],
  [{}, { record: withoutData(recordOf()) }, /values of "night.csv" are not here/],
])('refusal %#', (changes, atmosphere, cause) => {
  const run = () =>
    simulate(
      replaying(recordOf(), {
        ...changes,
        atmosphere: { model: 'recorded', record: recordOf(), ...atmosphere },
      }),
    );
  expect(run).toThrow(cause);
});
