import type { z } from 'zod';
import { choice, flag, number } from '../../fields/fields.ts';
import { section } from '../../fields/section.ts';
import type { Trend } from '../../scenario/measurement.ts';

/** The number of coefficients in each trend's polynomial. */
export const TREND_TERMS: Record<Trend, number> = { mean: 1, line: 2, quadratic: 3 };

const time = (label: string, help: string, min: number) =>
  number({ label, help, dimension: 'time', min, max: 1e7 });

/** How a record was taken, and what to hold. The scenario gives the rest. */
export const fitOptionsSchema = section({
  averagingS: time(
    'Row averaging',
    'The time that each row is the mean of; 0 for an instant. Left empty, it is 0 or the row interval, whichever fits better.',
    0,
  ).optional(),
  trend: choice({
    label: 'Trend',
    help: 'What was taken from the record, or drifts in its instrument. The fit is blind to any such polynomial.',
    choices: { mean: 'Mean', line: 'Straight line', quadratic: 'Quadratic' },
  }).default('line'),
  trendBlockS: time(
    'Trend block',
    'If a trend was taken from each block of this length, counted from the first row.',
    1e-6,
  ).optional(),
  measuredAtHz: number({
    label: 'Measured at',
    help: "The frequency of the record's phases; by default the scenario's carrier. Delays need none.",
    dimension: 'frequency',
    min: 1e6,
    max: 1e12,
  }).optional(),
  blockS: time('Strength block', 'A long record gives the strength in blocks of this length.', 1e-3).default(
    600,
  ),
  holdWindSpeed: flag({ label: 'Hold wind speed', help: "Keep the scenario's, and fit the rest." }).default(
    false,
  ),
  holdWindFrom: flag({
    label: 'Hold wind direction',
    help: "Keep the scenario's, and fit the rest.",
  }).default(false),
});

export type FitSettings = z.output<typeof fitOptionsSchema>;
export type FitOptions = z.input<typeof fitOptionsSchema>;
