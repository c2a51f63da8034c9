import type { Warning } from '../base/warning.ts';
import { usesField } from '../scenario/atmosphere-models.ts';
import type { Scenario } from '../scenario/schema.ts';
import { formatLength } from '../units/format.ts';
import { describeReach, tablesOf } from './conditions.ts';
import { covers } from './tables.ts';

/** Where the strength that a site gives is less sure than the site's own figures. */
export function weatherWarnings({ weather, atmosphere }: Scenario): Warning[] {
  const turbulence = weather && usesField(atmosphere, 'strength') && tablesOf(weather).turbulence;
  if (!turbulence) return [];
  const { site, points, quantity } = turbulence;
  const warnings: Warning[] = [];
  if (!covers(points, weather.percentile)) {
    warnings.push({
      code: 'extrapolated-weather',
      path: 'weather.percentile',
      message: `The strength is extrapolated: ${site} has turbulence only ${describeReach(points)}.`,
    });
  }
  const heightM = weather.own?.heightM;
  if (heightM && heightM !== atmosphere.heightM && (quantity === 'strength' || quantity === 'cn2')) {
    warnings.push({
      code: 'other-layer',
      path: 'atmosphere.heightM',
      message: `The strengths of ${site} hold for a layer ${formatLength(heightM)} high. In this one they give other phases than were measured.`,
    });
  }
  return warnings;
}
