import { effectCurves, type EffectCurves } from '#core/atmosphere/effect-curves.ts';
import type { Scenario } from '#core/scenario/schema.ts';
import { formatQuantity } from '#core/units/format.ts';
import type { Figure } from '#renderer/components/chart/figure.ts';

const LAG = { label: 'Lag', unit: 's', log: true };

type Curve = [name: string, rad2: number[]];

/** The baseline's change without an effect and with it. */
function against(title: string, note: string, x: number[], curves: Curve[]): Figure {
  return {
    title,
    note,
    x: LAG,
    y: { label: 'Variance of the change', unit: 'rad²', log: true },
    series: curves.map(([name, y]) => ({ kind: 'line', name, x, y })),
  };
}

function ratio(title: string, x: number[], [upper, over]: Curve, [lower, under]: Curve): Figure {
  const name = `${upper} over ${lower.toLowerCase()}`;
  const isDefined = under.every((variance) => variance > 0);
  return {
    title,
    note: isDefined
      ? 'The ratio of the two variances, and so of a small loss to drift'
      : 'Without wind or turbulence there is no ratio.',
    x: LAG,
    y: { label: name, min: 0 },
    series: isDefined
      ? [{ kind: 'line', name, color: 'ink', x, y: over.map((variance, k) => variance / under[k]) }]
      : [],
  };
}

function apertureFigures({ lagS, aperture }: EffectCurves): Figure[] {
  const sizes = [...new Set(aperture.diametersM)]
    .map((size) => (size ? formatQuantity(size, 'm') : 'a point'))
    .join(' and ');
  const note = aperture.isExample
    ? `An example, with dishes of ${sizes}: these antennas have no diameter`
    : `With dishes of ${sizes}`;
  const [points, dishes]: Curve[] = [
    ['Points', aperture.pointRad2],
    ['Dishes', aperture.dishRad2],
  ];
  return [
    against('Point against dish', note, lagS, [points, dishes]),
    ratio('What points overstate', lagS, points, dishes),
  ];
}

function slewFigures({ lagS, slew }: EffectCurves): Figure[] {
  const [elevation, azimuth] = [slew.elevationRateDegPerS, slew.azimuthRateDegPerS].map((rate) =>
    formatQuantity(rate, '°/s', 2),
  );
  const note = slew.isExample
    ? `An example, rising at ${elevation} as in low orbit: this source stands still`
    : `At ${elevation} in elevation and ${azimuth} in azimuth`;
  const [still, slewing]: Curve[] = [
    ['Still', slew.stillRad2],
    ['Slewing', slew.slewingRad2],
  ];
  return [
    against('Still against slewing', note, lagS, [still, slewing]),
    ratio('What slew adds', lagS, slewing, still),
  ];
}

export function effectFigures(scenario: Scenario): { baselineM: number; figures: Figure[] } {
  const curves = effectCurves(scenario);
  return { baselineM: curves.baselineM, figures: [...apertureFigures(curves), ...slewFigures(curves)] };
}
