import { theoryCurves, type OverDistance, type TheoryCurves } from '#core/atmosphere/theory-curves.ts';
import type { Scenario } from '#core/scenario/schema.ts';
import { formatQuantity } from '#core/units/format.ts';
import type { Figure, Series } from '#renderer/components/chart/figure.ts';
import { BOTH_MODELS, MODELS, STILL } from '../models.ts';

const CORRELATION = { label: 'Correlation R', unit: 'rad²' };

/** The end of a note, where the curve is a dish's and not a point's. */
const forDish = ({ diameterM }: TheoryCurves) =>
  diameterM ? `, for ${formatQuantity(diameterM, 'm')} dishes` : '';

/** One curve at zenith, where direction makes no difference, and two elsewhere. */
function byDirection({ source }: Scenario, { distanceM: x, alongRad2, acrossRad2 }: OverDistance): Series[] {
  const curves =
    source.elevationDeg === 90
      ? { 'Any direction': alongRad2 }
      : { 'Along the source’s azimuth': alongRad2, 'Across it': acrossRad2 };
  return Object.entries(curves).map(([name, y]) => ({ kind: 'line', name, x, y }));
}

function spatial(curves: TheoryCurves, scenario: Scenario): Figure {
  return {
    title: 'Spatial correlation',
    note: `R = R(0) − D/2${forDish(curves)} (the paper’s Fig. 6)`,
    x: { label: 'Distance', unit: 'm' },
    y: { ...CORRELATION, min: 0 },
    series: byDirection(scenario, curves.spatialCorrelation),
  };
}

function structure(curves: TheoryCurves, scenario: Scenario): Figure {
  const { heightM, outerScaleM } = scenario.atmosphere;
  return {
    title: 'Structure function',
    note: `Variance of the phase difference across a baseline${forDish(curves)}`,
    x: { label: 'Distance', unit: 'm', log: true },
    y: { label: 'Structure function D', unit: 'rad²', log: true },
    series: byDirection(scenario, curves.structureFunction),
    guides: [
      { axis: 'x', at: heightM, label: 'h' },
      { axis: 'x', at: outerScaleM, label: 'L' },
    ],
  };
}

function temporal({ temporalCorrelation: { lagS, winds } }: TheoryCurves, scenario: Scenario): Figure {
  return {
    title: 'Temporal correlation',
    note: 'At several ground winds, with this one in bold (Fig. 7)',
    x: { label: 'Lag', unit: 's' },
    y: { ...CORRELATION, min: 0 },
    series: winds.map(({ windSpeedMps, correlationRad2 }): Series => ({
      kind: 'line',
      name: `${windSpeedMps} m/s`,
      x: lagS,
      y: correlationRad2,
      ...(windSpeedMps === scenario.atmosphere.windSpeedMps && { color: 'ink', size: 2.5 }),
    })),
  };
}

function spectrum({ spectra, diameterM }: TheoryCurves): Figure {
  const antenna = diameterM
    ? `a ${formatQuantity(diameterM, 'm')} dish; separable AR takes a point`
    : 'one antenna';
  return {
    title: 'Temporal spectrum',
    note: spectra ? `One-sided, at ${antenna}` : STILL,
    x: { label: 'Frequency', unit: 'Hz', log: true },
    y: { label: 'Power density', unit: 'rad²/Hz', log: true },
    series: spectra
      ? BOTH_MODELS.filter((model) => spectra[model].frequencyHz.length > 0).map((model) => ({
          kind: 'line',
          name: MODELS[model],
          x: spectra[model].frequencyHz,
          y: spectra[model].densityRad2PerHz,
        }))
      : [],
  };
}

function matrix({ correlationMatrix: { step, antennas, correlationRad2 } }: TheoryCurves): Figure {
  return {
    title: 'Spatial correlation matrix',
    note:
      step === 1 ? 'Between every two antennas (Eq. 42)' : `Between one antenna in every ${step} (Eq. 42)`,
    x: { label: 'Antenna', integer: true },
    y: { label: 'Antenna', integer: true },
    series: [],
    heatMap: { x: antennas, y: antennas, values: correlationRad2, scale: CORRELATION },
  };
}

export function theoryFigures(scenario: Scenario): Figure[] {
  const curves = theoryCurves(scenario);
  return [spatial, structure, temporal, spectrum, matrix].map((build) => build(curves, scenario));
}
