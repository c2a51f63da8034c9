// What a site's weather gives at a percentile: the turbulence and the zenith attenuation that are not exceeded for
// that share of a year. Both are taken at the same percentile, which is cautious, as they seldom peak together.
import { strengthOfReading } from '../atmosphere/measurement.ts';
import { InputError } from '../base/errors.ts';
import type { Figure } from '../scenario/derived.ts';
import type { Weather } from '../scenario/weather.ts';
import { formatQuantity } from '../units/format.ts';
import { ownTables, siteIssues } from './own-site.ts';
import { presetTables } from './presets.ts';
import {
  attenuationAt,
  turbulenceAt,
  type AttenuationTable,
  type Lookup,
  type Point,
  type SiteTables,
  type TurbulenceTable,
} from './tables.ts';

/** All of a scenario that its weather depends on. */
export interface WeatherSetting {
  weather: Weather;
  source: { carrierHz: number };
  atmosphere: { heightM: number; outerScaleM: number };
}

/** A figure that the site lacks is left out. */
export interface Conditions {
  strength?: Figure;
  zenithAttenuationDb?: Figure;
  /** Why, in words that follow the site's name, such as "has no figures for turbulence". */
  lacking: { strength?: string; zenithAttenuationDb?: string };
}

/** The user's own tables, and the preset's for what those leave out. Throws an InputError if they are unsound. */
export function tablesOf({ site, own }: Omit<Weather, 'percentile'>): SiteTables {
  if (!site && !own)
    throw new InputError([
      { path: 'weather.site', message: 'is missing; give it, or tables in weather.own' },
    ]);
  const issues = own ? siteIssues(own) : [];
  if (issues.length > 0)
    throw new InputError(issues.map(({ path, message }) => ({ path: `weather.own.${path}`, message })));
  const sources = [...(own ? [ownTables(own)] : []), ...(site ? [presetTables(site)] : [])];
  return {
    turbulence: sources.find(({ turbulence }) => turbulence)?.turbulence,
    attenuation: sources.flatMap(({ attenuation }) => attenuation),
  };
}

export function bandFor({ attenuation }: SiteTables, carrierHz: number): AttenuationTable | undefined {
  return attenuation.find(({ lowestHz, highestHz }) => carrierHz >= lowestHz && carrierHz <= highestHz);
}

/** A conversion takes milliseconds, and every point of a sweep asks for the same one. */
let lastConversion = { key: '', strength: NaN };

/** The C that a value of the table stands for under a layer. */
export function strengthOf(
  { quantity, instrument }: TurbulenceTable,
  value: number,
  { heightM, outerScaleM }: WeatherSetting['atmosphere'],
): number {
  if (quantity === 'strength') return value;
  if (quantity === 'cn2') return strengthOfReading(quantity, value, instrument, {});
  const key = JSON.stringify([quantity, instrument, heightM, outerScaleM]);
  if (key !== lastConversion.key)
    lastConversion = { key, strength: strengthOfReading(quantity, 1, instrument, { heightM, outerScaleM }) };
  return value * lastConversion.strength;
}

/** Such as "Goldstone at 96%: modelled, interpolated". */
function noteOn(site: string, percentile: number, { way, basis }: Lookup): string {
  const how = { tabulated: basis, interpolated: `${basis}, interpolated`, extrapolated: way }[way];
  return `${site} at ${percentile}%: ${how}`;
}

/** Such as "from 90 to 99%". */
export function describeReach(points: Point[]): string {
  const [first, last] = [points[0].percentile, points[points.length - 1].percentile];
  return first === last ? `at ${first}%` : `from ${first} to ${last}%`;
}

export function describeBand({ lowestHz, highestHz }: AttenuationTable): string {
  return [...new Set([lowestHz, highestHz])].map((edge) => formatQuantity(edge, 'Hz')).join(' to ');
}

const onlyWithin = (what: string, points: Point[], percentile: number) =>
  `has ${what} only ${describeReach(points)}, and weather.percentile is ${percentile}`;

/** The figure, or why there is none. */
function strengthFrom({ turbulence }: SiteTables, { weather, atmosphere }: WeatherSetting): Figure | string {
  if (!turbulence) return 'has no figures for turbulence';
  const found = turbulenceAt(turbulence, weather.percentile);
  if (!found) return onlyWithin('turbulence', turbulence.points, weather.percentile);
  const assumed = turbulence.isInstrumentAssumed ? '; instrument assumed' : '';
  return {
    value: strengthOf(turbulence, found.value, atmosphere),
    note: noteOn(turbulence.site, weather.percentile, found) + assumed,
  };
}

function attenuationFrom(tables: SiteTables, { weather, source }: WeatherSetting): Figure | string {
  if (tables.attenuation.length === 0) return 'has no figures for attenuation';
  const table = bandFor(tables, source.carrierHz);
  if (!table) {
    const bands = tables.attenuation.map(describeBand).join(' and ');
    return `has attenuation only for ${bands}, and source.carrierHz is ${formatQuantity(source.carrierHz, 'Hz')}`;
  }
  const found = attenuationAt(table, weather.percentile);
  if (!found) return onlyWithin('attenuation', table.points, weather.percentile);
  return { value: found.value, note: noteOn(table.site, weather.percentile, found) };
}

export function conditionsOf(setting: WeatherSetting): Conditions {
  const tables = tablesOf(setting.weather);
  const conditions: Conditions = { lacking: {} };
  for (const [key, found] of [
    ['strength', strengthFrom(tables, setting)],
    ['zenithAttenuationDb', attenuationFrom(tables, setting)],
  ] as const) {
    if (typeof found === 'string') conditions.lacking[key] = found;
    else conditions[key] = found;
  }
  return conditions;
}
