import { dishLosses } from '#core/analysis/aperture-loss.ts';
import { chebyshevBound } from '#core/atmosphere/antenna-theory.ts';
import { summarizeAtmosphere } from '#core/atmosphere/summary.ts';
import type { Scenario } from '#core/scenario/schema.ts';

/** The Chebyshev bound goes as the inverse square of its threshold, so another threshold needs no new task. */
export function keyFigures(scenario: Scenario) {
  const summary = summarizeAtmosphere(scenario);
  return {
    ...summary,
    dishes: dishLosses(scenario.layout.antennas, summary.apertureLossDb),
    boundForOneDegree: chebyshevBound(scenario, 1 / scenario.signal.sampleRateHz),
  };
}
