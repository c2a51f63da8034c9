import { z } from 'zod';
import { choice, count, number, text } from '../fields/fields.ts';
import { instant } from '../fields/instant.ts';
import { oneKindOf, section } from '../fields/section.ts';
import { LIMITS } from '../scenario/limits.ts';
import { siteSchema } from '../scenario/site.ts';
import { formatFixed } from '../units/format.ts';
import { isInYears } from '../units/utc.ts';
import { TRACK_LIMITS } from './limits.ts';

export const BODIES = {
  moon: 'Moon',
  mercury: 'Mercury',
  venus: 'Venus',
  mars: 'Mars',
  jupiter: 'Jupiter',
  saturn: 'Saturn',
  uranus: 'Uranus',
  neptune: 'Neptune',
  pluto: 'Pluto',
};

export type BodyName = keyof typeof BODIES;

const name = text({ label: 'Name', help: 'What the target is called.', maxLength: LIMITS.nameLength });

const angle = (label: string, help: string, min: number, max: number) =>
  number({ label, help, dimension: 'angle', min, max });

const body = section({
  kind: z.literal('body'),
  name: choice({ label: 'Body', help: 'The Moon or a planet.', choices: BODIES }),
});

export const fixedSchema = section({
  kind: z.literal('fixed'),
  rightAscensionDeg: angle('Right ascension', 'J2000, in degrees.', 0, 360),
  declinationDeg: angle('Declination', 'J2000; north is positive.', -90, 90),
});

/** Mean elements for SGP4, as a TLE or an OMM gives them. */
export const elementsSchema = section({
  kind: z.literal('elements'),
  name,
  catalogNumber: count({
    label: 'Catalogue number',
    help: 'Its NORAD number.',
    min: 0,
    max: 999_999_999,
    identifier: true,
  }).optional(),
  epochUtc: instant('When the elements hold.'),
  // At 18 revolutions a day an orbit would lie inside the Earth.
  revolutionsPerDay: number({ label: 'Mean motion', help: 'Revolutions a day.', min: 0.01, max: 18 }),
  eccentricity: number({ label: 'Eccentricity', help: '0 is a circle.', min: 0, max: 0.9999999 }),
  inclinationDeg: angle('Inclination', 'To the equator.', 0, 180),
  ascendingNodeDeg: angle('Ascending node', 'Its right ascension.', -360, 360),
  perigeeDeg: angle('Argument of perigee', 'From the ascending node.', -360, 360),
  meanAnomalyDeg: angle('Mean anomaly', 'At the epoch.', -360, 360),
  bstar: number({ label: 'B*', help: 'The drag term, per Earth radius.', min: -1000, max: 1000 }).default(0),
});

const TABLE_ROW =
  'must be [seconds since 1970 in UTC, azimuth in °, elevation in °] with an optional range in km, in order of time';

export type TableRow = [timeS: number, azimuthDeg: number, elevationDeg: number, rangeKm?: number];

function isRow(row: unknown, k: number, rows: unknown[]): boolean {
  if (!Array.isArray(row) || !row.every(Number.isFinite) || ![3, 4].includes(row.length)) return false;
  const [timeS, , elevationDeg, rangeKm = 1] = row as TableRow;
  const before = rows[k - 1] as TableRow | undefined;
  const follows = !before || (timeS > before[0] && row.length === before.length);
  return follows && isInYears(timeS) && Math.abs(elevationDeg) <= 90 && rangeKm > 0;
}

/** Checked in one loop, which is many times quicker than a schema for each row. */
const tableRows = z.preprocess((rows: TableRow[], context) => {
  if (!Array.isArray(rows) || rows.length < 2 || rows.length > TRACK_LIMITS.tableRows) {
    context.addIssue(`must be a list of 2 to ${TRACK_LIMITS.tableRows} rows`);
    return z.NEVER;
  }
  const bad = rows.findIndex((row, k) => !isRow(row, k, rows));
  if (bad >= 0) context.addIssue({ code: 'custom', path: [bad], message: TABLE_ROW });
  return rows;
}, z.custom<TableRow[]>());

const table = section({
  kind: z.literal('table'),
  name,
  /** The site that its angles were computed for, if the file said. */
  site: siteSchema.optional(),
  rows: tableRows,
});

export const targetSchema = oneKindOf([body, fixedSchema, elementsSchema, table]);

/** What the dishes follow. It is plain data, and needs no file. */
export type Target = z.output<typeof targetSchema>;
export type TargetInput = z.input<typeof targetSchema>;
export type Elements = z.output<typeof elementsSchema>;
export type AngleTable = z.output<typeof table>;

export function describeTarget(target: Target): string {
  if (target.kind === 'body') return BODIES[target.name];
  if (target.kind !== 'fixed') return target.name;
  return `RA ${formatFixed(target.rightAscensionDeg, 4)}°, Dec ${formatFixed(target.declinationDeg, 4)}°`;
}
