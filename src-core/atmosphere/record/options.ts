import { z } from 'zod';
import { InputError } from '../../base/errors.ts';
import { choice, count, flag, list, number, text } from '../../fields/fields.ts';
import { section } from '../../fields/section.ts';
import { LIMITS } from '../../scenario/limits.ts';
import type { RecordQuantity } from '../../scenario/record.ts';

const LIGHT_MPS = 299_792_458;

interface ValueUnit {
  label: string;
  quantity: RecordQuantity;
  /** In radians or seconds. */
  size: number;
  /** How a heading spells it, in lower case. */
  spellings: string;
}

export const VALUE_UNITS = {
  deg: { label: 'Degrees', quantity: 'phase', size: Math.PI / 180, spellings: 'deg degs degree degrees ° º' },
  rad: { label: 'Radians', quantity: 'phase', size: 1, spellings: 'rad rads radian radians' },
  cycles: { label: 'Cycles', quantity: 'phase', size: 2 * Math.PI, spellings: 'cycle cycles turn turns' },
  fs: { label: 'Femtoseconds', quantity: 'delay', size: 1e-15, spellings: 'fs femtoseconds' },
  ps: { label: 'Picoseconds', quantity: 'delay', size: 1e-12, spellings: 'ps psec picosecond picoseconds' },
  ns: { label: 'Nanoseconds', quantity: 'delay', size: 1e-9, spellings: 'ns nsec nanosecond nanoseconds' },
  um: {
    label: 'Micrometres of path',
    quantity: 'delay',
    size: 1e-6 / LIGHT_MPS,
    spellings: 'um μm micron microns micrometres micrometers',
  },
  mm: {
    label: 'Millimetres of path',
    quantity: 'delay',
    size: 1e-3 / LIGHT_MPS,
    spellings: 'mm millimetre millimetres millimeter millimeters',
  },
} as const satisfies Record<string, ValueUnit>;
export type ValueUnitName = keyof typeof VALUE_UNITS;

interface TimeUnit {
  label: string;
  seconds: number;
  /** The value at the start of 1970, for a scale that gives the date. */
  atUnixEpoch?: number;
  spellings: string;
}

export const TIME_UNITS = {
  s: { label: 'Seconds', seconds: 1, spellings: 's sec secs second seconds' },
  ms: { label: 'Milliseconds', seconds: 1e-3, spellings: 'ms msec millis milliseconds' },
  min: { label: 'Minutes', seconds: 60, spellings: 'min mins minute minutes' },
  h: { label: 'Hours', seconds: 3600, spellings: 'h hr hrs hour hours' },
  unix: { label: 'Unix time', seconds: 1, atUnixEpoch: 0, spellings: 'unix unixtime posix' },
  mjd: { label: 'Modified Julian date', seconds: 86_400, atUnixEpoch: 40_587, spellings: 'mjd' },
  jd: { label: 'Julian date', seconds: 86_400, atUnixEpoch: 2_440_587.5, spellings: 'jd' },
  excel: { label: 'Spreadsheet date', seconds: 86_400, atUnixEpoch: 25_569, spellings: 'excel' },
} satisfies Record<string, TimeUnit>;
export type TimeUnitName = keyof typeof TIME_UNITS;

export const COLUMN_ROLES = { time: 'Time', value: 'Phase or delay', skip: 'Skip' } as const;
export type ColumnRole = keyof typeof COLUMN_ROLES;

/** Room for a time and a few notes beside the most antennas. */
export const MOST_COLUMNS = LIMITS.antennas + 16;

function labelsOf<Name extends string>(units: Record<Name, { label: string }>): Record<Name, string> {
  const entries = Object.entries<{ label: string }>(units).map(([name, { label }]) => [name, label]);
  return Object.fromEntries(entries);
}

/** What a file may leave unsaid. */
export const recordOptionsSchema = section({
  unit: choice({
    label: 'Unit',
    help: "Of the phases or delays. A delay becomes phase at the scenario's carrier.",
    choices: labelsOf(VALUE_UNITS),
  }).optional(),
  timeUnit: choice({
    label: 'Time unit',
    help: 'For times that are plain numbers. ISO dates and times of day need none.',
    choices: labelsOf(TIME_UNITS),
  }).optional(),
  intervalS: number({
    label: 'Row interval',
    help: 'The time from one row to the next, for a file with no time column.',
    dimension: 'time',
    min: 1e-10,
    max: 86_400,
  }).optional(),
  wrapped: flag({
    label: 'Wrapped',
    help: 'Whether the phases jump by a whole turn to stay within one. By default, they do if none spans more.',
  }).optional(),
  columns: list(
    choice({ label: 'Column', help: 'What it holds.', choices: COLUMN_ROLES }),
    1,
    MOST_COLUMNS,
  ).optional(),
  decimal: choice({
    label: 'Decimal mark',
    help: 'For numbers such as 1,234, which could be read either way.',
    choices: { point: 'Point', comma: 'Comma' },
  }).optional(),
  sheet: text({ label: 'Sheet', help: 'Of a workbook.', maxLength: LIMITS.nameLength }).optional(),
  realization: count({
    label: 'Realization',
    help: 'Which one to read of the phases that PhaseUp exported. By default, the first.',
    min: 0,
    max: LIMITS.realizations,
    identifier: true,
  }).optional(),
});

export type RecordOptions = z.output<typeof recordOptionsSchema>;
export type RecordOptionsInput = z.input<typeof recordOptionsSchema>;

/** A record as a scenario names it on the command line. */
export const recordFileSchema = recordOptionsSchema.extend({
  path: text({ label: 'Path', help: "The record's file, relative to the scenario's.", maxLength: 4096 }),
});

/** A question that an option answers. Its path is the option, so each host can name its own flag or field. */
export function ask(option: keyof RecordOptions, message: string): InputError {
  return new InputError([{ path: option, message }]);
}

/** What was taken for granted, and what looks wrong. */
export interface Remarks {
  assumptions: string[];
  warnings: string[];
}
