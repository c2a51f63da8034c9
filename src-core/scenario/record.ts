// A record of measured phases, as a scenario holds it. Its few facts are all that planning a run needs. Its values,
// which may take megabytes, are in `data`. A library or a file that holds many runs keeps those apart, once, under
// the digest, and puts them back for the engine.
import { z } from 'zod';
import { expected } from '../base/show-value.ts';
import { list } from '../fields/fields.ts';
import { section, writtenByProduct } from '../fields/section.ts';
import { LIMITS } from './limits.ts';

/** A record lists this many of its gaps, the longest. */
export const LISTED_GAPS = 16;

/** Each lag in `rmsChanges` is this many times the one before. */
export const LAG_RATIO = 4;
const MOST_LAGS = 16;

/** Eight bytes for each time and value, and four characters of base64 for three bytes. */
export const MOST_DATA_LENGTH = 4 * Math.ceil((8 * (LIMITS.recordRows + LIMITS.recordValues)) / 3);

const asWritten = {
  error: ({ input }: { input?: unknown }) => expected('as PhaseUp wrote it when it read the record', input),
};
const name = z.string(asWritten).max(LIMITS.nameLength, asWritten);
const size = z.number(asWritten).min(0, asWritten);
const positive = size.positive(asWritten);

export const digestSchema = z.string(asWritten).regex(/^[0-9a-f]{64}$/, asWritten);

export const recordSchema = writtenByProduct(
  section({
    name,
    /** SHA-256 of the quantity, the columns and the data. */
    digest: digestSchema,
    quantity: z.enum(['phase', 'delay'], asWritten),
    columns: list(name, 1, LIMITS.antennas),
    rows: z.int(asWritten).min(2, asWritten).max(LIMITS.recordRows, asWritten),
    startUtc: name.optional(),
    durationS: positive,
    /** The median time between rows. */
    intervalS: positive,
    gapCount: size,
    gaps: list(section({ fromS: size, toS: size }), 0, LISTED_GAPS),
    /** The rms change of the values over 1, 4, 16, … rows. */
    rmsChanges: list(size, 1, MOST_LAGS),
    /** Base64 of little-endian float64: the times in seconds, then the values row by row, in radians or seconds. */
    data: z.string(asWritten).max(MOST_DATA_LENGTH, asWritten).optional(),
  }),
);

export type ScenarioRecord = z.output<typeof recordSchema>;
export type WholeRecord = ScenarioRecord & { data: string };
export type RecordQuantity = ScenarioRecord['quantity'];

export function isWhole(record: ScenarioRecord): record is WholeRecord {
  return record.data !== undefined;
}

export function withoutData(record: ScenarioRecord): ScenarioRecord {
  const facts = { ...record };
  delete facts.data;
  return facts;
}

interface MayHoldRecord {
  atmosphere: { record?: ScenarioRecord };
}

export function withRecord<Holder extends MayHoldRecord>(scenario: Holder, record: ScenarioRecord): Holder {
  return { ...scenario, atmosphere: { ...scenario.atmosphere, record } };
}

/** A scenario that is small enough to copy, hash and list: any record in it keeps only its facts. */
export function withoutRecordData<Holder extends MayHoldRecord>(scenario: Holder): Holder {
  const { record } = scenario.atmosphere;
  return record && isWhole(record) ? withRecord(scenario, withoutData(record)) : scenario;
}

/** Enough of a digest to tell records of one name apart. */
const SHOWN_DIGITS = 6;

/** Such as "night.csv (3fa9c1)". */
export function recordLabel({ name, digest }: Pick<ScenarioRecord, 'name' | 'digest'>): string {
  return `${name} (${digest.slice(0, SHOWN_DIGITS)})`;
}
