import { describe, expect, it } from 'vitest';
import { buildResult } from '#core/engine/build-result.ts';
import { Simulation } from '#core/engine/simulation.ts';
import { symbolErrorRate } from '#core/link/error-rate.ts';
import { MOST_PHASES } from '#core/replay/phase-record.ts';
import { replay } from '#core/replay/replay.ts';
import { MOST_POINTS } from '#core/replay/tally.ts';
import { parseScenario } from '#core/planning/parse.ts';
import loadedSmi from '../../fixtures/numbers/loaded-smi-ser.json';
import { mast, meanOf } from '../link/support.ts';

const BASE = {
  layout: { kind: 'line', count: 4, spacingM: 400 },
  source: { elevationDeg: 40 },
  atmosphere: { model: 'frozen-flow' },
  signal: { modulation: 'qpsk', snrDb: 0 },
};
const replayOf = (input, realization = 0, combiner = 0) =>
  replay({ scenario: parseScenario({ ...BASE, ...input }), realization, combiner });

function expectRate({ errors, symbols }, rate) {
  expect(Math.abs(errors - rate * symbols)).toBeLessThan(4 * Math.sqrt(symbols * rate * (1 - rate)));
}

describe('a replay', () => {
  it.each(['sample', 'block', 'waveform'])('is the realization that the %s engine drew', (engine) => {
    const scenario = parseScenario({
      ...BASE,
      signal: {
        ...BASE.signal,
        sampleRateHz: 1e5,
        interferers: [{ elevationDeg: 41, azimuthDeg: 90, inrDb: 0 }],
      },
      combiners: [
        { kind: 'smi', updateEvery: 2, window: 50 },
        { kind: 'sumple', updateEvery: 35 },
      ],
      engine,
      waveform: { compensateDelays: false },
      samples: 403,
      reportEvery: 10,
    });
    const { combiners } = buildResult(scenario, new Simulation(scenario).run(17, 1));
    combiners.forEach(({ steadyState }, combiner) =>
      expect(replay({ scenario, realization: 17, combiner }).steady.lossDb).toBeCloseTo(
        steadyState.lossDb,
        9,
      ),
    );
  });

  it.each([
    ['bpsk', -4, 'sample'],
    ['qpsk', 0, 'block'],
    ['8psk', 5, 'waveform'],
    ['16qam', 7, 'sample'],
    ['64qam', 13, 'block'],
  ])('measures the theoretical rate for perfect weights: %s at %i dB, %s', (modulation, snrDb, engine) => {
    const { whole, steady, idealSnr, antennaSnr, probed, normalized } = replayOf({
      atmosphere: { model: 'frozen-flow', windSpeedMps: 0 },
      signal: { modulation, snrDb },
      combiners: [{ kind: 'fixed', phasedBy: 'start' }],
      engine,
      samples: 40_000,
    });
    expect([probed, normalized]).toEqual([engine === 'block', true]);
    expect([whole.after.symbols, steady.after.symbols]).toEqual(
      probed ? [200_200, 50_200] : [40_000, 10_000],
    );
    expect(idealSnr / antennaSnr).toBeCloseTo(4, 9);
    expectRate(whole.after, symbolErrorRate(modulation, 4 * 10 ** (snrDb / 10)));
    expectRate(whole.before, symbolErrorRate(modulation, 10 ** (snrDb / 10)));
  });

  it("takes the Wiener filter's shrinking out of SMI's output", () => {
    const { steady, normalized } = replayOf({
      atmosphere: { model: 'none' },
      signal: { modulation: 'tone', snrDb: -6 },
      samples: 40_000,
    });
    const { mean, stderr } = meanOf(steady.after.points.map(({ re }) => re));
    expect(normalized).toBe(false);
    expect(Math.abs(mean - 1)).toBeLessThan(4 * stderr);
  });

  it.each([
    ['sample', []],
    ['block', [{ elevationDeg: 60, azimuthDeg: 70, inrDb: 10 }]],
  ])("takes the loading's shrinking out too, on the %s engine", (engine, interferers) => {
    const signal = { ...loadedSmi.signal, interferers };
    const scenario = parseScenario({ ...loadedSmi, signal, engine, samples: 100_000 });
    const { steady, idealSnr } = replay({ scenario, realization: 0, combiner: 0 });
    // Without the interferer this is 0.0367. Slicing the shrunken output would give 0.28.
    expectRate(steady.after, symbolErrorRate('16qam', idealSnr * 10 ** (steady.lossDb / 10)));
    if (interferers.length === 0) expectRate(steady.after, 0.0367);
  });

  it('normalizes by the main tap when delays are uncompensated', () => {
    const scenario = mast([0, 5], { signal: { modulation: 'bpsk', snrDb: 60 }, samples: 200 });
    const { points } = replay({ scenario, realization: 0, combiner: 0 }).whole.after;
    expect(new Set(points.map(({ re }) => Math.round(re)))).toEqual(new Set([-2, 0, 2]));
  });

  it('counts no output while there are no weights', () => {
    const { whole, instants } = replayOf({ combiners: [{ kind: 'smi', updateEvery: 30 }], samples: 100 });
    expect([whole.before.symbols, whole.after.symbols]).toEqual([100, 70]);
    expect(instants[29].weightDeg).toEqual([null, null, null, null]);
    const never = replayOf({ combiners: [{ kind: 'smi', updateEvery: 300 }], samples: 100 });
    expect(never.steady).toMatchObject({ lossDb: null, after: { symbols: 0, points: [] } });
  });

  it('shows diverged LMS as guessing', () => {
    const { steady } = replayOf({
      combiners: [{ kind: 'lms', step: 900, normalized: false }],
      samples: 4000,
    });
    expect(steady.after.points.every(({ re, im }) => Number.isFinite(re + im))).toBe(true);
    expectRate(steady.after, 0.75);
  });

  it('gives phases without the geometry, and good weights follow them', () => {
    const input = { signal: { snrDb: 50 }, combiners: [{ kind: 'matched', window: 1 }], samples: 50 };
    const { trueDeg, weightDeg, sample } = replayOf(input).instants.at(-1);
    expect(sample).toBe(50);
    expect(Math.max(...trueDeg) - Math.min(...trueDeg)).toBeGreaterThan(10);
    trueDeg.forEach((phase, k) => expect(Math.abs(weightDeg[k] - phase)).toBeLessThan(1));
    const calm = replayOf({ ...input, atmosphere: { model: 'none' } }).instants.at(-1);
    expect(calm.trueDeg.map(Math.abs)).toEqual([0, 0, 0, 0]);
  });

  it('counts fewer symbols where weights for each would be costly', () => {
    const { countedEvery, whole } = replayOf({
      layout: { kind: 'line', count: 100 },
      atmosphere: { model: 'none' },
      combiners: [{ kind: 'smi', loading: 1 }],
      samples: 48_000,
      reportEvery: 1009,
    });
    expect([countedEvery, whole.after.symbols]).toEqual([1009, 47]);
  });

  it('stays small for a large array and a long run', () => {
    const { instants, whole } = replayOf({
      layout: { kind: 'line', count: 2000 },
      atmosphere: { model: 'none' },
      combiners: [{ kind: 'fixed' }],
      engine: 'block',
      samples: 1e13,
    });
    expect(instants.length * 2000).toBeLessThanOrEqual(MOST_PHASES);
    expect(instants.at(-1).sample).toBe(1e13);
    expect(whole.after.points.length).toBeLessThanOrEqual(MOST_POINTS);
    expect(whole.after.points.length).toBeGreaterThan(MOST_POINTS / 2);
  });
});
