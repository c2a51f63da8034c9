import { InputError } from '../base/errors.ts';
import { parseWith } from '../fields/parse-with.ts';
import { radians } from '../numerics/math.ts';
import { measurementSchema, type Instrument, type Measurement } from '../scenario/measurement.ts';
import { atmosphereSchema, sourceSchema } from '../scenario/schema.ts';
import { strengthFromRmsDelay, strengthFromRmsPhase } from './strength.ts';

const PICOSECOND = 1e-12;

/** The key of what was measured. */
export type Quantity = 'delayPs' | 'phaseDeg' | 'cn2';

const QUANTITY_WORDS: Record<Quantity, string> = {
  delayPs: 'an rms delay',
  phaseDeg: 'an rms phase',
  cn2: 'Cn²',
};

/** An atmosphere as entered, of which only the layer's shape matters here. */
export type Layer = { heightM?: unknown; outerScaleM?: unknown };

type Entered = Partial<Record<keyof Instrument, unknown>>;

/** The fields of the instrument that bear on a quantity. The trend and the wind do only in blocks. */
export function instrumentKeys(quantity: Quantity, { blockS }: Entered): (keyof Instrument)[] {
  if (quantity === 'cn2') return [];
  return [
    ...(quantity === 'phaseDeg' ? (['carrierHz'] as const) : []),
    ...(['lengthM', 'elevationDeg', 'angleDeg', 'blockS'] as const),
    ...(blockS === undefined ? [] : (['trend', 'windSpeedMps'] as const)),
  ];
}

/** What must still be said of an instrument before its readings give a strength. */
export function instrumentIssues(quantity: Quantity, instrument: Instrument) {
  const keys = instrumentKeys(quantity, instrument);
  const issues = keys
    .filter((key) => key !== 'blockS' && instrument[key] === undefined)
    .map((path) => ({
      path,
      message: `is needed with ${path === 'windSpeedMps' ? 'a block length' : QUANTITY_WORDS[quantity]}`,
    }));
  if (keys.includes('blockS') && instrument.blockS === undefined && instrument.trend !== 'mean')
    issues.push({ path: 'blockS', message: 'is needed when a trend is removed' });
  return issues;
}

/** The C that explains a reading, under this layer's height and outer scale. The instrument must have no issues. */
export function strengthOfReading(
  quantity: Quantity,
  reading: number,
  instrument: Instrument,
  { heightM, outerScaleM }: Layer,
): number {
  // The refractive index has the structure function C² r^⅔, which is how Cn² is defined.
  if (quantity === 'cn2') return Math.sqrt(reading);
  const { carrierHz, lengthM, elevationDeg, angleDeg, blockS, trend, windSpeedMps } = instrument;
  const sky = {
    source: parseWith(sourceSchema, { carrierHz, elevationDeg, azimuthDeg: 0 }),
    atmosphere: parseWith(atmosphereSchema, { model: 'frozen-flow', heightM, outerScaleM }),
  };
  const blocks = blockS ? { lengthS: blockS, trend, windSpeedMps: Number(windSpeedMps) } : undefined;
  const baseline = { lengthM: Number(lengthM), azimuthDeg: angleDeg, blocks };
  return quantity === 'delayPs'
    ? strengthFromRmsDelay(sky, baseline, reading * PICOSECOND)
    : strengthFromRmsPhase(sky, baseline, radians(reading));
}

/** For a form, which may hold the fields of another quantity too. Undefined while a value is missing. */
export function measuredStrength(quantity: Quantity, typed: Record<string, unknown>, layer: Layer) {
  const keys = [quantity, ...instrumentKeys(quantity, typed)];
  const given = parseWith(measurementSchema, Object.fromEntries(keys.map((key) => [key, typed[key]])));
  const reading = given[quantity];
  if (reading === undefined || instrumentIssues(quantity, given).length > 0) return undefined;
  return strengthOfReading(quantity, reading, given, layer);
}

/**
 * The strength C that explains an rms delay or phase on one baseline, or a Cn². It holds for the given height and
 * outer scale, or else the default ones. Throws an InputError that names what is missing.
 */
export function strengthFromMeasurement(
  measurement: Measurement,
  layer: { heightM?: number; outerScaleM?: number } = {},
): number {
  const given = parseWith(measurementSchema, measurement);
  const [quantity, another] = (Object.keys(QUANTITY_WORDS) as Quantity[]).filter(
    (key) => given[key] !== undefined,
  );
  if (!quantity || another)
    throw new InputError('a measurement needs either delayPs or phaseDeg or cn2, and only one');
  const issues = instrumentIssues(quantity, given);
  if (issues.length > 0) throw new InputError(issues);
  return strengthOfReading(quantity, Number(given[quantity]), given, layer);
}
