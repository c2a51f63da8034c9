import type { Scenario } from '../scenario/schema.ts';
import { estimateCost } from './cost.ts';

/** The estimate for a whole run on one processor. */
export function processorSeconds(scenario: Scenario): number {
  const { setupSeconds, secondsPerRealization } = estimateCost(scenario);
  return setupSeconds + secondsPerRealization * scenario.realizations;
}
