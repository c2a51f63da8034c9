import { confidenceInterval, symbolErrorRate, type Keying } from '../link/error-rate.ts';
import { toDb } from '../numerics/math.ts';
import type { Replay } from './replay.ts';
import type { Stretch } from './tally.ts';

export interface ErrorRate {
  /** After combining, or at the first antenna alone. */
  side: 'before' | 'after';
  /** Es/N₀, with perfect combining. */
  snrDb: number;
  errors: number;
  symbols: number;
  /** With its 95% interval. Undefined if there were no symbols. */
  measured?: { rate: number; interval: [number, number] };
  /** The rate at `snrDb`. */
  theory: number;
}

/** A stretch's symbol error rates beside theory: after combining, and then before. */
export function errorRates(replay: Replay, stretch: Stretch, modulation: Keying): ErrorRate[] {
  const rate = (side: ErrorRate['side'], snr: number): ErrorRate => {
    const { errors, symbols } = stretch[side];
    const measured =
      symbols > 0 ? { rate: errors / symbols, interval: confidenceInterval(errors, symbols) } : undefined;
    return { side, snrDb: toDb(snr), errors, symbols, measured, theory: symbolErrorRate(modulation, snr) };
  };
  return [rate('after', replay.idealSnr), rate('before', replay.antennaSnr)];
}
