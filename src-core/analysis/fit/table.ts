// A fit's figures as text, for the app and the command line.
import { formatApart, formatQuantity } from '../../units/format.ts';
import type { Estimate, RecordFit } from './result.ts';

export const FIT_HEADINGS = ['Quantity', 'Value', '95% interval', 'Basis'];

export const STRENGTH_UNIT = 'm^(-1/3)';

const BASES: Record<Estimate['status'], string> = {
  fitted: 'fitted',
  undetermined: 'not determined',
  held: 'held',
};

function intervalText({ status, low, high }: Estimate, unit: string): string {
  if (low !== null && high !== null) return formatApart([low, high], unit).join(' to ');
  if (low !== null) return `above ${formatQuantity(low, unit, 3)}`;
  if (high !== null) return `below ${formatQuantity(high, unit, 3)}`;
  return status === 'held' ? '' : 'any';
}

/** A row for each quantity, under `FIT_HEADINGS`. */
export function fitRows(fit: RecordFit): string[][] {
  const row = (label: string, key: keyof RecordFit['estimates'], unit: string) => {
    const estimate = fit.estimates[key];
    return [label, formatQuantity(fit[key], unit, 3), intervalText(estimate, unit), BASES[estimate.status]];
  };
  return [
    row('Strength C', 'strength', STRENGTH_UNIT),
    row('Wind speed', 'windSpeedMps', 'm/s'),
    row('Wind from', 'windFromDeg', '°'),
    ...fit.otherWinds.map(({ windFromDeg, lowDeg: low, highDeg: high }) => [
      'Or from',
      formatQuantity(windFromDeg, '°', 3),
      intervalText({ status: 'fitted', low, high }, '°'),
      'also fits',
    ]),
    !fit.hasNoise
      ? ['Noise in a row', 'none shows', '', 'fitted']
      : [
          'Noise in a row',
          `about ${formatQuantity(fit.noiseDeg, '°', 2)} in each ${fit.noiseIn}`,
          '',
          'fitted',
        ],
  ];
}
