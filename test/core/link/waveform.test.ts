import { describe, expect, it } from 'vitest';
import { messagesOf } from '#core/base/warning.ts';
import { assemble } from '#core/engine/assemble.ts';
import { simulate } from '#core/engine/simulate.ts';
import { Workspace } from '#core/kernels/workspace.ts';
import { estimateCost } from '#core/planning/cost.ts';
import { parseScenario } from '#core/planning/parse.ts';
import { scenarioWarnings } from '#core/planning/warnings.ts';
import { AUTOCORRELATIONS, mast, meanOf, PULSES, samplesOf } from './support.ts';

const DELAYS = [0, 0.21, -0.37, 1.6, 2500.25, -1800.5];
const INTERFERER = { elevationDeg: 89.99, azimuthDeg: 90, inrDb: 5 };
const lossOf = (scenario) => simulate(scenario).combiners[0].combiningLossDb.mean.at(-1);

describe('the noise after the matched filter', () => {
  it.each(PULSES)('is white, circular and of power σ² for %s (Eqs. 14–17)', (pulse) => {
    const scenario = mast([0, 0.3], { waveform: { pulse }, signal: { snrDb: -60 }, samples: 20_000 });
    const v = samplesOf(scenario).map(({ x }) => x.map((part) => part / 1000));
    // Of each real part with each other, which covers the covariance and the pseudo-covariance.
    for (const lag of [0, 1, 2, 7]) {
      for (let a = 0; a < 4; a++) {
        for (let b = 0; b < 4; b++) {
          const { mean, stderr } = meanOf(v.slice(lag).map((now, n) => now[a] * v[n][b]));
          expect(Math.abs(mean - (lag === 0 && a === b ? 0.5 : 0))).toBeLessThan(4.5 * stderr);
        }
      }
    }
  });
});

describe('with delays compensated', () => {
  const link = {
    layout: { kind: 'line', count: 5, spacingM: 300 },
    source: { elevationDeg: 30 },
    atmosphere: { model: 'frozen-flow' },
  };

  it.each(PULSES)("%s gives the sample engine's Eq. 22, sample by sample", (pulse) => {
    const interferers = [{ elevationDeg: 31, azimuthDeg: 90, inrDb: 60 }];
    const input = { ...link, signal: { snrDb: 60, modulation: '16qam', interferers }, samples: 300 };
    const expected = samplesOf(parseScenario(input), 3);
    const actual = samplesOf(parseScenario({ ...input, engine: 'waveform', waveform: { pulse } }), 3);
    expect(actual.map(({ d }) => d)).toEqual(expected.map(({ d }) => d));
    const gap = meanOf(actual.flatMap(({ x }, n) => x.map((part, i) => (part - expected[n].x[i]) ** 2)));
    // Each engine has its own noise of 1e-6, and the two sources leak at most 1e-5 each; all in two parts.
    expect(gap.mean).toBeGreaterThan(0.9e-6);
    expect(gap.mean).toBeLessThan(pulse === 'nrz' || pulse === 'manchester' ? 1.1e-6 : 1.1e-5);
  });

  it.each(PULSES)("%s gives the sample engine's losses", (pulse) => {
    const input = {
      ...link,
      signal: { sampleRateHz: 1e7, modulation: 'qpsk' },
      combiners: [{ kind: 'smi' }, { kind: 'sumple', updateEvery: 10 }],
      samples: 40,
      reportEvery: 10,
      realizations: 400,
    };
    const expected = simulate(input).combiners;
    const actual = simulate({ ...input, engine: 'waveform', waveform: { pulse, oversampling: 2 } }).combiners;
    actual.forEach(({ combiningLossDb: { mean, stderr } }, k) => {
      const other = expected[k].combiningLossDb;
      for (let point = 1; point < mean.length; point++)
        expect(Math.abs(mean[point] - other.mean[point])).toBeLessThan(
          4 * Math.hypot(stderr[point], other.stderr[point]),
        );
    });
  });
});

describe('with delays uncompensated', () => {
  it.each([
    ['nrz', 1e-9],
    ['manchester', 1e-9],
    ['sinc', 0.05],
    ['rrc', 0.005],
  ])('fixed weights lose what the autocorrelation of %s says', (pulse, toleranceDb) => {
    const tap = (lag) => DELAYS.reduce((sum, delay) => sum + AUTOCORRELATIONS[pulse](lag - delay), 0);
    let interference = 0;
    for (let lag = -9000; lag <= 9000; lag++) if (lag !== 0) interference += tap(lag) ** 2;
    const ratio = tap(0) ** 2 / (interference + DELAYS.length) / DELAYS.length;
    const loss = lossOf(mast(DELAYS, { waveform: { pulse } }));
    expect(Math.abs(loss - 10 * Math.log10(ratio))).toBeLessThan(toleranceDb);
    expect(lossOf(mast(DELAYS, { waveform: { pulse, compensateDelays: true } }))).toBeCloseTo(0, 3);
  });

  it('a tone loses nothing as NRZ, and cancels as Manchester half a symbol late', () => {
    const signal = { modulation: 'tone' };
    expect(lossOf(mast(DELAYS, { signal }))).toBeCloseTo(0, 9);
    const loss = lossOf(mast([0, 7, 0.5], { signal, waveform: { pulse: 'manchester' } }));
    expect(loss).toBeCloseTo(20 * Math.log10(1 / 3), 9);
  });

  it('an antenna nearer the source hears each symbol sooner', () => {
    const scenario = mast([0, -2000, 3], { signal: { snrDb: 60, modulation: 'bpsk' }, samples: 2100 });
    const { steering } = assemble(scenario).channel;
    const samples = samplesOf(scenario);
    const heard = (n, k) =>
      samples[n].x[2 * k] * steering[2 * k] + samples[n].x[2 * k + 1] * steering[2 * k + 1];
    for (let n = 0; n < 100; n++) {
      expect(heard(n, 1)).toBeCloseTo(samples[n + 2000].d[0], 2);
      expect(heard(n + 3, 2)).toBeCloseTo(samples[n].d[0], 2);
    }
  });

  /** For each sample, the squared error of the output and what the exact metric says of it. */
  function errorsOf(scenario, realizations) {
    const { engine, receiver, channel } = assemble(scenario);
    const { weights } = receiver.combiners[0];
    const [measured, exact, response] = [[], [], {}];
    for (let realization = 0; realization < realizations; realization++) {
      engine.run(realization, {
        report: (_, responder) => responder.respond(weights, response),
        sample({ x, dRe, dIm }) {
          if (response.disturbance === 0) return;
          const [re, im] = channel.vectors.dot(weights, x);
          const { gainRe, gainIm } = response;
          measured.push((re - gainRe * dRe + gainIm * dIm) ** 2 + (im - gainRe * dIm - gainIm * dRe) ** 2);
          exact.push(response.disturbance);
        },
      });
    }
    return meanOf(measured.map((error, n) => error / exact[n]));
  }

  it.each(PULSES.flatMap((pulse) => ['tone', '16qam'].map((modulation) => [pulse, modulation])))(
    'the exact metric is the error of the actual samples: %s, %s',
    (pulse, modulation) => {
      const scenario = mast(DELAYS, {
        atmosphere: { model: 'frozen-flow' },
        waveform: { pulse, oversampling: 2 },
        signal: { modulation, snrDb: 10, interferers: [INTERFERER] },
        combiners: [{ kind: 'smi', updateEvery: 500 }],
        samples: 20_000,
        reportEvery: 1,
      });
      const { mean, stderr } = errorsOf(scenario, 1);
      // Neighbouring errors share symbols, which widens the spread of their mean.
      expect(Math.abs(mean - 1)).toBeLessThan(5 * stderr);
    },
  );

  it.each(['nrz', 'rrc'])('the first sample is like any other: %s', (pulse) => {
    const scenario = mast([0, 0.5, 9.3, -4.6], { waveform: { pulse }, signal: { snrDb: 3 } });
    const { mean, stderr } = errorsOf(scenario, 4000);
    expect(Math.abs(mean - 1)).toBeLessThan(4 * stderr);
  });

  it('no weights beat the compensated Wiener filter', () => {
    const scenario = mast([0, 0.1, -0.3, 2.5], {
      signal: { snrDb: 10, interferers: [{ ...INTERFERER, elevationDeg: 90, inrDb: 20 }] },
      combiners: [{ kind: 'smi' }],
      samples: 5000,
      reportEvery: 5000,
    });
    expect(lossOf(scenario)).toBeLessThan(0);
  });
});

describe('the engine', () => {
  it('draws a realization the same whatever came before', () => {
    const scenario = mast(DELAYS, { waveform: { pulse: 'rrc' }, samples: 70 });
    const parts = assemble(scenario);
    const first = samplesOf(scenario, 0, parts);
    expect(samplesOf(scenario, 1, parts)).toEqual(samplesOf(scenario, 1));
    expect(samplesOf(scenario, 1)).not.toEqual(first);
  });

  it('needs no more memory for more samples, and about what it estimates', () => {
    const delays = Array.from({ length: 40 }, (_, k) => 0.37 * k);
    const measure = (samples) => {
      const scenario = mast(delays, {
        waveform: { pulse: 'sinc', oversampling: 8 },
        samples,
        reportEvery: samples,
      });
      const workspace = new Workspace();
      assemble(scenario, samples, workspace).engine.run(0, { report: () => undefined });
      const { workerBytes } = estimateCost(scenario);
      const ofSampleEngine = estimateCost(parseScenario({ ...scenario, engine: 'sample' })).workerBytes;
      return { used: workspace.bytes, estimated: workerBytes - ofSampleEngine };
    };
    const { used, estimated } = measure(10);
    expect(measure(1000).used).toBe(used);
    expect(Math.abs(used / estimated - 1)).toBeLessThan(0.1);
  });

  it('refuses what it cannot draw', () => {
    expect(() => mast([0], { waveform: { pulse: 'manchester', oversampling: 5 } })).toThrow(
      /^waveform.oversampling: .*even.*5/,
    );
    const far = { signal: { sampleRateHz: 1e10 } };
    expect(() => mast([0, 20_000], far)).toThrow(
      /^waveform.compensateDelays: the delays span 2,000,000 symbols/,
    );
    expect(mast([0, 20_000], { ...far, waveform: { compensateDelays: true } }).engine).toBe('waveform');
  });

  it.each([
    [[0, 0.5], {}, undefined],
    [[0, 12], {}, /delays span 12 symbols/],
    [[0, 12], { signal: { modulation: 'tone' } }, undefined],
    [[0, 0.5], { signal: { interferers: [INTERFERER] } }, undefined],
    [[0, 0.5], { signal: { modulation: 'tone', interferers: [INTERFERER] } }, /reads 0 dB/],
    [[0, 0], { signal: { interferers: [{ ...INTERFERER, elevationDeg: 60 }] } }, /differ by up to 5 symbols/],
    [[0, 0], { signal: { snrDb: 40 }, waveform: { pulse: 'sinc' } }, /finite length/],
    [[0, 0], { signal: { snrDb: 40 } }, undefined],
  ])('warns where its model matters: %j %j', (delays, options, warning) => {
    expect(messagesOf(scenarioWarnings(mast(delays, options)))).toEqual(
      warning ? [expect.stringMatching(warning)] : [],
    );
  });
});
