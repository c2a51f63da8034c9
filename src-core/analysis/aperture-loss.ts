import type { Result } from '../metrics/result.ts';
import { formatDb, formatQuantity } from '../units/format.ts';

/** What the dishes of one size lose across their own apertures. */
export interface DishLoss {
  diameterM: number;
  lossDb: number;
}

/** From the smallest dish to the largest. Points are left out, so it is empty for a run without aperture averaging. */
export function dishLosses(
  antennas: { diameterM?: number }[],
  lossesDb: Result['apertureLossDb'] = [],
): DishLoss[] {
  const bySize = new Map(lossesDb.map((lossDb, k) => [antennas.at(k)?.diameterM ?? 0, lossDb]));
  return [...bySize]
    .filter(([diameterM, lossDb]) => diameterM > 0 && lossDb < 0)
    .map(([diameterM, lossDb]) => ({ diameterM, lossDb }))
    .sort((a, b) => a.diameterM - b.diameterM);
}

/** Of more sizes than this, a sentence gives only the smallest and the largest. */
const LISTED_SIZES = 4;

/** Such as "−0.024 dB for 18 m, −0.067 dB for 34 m dishes". */
export function describeDishLosses(losses: DishLoss[]): string {
  const texts = losses.map(
    ({ diameterM, lossDb }) => `${formatDb(lossDb, 3)} for ${formatQuantity(diameterM, 'm')}`,
  );
  return `${texts.length > LISTED_SIZES ? `from ${texts[0]} to ${texts.at(-1)}` : texts.join(', ')} dishes`;
}

export const APERTURE_LOSS_NOTE =
  'Each dish loses this to the phase across its own aperture. No combiner can win it back, and the combining loss leaves it out.';
