// A site's whole distribution, with the figures at one percentile, for a plot or a report.
import { z } from 'zod';
import { parseWith } from '../fields/parse-with.ts';
import { range } from '../numerics/grids.ts';
import { atmosphereSchema, sourceSchema } from '../scenario/schema.ts';
import { siteLabel, weatherSchema } from '../scenario/weather.ts';
import { bandFor, conditionsOf, describeBand, strengthOf, tablesOf, type Conditions } from './conditions.ts';
import { COLUMN_FIELDS, type Column } from './own-site.ts';
import { attenuationAt, turbulenceAt, type Lookup, type Point } from './tables.ts';

const DAYS_IN_A_YEAR = 365.25;

/** Every whole percentile that a scenario may ask for. */
const PERCENTILES = range(99).map((k) => k + 1);

/** The rest of a scenario is passed over, so that a site can be looked at before the scenario is whole. */
const inputSchema = z.object(
  {
    weather: weatherSchema,
    source: sourceSchema.prefault({}),
    atmosphere: atmosphereSchema.partial({ model: true }).prefault({}),
  },
  { error: 'must be an object with a "weather"' },
);

export type WeatherInput = z.input<typeof inputSchema>;

export interface Distribution {
  site: string;
  /** What the values are, as a key of a site's rows, and in words. */
  quantity: Column;
  label: string;
  unit?: string;
  /** The table's own points. */
  points: Point[];
  /** From 1 to 99%, as far as the table has a value. */
  curve: (Lookup & { percentile: number })[];
  /** At the chosen percentile. */
  value?: number;
  /** Whole sentences: where the points come from, and what is assumed of them. */
  source: string[];
}

export interface SiteWeather extends Conditions {
  site: string;
  percentile: number;
  /** The time in a year for which the weather is worse. */
  worseDays: number;
  /** `strengths` has the C at each point of the curve, under the scenario's layer. */
  turbulence?: Distribution & { strengths: number[] };
  /** In the carrier's band. */
  attenuation?: Distribution & { band: string };
}

function distributionOf(
  { site, points, source }: Pick<Distribution, 'site' | 'points' | 'source'>,
  quantity: Column,
  chosen: number,
  at: (percentile: number) => Lookup | undefined,
): Distribution {
  const field = COLUMN_FIELDS[quantity];
  const given = points.map(({ percentile }) => percentile).filter((each) => each >= 1 && each <= 99);
  const curve = [...new Set([...PERCENTILES, ...given])]
    .sort((a, b) => a - b)
    .flatMap((percentile) => {
      const found = at(percentile);
      return found ? [{ percentile, ...found }] : [];
    });
  const unit = field.type === 'number' ? field.unit : undefined;
  return { site, quantity, label: field.label, unit, points, curve, value: at(chosen)?.value, source };
}

/** What a scenario's `weather` gives, for its carrier and its layer. Throws an InputError for bad input. */
export function siteWeather(input: WeatherInput): SiteWeather {
  const setting = parseWith(inputSchema, input);
  const { weather, source, atmosphere } = setting;
  const { percentile } = weather;
  const tables = tablesOf(weather);
  const report: SiteWeather = {
    site: siteLabel(weather),
    percentile,
    worseDays: (DAYS_IN_A_YEAR * (100 - percentile)) / 100,
    ...conditionsOf(setting),
  };
  const { turbulence } = tables;
  if (turbulence) {
    const found = distributionOf(turbulence, turbulence.quantity, percentile, (p) =>
      turbulenceAt(turbulence, p),
    );
    const strengths = found.curve.map(({ value }) => strengthOf(turbulence, value, atmosphere));
    report.turbulence = { ...found, strengths };
  }
  const band = bandFor(tables, source.carrierHz);
  if (band) {
    const found = distributionOf(band, 'attenuationDb', percentile, (p) => attenuationAt(band, p));
    report.attenuation = { ...found, band: describeBand(band) };
  }
  return report;
}
