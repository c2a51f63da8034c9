import { gainsOf } from '../array/gains.ts';
import { exp, toDb } from '../numerics/math.ts';
import type { Scenario } from '../scenario/schema.ts';
import { PhaseStatistics } from './phase-statistics.ts';

/** Every pair of 1,024 antennas, which takes about a tenth of a second. */
const MOST_PAIRS = 2 ** 20;
/** Steps of this share of a list visit it evenly, and keep in step with no row or ring of a layout. */
const GOLDEN_SHARE = (Math.sqrt(5) - 1) / 2;

/**
 * The mean loss of weights that follow the geometry and ignore the atmosphere, in dB, without interferers:
 *
 *   10 log₁₀( Σ Σ ρ_k² ρ_l² exp(−D_kl / 2) / N² )
 *
 * It is exact up to `mostPairs` terms. Beyond that, k runs over an even selection of the antennas.
 */
export function fixedWeightsLossDb(
  scenario: Scenario,
  statistics: Pick<PhaseStatistics, 'structure'> = new PhaseStatistics(scenario),
  mostPairs = MOST_PAIRS,
): number {
  const powers = gainsOf(scenario).map((gain) => gain * gain);
  const antennas = powers.length;
  const coherence = (k: number, l: number) => exp(-statistics.structure(k, l) / 2);
  const rows = Math.ceil(mostPairs / antennas);
  let sum = 0;
  if (rows >= antennas) {
    for (let k = 0; k < antennas; k++) {
      sum += powers[k] * powers[k];
      for (let l = 0; l < k; l++) sum += 2 * powers[k] * powers[l] * coherence(k, l);
    }
    return toDb(sum / antennas ** 2);
  }
  let selectedPower = 0;
  for (let row = 0; row < rows; row++) {
    const k = Math.floor(antennas * (((row + 0.5) * GOLDEN_SHARE) % 1));
    selectedPower += powers[k];
    for (let l = 0; l < antennas; l++) sum += powers[k] * powers[l] * coherence(k, l);
  }
  return toDb(sum / (selectedPower * antennas));
}
