import { distanceM } from '../array/geometry.ts';
import { gainsOf } from '../array/gains.ts';
import { exp, toDb } from '../numerics/math.ts';
import type { Scenario } from '../scenario/schema.ts';
import { antennaTheory } from './antenna-theory.ts';
import { apertureLossesDb, type ArraySky } from './apertures.ts';
import { frozenFlowTheory } from './frozen-flow-theory.ts';
import { delayOfPhase } from './strength.ts';

export interface AtmosphereSummary {
  /** Null for one antenna. */
  longestBaseline: { lengthM: number; rmsPhaseRad: number; rmsDelayS: number } | null;
  coherenceTimeS: number | null;
  /** Of weights that follow the geometry and ignore the atmosphere: Σ Σ ρ_k² ρ_l² exp(−D_kl/2) / N². */
  uncorrectedLossDb: number;
  /** What each antenna loses across its own aperture: negative, or 0 for a point. */
  apertureLossDb: number[];
}

/** The time in which the fastest antenna's phase changes by 1 rad rms; null if it never does. */
export function coherenceTime(sky: ArraySky): number | null {
  const { changeOver } = antennaTheory(sky);
  let [short, long] = [1e-15, 1e15];
  if (changeOver(long) < 1) return null;
  while (long > short * (1 + 1e-9)) {
    const middle = Math.sqrt(short * long);
    if (changeOver(middle) < 1) short = middle;
    else long = middle;
  }
  return long;
}

/** The figures that size an array. */
export function summarizeAtmosphere(scenario: Scenario): AtmosphereSummary {
  const { antennas } = scenario.layout;
  const theory = frozenFlowTheory(scenario);
  const powers = gainsOf(scenario).map((gain) => gain * gain);
  let sum = 0;
  let longest = { lengthM: -1, structure: 0 };
  for (let k = 0; k < antennas.length; k++) {
    sum += powers[k] * powers[k];
    for (let l = 0; l < k; l++) {
      const structure = theory.structure(k, l);
      sum += 2 * powers[k] * powers[l] * exp(-structure / 2);
      const lengthM = distanceM(antennas[k], antennas[l]);
      if (lengthM > longest.lengthM) longest = { lengthM, structure };
    }
  }
  const rmsPhaseRad = Math.sqrt(longest.structure);
  return {
    longestBaseline:
      antennas.length > 1
        ? { lengthM: longest.lengthM, rmsPhaseRad, rmsDelayS: delayOfPhase(scenario, rmsPhaseRad) }
        : null,
    coherenceTimeS: coherenceTime(scenario),
    uncorrectedLossDb: toDb(sum / antennas.length ** 2),
    apertureLossDb: apertureLossesDb(scenario),
  };
}
