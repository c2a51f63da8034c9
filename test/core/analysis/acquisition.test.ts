import { describe, expect, it } from 'vitest';
import { timeToAcquire } from '#core/analysis/acquisition.ts';
import { simulate } from '#core/engine/simulate.ts';
import { parseScenario } from '#core/planning/parse.ts';

function resultWith(lossDb, combiner, { count = 4, reportEvery = 1 } = {}) {
  const sample = lossDb.map((_, k) => k * reportEvery);
  const scenario = parseScenario({
    layout: { kind: 'line', count },
    atmosphere: { model: 'none' },
    combiners: [combiner],
    samples: sample.at(-1),
    reportEvery,
  });
  return {
    scenario,
    sample,
    timeS: sample.map((n) => n / 100),
    combiners: [{ combiningLossDb: { mean: lossDb } }],
  };
}

describe('time to come within a loss', () => {
  it('is the start of the last stay, not the first crossing', () => {
    const result = resultWith([null, -0.5, -2, -1, -0.8, -0.2], { kind: 'matched' });
    expect(timeToAcquire(result, 0)).toEqual({ sample: 3, timeS: 0.03 });
    expect(timeToAcquire(result, 0, 0.9).sample).toBe(4);
    expect(timeToAcquire(result, 0, 3).sample).toBe(1);
    expect(timeToAcquire(result, 0, 0.1)).toBeNull();
  });

  it('is zero for weights that are right from the start, and null if they then drift off', () => {
    expect(timeToAcquire(resultWith([0, -0.3, -0.6], { kind: 'fixed' }), 0).sample).toBe(0);
    expect(timeToAcquire(resultWith([0, -0.6, -1.2], { kind: 'fixed' }), 0)).toBeNull();
  });

  it('does not count the crest of a ripple that the run happens to end on', () => {
    const ripple = [null, null, null, -0.5, -0.9, -1.3, -0.5, -0.9, -1.3, -0.5, -0.9];
    const result = resultWith(ripple, { kind: 'matched', updateEvery: 3 });
    expect(timeToAcquire(result, 0)).toBeNull();
    expect(timeToAcquire(result, 0, 1.5).sample).toBe(3);
  });

  it('waits for the dip at K = N, even where the run or its grid does not show it', () => {
    const fine = [null, -0.2, -0.3, -0.4, -0.5];
    expect(timeToAcquire(resultWith(fine, { kind: 'smi' }, { count: 20 }), 0)).toBeNull();
    expect(timeToAcquire(resultWith(fine, { kind: 'smi' }, { count: 25, reportEvery: 10 }), 0).sample).toBe(
      30,
    );
    expect(timeToAcquire(resultWith(fine, { kind: 'smi', loading: 1 }, { count: 20 }), 0).sample).toBe(1);
    expect(timeToAcquire(resultWith(fine, { kind: 'smi', window: 5 }, { count: 20 }), 0).sample).toBe(1);
  });

  it('agrees with a simulation, which is within 3 dB at once, dips to 1/N, and recovers near K = 2N', () => {
    const result = simulate({
      layout: { kind: 'line', count: 16 },
      atmosphere: { model: 'none' },
      signal: { snrDb: 20 },
      samples: 60,
      realizations: 512,
    });
    const { mean, stderr } = result.combiners[0].combiningLossDb;
    expect(mean[1]).toBeGreaterThan(-3);
    expect(Math.abs(mean[16] + 10 * Math.log10(16))).toBeLessThan(4 * stderr[16]);
    // The mean SNR ratio is (K - N + 1)/K at high SNR, which passes 2.8 dB at K = 31.6.
    expect(timeToAcquire(result, 0, 2.8).sample).toBe(32);
  });
});
