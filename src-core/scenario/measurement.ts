// What a site-test interferometer reports, and how it measured it. Nothing measured has a default.
import type { z } from 'zod';
import { azimuth, choice, number } from '../fields/fields.ts';
import { section } from '../fields/section.ts';

export const measuredFields = {
  delayPs: number({
    label: 'Rms delay',
    help: 'Between the two ends of the baseline.',
    dimension: 'delay',
    min: 0,
    max: 1e4,
  }).optional(),
  phaseDeg: number({
    label: 'Rms phase',
    help: 'Between the two ends of the baseline.',
    dimension: 'angle',
    min: 0,
    max: 1e4,
  }).optional(),
  cn2: number({
    label: 'Cn²',
    help: 'At radio frequencies, averaged over the layer. An optical Cn² leaves out water vapour, and is far too small.',
    dimension: 'squaredStrength',
    min: 0,
    max: 1e-8,
  }).optional(),
};

export const instrumentSchema = section({
  carrierHz: number({
    label: 'Frequency',
    help: 'At which the phase was measured.',
    dimension: 'frequency',
    min: 1e6,
    max: 1e12,
  }).optional(),
  lengthM: number({
    label: 'Baseline',
    help: 'Its length.',
    dimension: 'length',
    min: 0.1,
    max: 1e6,
  }).optional(),
  elevationDeg: number({
    label: 'Elevation',
    help: 'Of the beacon; 90 for figures scaled to the zenith.',
    dimension: 'angle',
    min: 5,
    max: 90,
  }).optional(),
  angleDeg: azimuth('Baseline angle', 'From the beacon’s azimuth: 0 is along it, 90 across.').default(0),
  blockS: number({
    label: 'Block length',
    help: 'Each rms covers this long. Leave it out if that is far longer than the wind takes to cross the baseline.',
    dimension: 'time',
    min: 0.1,
    max: 1e6,
  }).optional(),
  trend: choice({
    label: 'Trend removed',
    help: 'What is fitted to each block and taken away before its rms.',
    choices: { mean: 'Mean', line: 'Straight line', quadratic: 'Quadratic' },
  }).default('mean'),
  windSpeedMps: number({
    label: 'Wind speed',
    help: 'While it measured, taken to blow along the baseline. It sets how much of the turbulence a block sees.',
    dimension: 'speed',
    min: 0.1,
    max: 200,
  }).optional(),
});

export const measurementSchema = section({ ...measuredFields, ...instrumentSchema.shape });

export type Instrument = z.output<typeof instrumentSchema>;
export type Trend = Instrument['trend'];
export type Measurement = z.input<typeof measurementSchema>;
