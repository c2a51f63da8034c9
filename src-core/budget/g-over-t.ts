// A station that is known by its G/T. The budget needs its gain and its noise apart, because the weather adds
// kelvins to the noise, and so costs a quiet receiver more decibels than a noisy one of the same G/T.
import { InputError } from '../base/errors.ts';
import { fromDb, toDb } from '../numerics/math.ts';
import type { Antenna } from '../scenario/layout.ts';
import type { OwnReceiver, Receiver } from '../scenario/link.ts';
import type { Scenario } from '../scenario/schema.ts';
import { formatLength, formatNumber, formatQuantity } from '../units/format.ts';
import { COSMIC_BACKGROUND_K } from './path.ts';
import { apertureGainDbi, takesFromReceiver } from './receivers.ts';

/** Low for a modern dish, which is the cautious side: it makes the receiver quiet, and the sky's noise costly. */
export const ASSUMED_EFFICIENCY = 0.6;

export type QuotedReceiver = OwnReceiver & { gOverTDbPerK: number };

export function isQuoted(receiver?: Receiver): receiver is QuotedReceiver {
  return typeof receiver === 'object' && receiver.gOverTDbPerK !== undefined;
}

/** The antennas that a G/T stands for. `linkConflicts` sees to it that they are of one size. */
export const quotedAntennas = (antennas: Antenna[]) => antennas.filter(takesFromReceiver);

/** What was taken for granted in splitting a G/T, in a few words. */
export function describeSplit({ efficiency, noiseK }: QuotedReceiver): string {
  if (noiseK !== undefined) return `a receiver noise of ${formatQuantity(noiseK, 'K')}`;
  return efficiency === undefined
    ? `an assumed efficiency of ${ASSUMED_EFFICIENCY}`
    : `an efficiency of ${formatNumber(efficiency)}`;
}

/**
 * The gain and the receiver's noise that give a G/T. `skyK` is the noise of the run's air and of the cosmic
 * background through it. Throws an InputError if that leaves the receiver less than no noise.
 */
export function splitGOverT(receiver: QuotedReceiver, { layout, source }: Scenario, skyK: number) {
  const { gOverTDbPerK, quotedFor, noiseK, efficiency = ASSUMED_EFFICIENCY } = receiver;
  const includedK = quotedFor === 'this-sky' ? skyK : COSMIC_BACKGROUND_K;
  if (noiseK !== undefined) return { gainDbi: gOverTDbPerK + toDb(noiseK + includedK), noiseK };
  const diameterM = Number(quotedAntennas(layout.antennas)[0].diameterM);
  const gainDbi = apertureGainDbi(efficiency, diameterM, source.carrierHz);
  const systemK = fromDb(gainDbi - gOverTDbPerK);
  if (systemK >= includedK) return { gainDbi, noiseK: systemK - includedK };
  const most = formatQuantity(gainDbi - toDb(includedK), 'dB/K', 3);
  const where = quotedFor === 'this-sky' ? 'under this sky' : 'in vacuum';
  const message = `is more than the ${most} that a noiseless ${formatLength(diameterM)} dish has ${where}, with ${describeSplit(receiver)} and a source.carrierHz of ${formatQuantity(source.carrierHz, 'Hz')}; check them, or give the receiver's noiseK`;
  throw new InputError([{ path: 'link.receiver.gOverTDbPerK', message }]);
}
