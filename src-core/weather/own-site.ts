// A user's own site: the rules between its fields, and its rows as tables.
import { instrumentIssues } from '../atmosphere/measurement.ts';
import { InputError, type Issue } from '../base/errors.ts';
import { fieldsOf } from '../fields/fields.ts';
import { parseWith } from '../fields/parse-with.ts';
import { instrumentSchema } from '../scenario/measurement.ts';
import { ownSiteSchema, siteRowSchema, type OwnSite, type SiteRow } from '../scenario/weather.ts';
import type { Point, SiteTables } from './tables.ts';

/** The ways to give turbulence, of which a site uses one. */
export const TURBULENCE_COLUMNS = ['delayPs', 'phaseDeg', 'cn2', 'strength'] as const;
export const COLUMNS = [...TURBULENCE_COLUMNS, 'attenuationDb'] as const;
export type Column = (typeof COLUMNS)[number];

/** A log-normal law has no 0% or 100%. Turbulence takes percentiles at least this far from them. */
const LEAST_TAIL = 0.001;

export const COLUMN_FIELDS = fieldsOf(siteRowSchema);

export function columnsOf(rows: SiteRow[]): Column[] {
  return COLUMNS.filter((column) => rows.some((row) => row[column] !== undefined));
}

export function turbulenceColumnOf(rows: SiteRow[]) {
  return columnsOf(rows).find((column) => column !== 'attenuationDb');
}

function pointsOf(rows: SiteRow[], column: Column): Point[] {
  return rows
    .flatMap(({ percentile, [column]: value }): Point[] =>
      value === undefined ? [] : [{ percentile, value, basis: 'entered' }],
    )
    .sort((a, b) => a.percentile - b.percentile);
}

function columnFault(rows: SiteRow[], column: Column): string | undefined {
  const points = pointsOf(rows, column);
  const name = `“${COLUMN_FIELDS[column].label}”`;
  for (const [k, { percentile, value }] of points.entries()) {
    const before = points[k - 1];
    if (before?.percentile === percentile) return `${name} is given twice at ${percentile}%`;
    if (before && value < before.value)
      return `${name} falls from ${before.value} at ${before.percentile}% to ${value} at ${percentile}%. A percentile is the share of the time that a figure is not exceeded; for the share that it is exceeded, take that from 100`;
    if (column === 'attenuationDb') continue;
    if (value === 0)
      return `${name} is 0 at ${percentile}%, and turbulence must be above 0; leave it out there`;
    if (percentile < LEAST_TAIL || percentile > 100 - LEAST_TAIL)
      return `${name} is given at ${percentile}%, and turbulence takes ${LEAST_TAIL} to ${100 - LEAST_TAIL}%; leave it out there`;
  }
  return undefined;
}

/** Why these rows are no distribution, if they are not. */
export function rowsFault(rows: SiteRow[]): string | undefined {
  const columns = columnsOf(rows);
  if (columns.length === 0) return `no row has a figure: give ${COLUMNS.join(' or ')}`;
  const ways = columns.filter((column) => column !== 'attenuationDb');
  if (ways.length > 1) return `turbulence is given as both ${ways[0]} and ${ways[1]}; keep one of them`;
  return columns.map((column) => columnFault(rows, column)).find(Boolean);
}

const instrumentOf = (site: OwnSite) => site.instrument ?? instrumentSchema.parse({});

function bandIssues(site: OwnSite): Issue[] {
  if (!columnsOf(site.rows).includes('attenuationDb')) return [];
  if (Number(site.lowestHz) > Number(site.highestHz))
    return [{ path: 'highestHz', message: 'must not be below lowestHz' }];
  return (['lowestHz', 'highestHz'] as const)
    .filter((edge) => site[edge] === undefined)
    .map((path) => ({ path, message: 'is needed with an attenuation, which holds in one band only' }));
}

/** What is wrong between a site's fields. The paths are within the site. */
export function siteIssues(site: OwnSite): Issue[] {
  const fault = rowsFault(site.rows);
  if (fault) return [{ path: 'rows', message: fault }];
  const quantity = turbulenceColumnOf(site.rows);
  const ofInstrument =
    quantity && quantity !== 'strength' ? instrumentIssues(quantity, instrumentOf(site)) : [];
  return [
    ...(site.name.trim() ? [] : [{ path: 'name', message: 'must not be blank' }]),
    ...ofInstrument.map(({ path, message }) => ({ path: `instrument.${path}`, message })),
    ...bandIssues(site),
  ];
}

/** Validates a site of the user's own, ready to be a scenario's `weather.own`, or throws an InputError. */
export function parseSite(input: unknown): OwnSite {
  const site = parseWith(ownSiteSchema, input);
  const issues = siteIssues(site);
  if (issues.length > 0) throw new InputError(issues);
  return { ...site, name: site.name.trim() };
}

export function ownTables(site: OwnSite): SiteTables {
  const { name, rows, lowestHz = 0, highestHz = 0 } = site;
  const common = {
    site: name,
    source: [site.source ? `Entered: ${site.source}` : 'Entered, with no source.'],
  };
  const quantity = turbulenceColumnOf(rows);
  const points = pointsOf(rows, 'attenuationDb');
  return {
    turbulence: quantity && {
      ...common,
      quantity,
      points: pointsOf(rows, quantity),
      instrument: instrumentOf(site),
      isInstrumentAssumed: false,
    },
    attenuation: points.length > 0 ? [{ ...common, lowestHz, highestHz, points }] : [],
  };
}
