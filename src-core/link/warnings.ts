import type { Warning } from '../base/warning.ts';
import { fromDb } from '../numerics/math.ts';
import type { Scenario } from '../scenario/schema.ts';
import { geometricDelays, spreadOf } from './delays.ts';
import { formatNumber } from '../units/format.ts';

/** An effect is worth a warning once it adds this share to the noise: 0.04 dB. */
export const NOTICEABLE = 0.01;

/**
 * Every engine gives an interferer the source's delays. A delay of τ symbols leaves about (πτ)²/3 of a
 * signal that fills the band unmatched by any one weight.
 */
export function interfererWarnings(scenario: Scenario): Warning[] {
  const ofSource = geometricDelays(scenario, scenario.source);
  return scenario.signal.interferers.flatMap((interferer, i) => {
    const spread = spreadOf(geometricDelays(scenario, interferer).map((delay, k) => delay - ofSource[k]));
    const unmatched = Math.min(1, ((Math.PI * spread) / 2) ** 2 / 3);
    if (unmatched * fromDb(interferer.inrDb) < NOTICEABLE) return [];
    return {
      code: 'interferer-delays',
      path: `signal.interferers[${i}]`,
      message: `Interferer ${i + 1} is given the source's delays, but its own differ by up to ${formatNumber(spread, 2)} symbols across the array. A real one would be harder to null.`,
    };
  });
}
