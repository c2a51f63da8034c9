import { describe, expect, it } from 'vitest';
import { createPulse, TRUNCATION_LEAK } from '#core/link/pulse.ts';
import { AUTOCORRELATIONS, PULSES } from './support.ts';

/** What the matched filter gives for a delayed pulse, at each whole symbol. */
function correlate(waveform, fraction) {
  const { span, delayedBy } = createPulse(waveform);
  const [filter, pulse] = [delayedBy(0), delayedBy(fraction)];
  return Array.from({ length: 2 * span + 1 }, (_, i) => ({
    lag: i - span,
    value: filter.reduce(
      (sum, h, cell) => sum + h * (pulse[cell + (i - span) * waveform.oversampling] ?? 0),
      0,
    ),
  }));
}

describe('the Nyquist condition (Eq. 1)', () => {
  it.each([
    ['nrz', 2],
    ['nrz', 7],
    ['manchester', 2],
    ['manchester', 64],
  ])('holds exactly for %s at %i points a symbol', (pulse, oversampling) => {
    for (const { lag, value } of correlate({ pulse, oversampling }, 0))
      expect(value).toBeCloseTo(lag === 0 ? 1 : 0, 14);
  });

  it.each([
    ['sinc', 0.35, 2],
    ['sinc', 0.35, 3],
    ['sinc', 0.35, 8],
    ...[0, 0.005, 0.02, 0.08, 0.2, 0.32, 0.5, 1].map((rollOff) => ['rrc', rollOff, 2]),
    ['rrc', 0.25, 5],
    ['rrc', 0.35, 64],
  ])('holds within the stated leak for %s, roll-off %f, %i points', (pulse, rollOff, oversampling) => {
    const taps = correlate({ pulse, rollOff, oversampling }, 0);
    expect(taps.find(({ lag }) => lag === 0).value).toBeCloseTo(1, 12);
    const leak = taps.reduce((sum, { lag, value }) => sum + (lag === 0 ? 0 : value ** 2), 0);
    expect(leak).toBeLessThan(TRUNCATION_LEAK);
  });
});

describe('a delay between grid points', () => {
  // A sinc of 64 symbols has lost 0.3% of its energy, and mending moves as much again.
  const TOLERANCES = { nrz: 1e-14, manchester: 1e-14, sinc: 0.015, rrc: 0.002 };

  it.each(PULSES)("samples the ideal %s pulse's autocorrelation", (pulse) => {
    for (const fraction of [0.013, 0.37, 0.5, 0.99, 1]) {
      for (const { lag, value } of correlate({ pulse, rollOff: 0.35, oversampling: 4 }, fraction))
        expect(Math.abs(value - AUTOCORRELATIONS[pulse](lag - fraction))).toBeLessThan(TOLERANCES[pulse]);
    }
  });
});
