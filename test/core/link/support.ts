import { assemble } from '#core/engine/assemble.ts';
import { SPEED_OF_LIGHT_MPS } from '#core/array/steering.ts';
import { parseScenario } from '#core/planning/parse.ts';

export const PULSES = ['nrz', 'manchester', 'sinc', 'rrc'];
const RATE_HZ = 1e8;

/** Antennas on a mast under a source at the zenith, each late by the given number of symbols. */
export function mast(delays, { waveform = {}, signal = {}, ...rest } = {}) {
  const antennas = delays.map((delay, k) => ({
    name: `A${k}`,
    eastM: 30 * k,
    northM: 0,
    upM: (-delay * SPEED_OF_LIGHT_MPS) / RATE_HZ,
  }));
  return parseScenario({
    layout: { kind: 'positions', antennas },
    atmosphere: { model: 'none' },
    signal: { sampleRateHz: RATE_HZ, modulation: 'qpsk', snrDb: 0, ...signal },
    combiners: [{ kind: 'fixed' }],
    engine: 'waveform',
    waveform: { compensateDelays: false, oversampling: 4, ...waveform },
    samples: 1,
    realizations: 1,
    ...rest,
  });
}

/** Every sample of a realization, as { x, d }. */
export function samplesOf(scenario, realization = 0, { engine } = assemble(scenario)) {
  const samples = [];
  engine.run(realization, {
    report: () => undefined,
    sample: ({ x, dRe, dIm }) => samples.push({ x: [...x], d: [dRe, dIm] }),
  });
  return samples;
}

export function meanOf(values) {
  const mean = values.reduce((sum, value) => sum + value, 0) / values.length;
  const variance = values.reduce((sum, value) => sum + (value - mean) ** 2, 0) / (values.length - 1);
  return { mean, stderr: Math.sqrt(variance / values.length) };
}

export const sinc = (x) => (x === 0 ? 1 : Math.sin(Math.PI * x) / (Math.PI * x));
const triangle = (t) => Math.max(0, 1 - Math.abs(t));

/** Each ideal pulse's autocorrelation, with t in symbols. */
export const AUTOCORRELATIONS = {
  nrz: triangle,
  manchester: (t) => triangle(2 * t) - (triangle(2 * t - 1) + triangle(2 * t + 1)) / 2,
  sinc,
  rrc: (t, rollOff = 0.35) => (sinc(t) * Math.cos(Math.PI * rollOff * t)) / (1 - (2 * rollOff * t) ** 2),
};
