// What planning a run needs to know of its record. None of it reads the record's values.
import { InputError, type Issue } from '../../base/errors.ts';
import { log, pow } from '../../numerics/math.ts';
import { LAG_RATIO, type ScenarioRecord } from '../../scenario/record.ts';
import type { Scenario } from '../../scenario/schema.ts';
import type { Sky } from '../geometry.ts';
import { radiansPerValue } from './record.ts';

/** Times are logged to few digits, so a run may pass the last row by this share of a row's interval. */
const ROUNDING_ROWS = 0.01;

export const NO_RECORD: Issue = {
  path: 'atmosphere.record',
  message: 'is missing: the recorded model replays a file of measured phases or delays',
};

export function recordOf({ atmosphere: { record } }: Pick<Scenario, 'atmosphere'>): ScenarioRecord {
  if (!record) throw new InputError([NO_RECORD]);
  return record;
}

/** The longest run that the record allows, in samples. It is below 1 if the run starts too late. */
export function mostSamples(
  { durationS, intervalS }: ScenarioRecord,
  startS: number,
  rateHz: number,
): number {
  return Math.floor((durationS + ROUNDING_ROWS * intervalS - startS) * rateHz);
}

/** The samples from the run's start to the record's last row. */
export function samplesLeft(record: ScenarioRecord, startS: number, rateHz: number): number {
  return Math.min(mostSamples(record, startS, rateHz), Math.round((record.durationS - startS) * rateHz));
}

/** What turns the record's values into the phases of a run. */
export function scaleOf(sky: Sky): number {
  return radiansPerValue(recordOf(sky).quantity, sky.source.carrierHz, sky.atmosphere.recordCarrierHz);
}

/**
 * About the mean square change of a column's phase over a time, in rad². Within one row the phase is a straight
 * line. Between the lags that were measured it is taken as a power law, and it is never taken to fall.
 */
export function recordedChangeOver(sky: Sky, seconds: number): number {
  const { rmsChanges, intervalS } = recordOf(sky);
  const rows = seconds / intervalS;
  if (rows <= 1) return (scaleOf(sky) * rmsChanges[0] * rows) ** 2;
  const position = log(rows) / log(LAG_RATIO);
  const lag = Math.floor(position);
  const [below, above] = [lag, lag + 1].map((last) => Math.max(...rmsChanges.slice(0, last + 1)));
  return (scaleOf(sky) * (below > 0 ? below * pow(above / below, position - lag) : above)) ** 2;
}
