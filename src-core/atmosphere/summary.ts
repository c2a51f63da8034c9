import { distanceM } from '../array/geometry.ts';
import type { Scenario } from '../scenario/schema.ts';
import { antennaTheory } from './antenna-theory.ts';
import { apertureLossesDb, type ArraySky } from './apertures.ts';
import { fixedWeightsLossDb } from './fixed-loss.ts';
import { frozenFlowTheory } from './frozen-flow-theory.ts';
import { delayOfPhase } from './strength.ts';

export interface AtmosphereSummary {
  /** Null for one antenna. */
  longestBaseline: { lengthM: number; rmsPhaseRad: number; rmsDelayS: number } | null;
  coherenceTimeS: number | null;
  /** Of weights that follow the geometry and ignore the atmosphere. */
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
  let longest = { lengthM: -1, structure: 0 };
  for (let k = 0; k < antennas.length; k++) {
    for (let l = 0; l < k; l++) {
      const lengthM = distanceM(antennas[k], antennas[l]);
      if (lengthM > longest.lengthM) longest = { lengthM, structure: theory.structure(k, l) };
    }
  }
  const rmsPhaseRad = Math.sqrt(longest.structure);
  return {
    longestBaseline:
      antennas.length > 1
        ? { lengthM: longest.lengthM, rmsPhaseRad, rmsDelayS: delayOfPhase(scenario, rmsPhaseRad) }
        : null,
    coherenceTimeS: coherenceTime(scenario),
    uncorrectedLossDb: fixedWeightsLossDb(scenario, theory, Infinity),
    apertureLossDb: apertureLossesDb(scenario),
  };
}
