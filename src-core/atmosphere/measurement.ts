import type { z } from 'zod';
import { InputError } from '../base/errors.ts';
import { strengthFromRmsDelay, strengthFromRmsPhase } from './strength.ts';
import { radians } from '../numerics/math.ts';
import { azimuth, number } from '../fields/fields.ts';
import { parseWith } from '../fields/parse-with.ts';
import { atmosphereSchema, sourceSchema } from '../scenario/schema.ts';
import { section } from '../fields/section.ts';

const PICOSECOND = 1e-12;

/** What a site-test interferometer reports. Nothing measured has a default. */
export const measurementSchema = section({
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
});

export type Quantity = 'delay' | 'phase';

export const MEASUREMENT_KEYS = {
  delay: ['delayPs', 'lengthM', 'elevationDeg', 'angleDeg'],
  phase: ['phaseDeg', 'carrierHz', 'lengthM', 'elevationDeg', 'angleDeg'],
};

/** An atmosphere as entered, of which only the layer's shape matters here. */
type Layer = { model?: unknown; heightM?: unknown; outerScaleM?: unknown };

/** The C that explains a measurement, under this layer's height and outer scale. Undefined while a value is missing. */
export function measuredStrength(quantity: Quantity, typed: Record<string, unknown>, layer: Layer) {
  const entered = Object.fromEntries(MEASUREMENT_KEYS[quantity].map((key) => [key, typed[key]]));
  const { delayPs, phaseDeg, carrierHz, lengthM, elevationDeg, angleDeg } = parseWith(
    measurementSchema,
    entered,
  );
  if (lengthM === undefined || elevationDeg === undefined) return undefined;

  const { model, heightM, outerScaleM } = layer;
  const sky = {
    source: parseWith(sourceSchema, { carrierHz, elevationDeg, azimuthDeg: 0 }),
    atmosphere: parseWith(atmosphereSchema, { model, heightM, outerScaleM }),
  };
  const baseline = { lengthM, azimuthDeg: angleDeg };
  if (delayPs !== undefined) return strengthFromRmsDelay(sky, baseline, delayPs * PICOSECOND);
  if (phaseDeg === undefined || carrierHz === undefined) return undefined;
  return strengthFromRmsPhase(sky, baseline, radians(phaseDeg));
}

export type Measurement = z.input<typeof measurementSchema>;

/**
 * The strength C that explains an rms delay, or an rms phase at a frequency, on one baseline. It holds for the
 * given height and outer scale, or else the default ones. Throws an InputError that names what is missing.
 */
export function strengthFromMeasurement(
  measurement: Measurement,
  layer: { heightM?: number; outerScaleM?: number } = {},
): number {
  const given: Record<string, unknown> = parseWith(measurementSchema, measurement);
  if ((given.delayPs === undefined) === (given.phaseDeg === undefined))
    throw new InputError('a measurement needs either delayPs or phaseDeg, and not both');
  const quantity = given.delayPs === undefined ? 'phase' : 'delay';
  const strength = measuredStrength(quantity, given, { ...layer, model: 'frozen-flow' });
  if (strength !== undefined) return strength;
  const missing = MEASUREMENT_KEYS[quantity].filter((key) => given[key] === undefined);
  throw new InputError(missing.map((path) => ({ path, message: `is needed with an rms ${quantity}` })));
}
