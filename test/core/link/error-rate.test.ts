import { describe, expect, it } from 'vitest';
import { confidenceInterval, symbolErrorRate } from '#core/link/error-rate.ts';

const MODULATIONS = ['bpsk', 'qpsk', '8psk', '16qam', '64qam'];

describe('the symbol error rate in theory', () => {
  // From mpmath: by erfc, and for 8-PSK by integrating the density of the received phase.
  it.each([
    [-80, 0.499943581042, 0.74996010418, 0.874978408274, 0.937486618353, 0.984371191053],
    [-20, 0.443768541991, 0.708585906101, 0.852296959246, 0.9234078081, 0.98033452314],
    [0, 0.0786496035251, 0.292139018263, 0.576905577322, 0.740960364284, 0.923742242465],
    [10, 3.87210821552e-6, 0.00156478963695, 0.0870047601169, 0.222030850272, 0.673826332202],
    [20, 1.04424379188e-45, 1.52397060483e-23, 6.23382675054e-8, 1.16162909118e-5, 0.050270405086],
    [27, 2.73597996567e-220, 5.24388100652e-111, 8.70340670947e-34, 2.0276909312e-23, 1.80734162167e-6],
  ])('is exact at %i dB', (snrDb, ...rates) => {
    MODULATIONS.forEach((modulation, k) =>
      expect(symbolErrorRate(modulation, 10 ** (snrDb / 10)) / rates[k]).toBeCloseTo(1, 7),
    );
  });

  it.each(MODULATIONS)('runs from guessing to zero for %s', (modulation) => {
    const order = { bpsk: 2, qpsk: 4 }[modulation] ?? parseInt(modulation);
    expect(symbolErrorRate(modulation, 0)).toBeCloseTo(1 - 1 / order, 12);
    expect(symbolErrorRate(modulation, 1e10)).toBe(0);
  });
});

describe("Wilson's interval", () => {
  it('ends where the count is 1.96 standard deviations away', () => {
    const [low, high] = confidenceInterval(15, 148).map(
      (rate) => (15 - 148 * rate) / Math.sqrt(148 * rate * (1 - rate)),
    );
    expect(low).toBeCloseTo(1.959964, 6);
    expect(high).toBeCloseTo(-1.959964, 6);
  });

  it('has a width with no errors, and with nothing else', () => {
    expect(confidenceInterval(0, 1000)).toEqual([0, expect.closeTo(3.8415 / 1003.8415, 6)]);
    expect(confidenceInterval(1000, 1000)).toEqual([expect.closeTo(1000 / 1003.8415, 6), 1]);
  });
});
