import { theoryWork } from '../atmosphere/cost.ts';
import { isCalm } from '../scenario/atmosphere-models.ts';
import type { Scenario } from '../scenario/schema.ts';

/** Each point of the theory curve visits every baseline. Large arrays get fewer points, to keep to this many visits. */
const BASELINE_VISITS = 4e6;
/** What a point costs apart from its baselines, in visits. */
const VISITS_PER_POINT = 50;

/** How many report points after the first get an ensemble Wiener error. */
export function theoryPoints(scenario: Scenario, reported: number): number {
  if (isCalm(scenario.atmosphere)) return reported - 1;
  return Math.min(reported - 1, Math.ceil(BASELINE_VISITS / (theoryWork(scenario) + VISITS_PER_POINT)));
}
