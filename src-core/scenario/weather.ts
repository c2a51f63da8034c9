import type { z } from 'zod';
import { choice, list, number, text } from '../fields/fields.ts';
import { section } from '../fields/section.ts';
import { LIMITS } from './limits.ts';
import { instrumentSchema, measuredFields } from './measurement.ts';

export const SITE_LABELS = {
  goldstone: 'Goldstone',
  canberra: 'Canberra',
  madrid: 'Madrid',
  'white-sands': 'White Sands',
  guam: 'Guam',
};

/** Enough for a row at every tenth of a percent. */
export const MOST_SITE_ROWS = 1001;

const LONGEST_SOURCE = 1000;

export const siteRowSchema = section({
  percentile: number({
    label: 'Percentile',
    help: 'The share of the time for which the row’s figures are not exceeded.',
    dimension: 'percent',
    min: 0,
    max: 100,
  }),
  ...measuredFields,
  strength: number({
    label: 'Strength C',
    help: 'Structure constant of the refractive index.',
    dimension: 'strength',
    min: 0,
    max: 1e-4,
  }).optional(),
  attenuationDb: number({
    label: 'Zenith attenuation',
    help: 'By gases, cloud and rain together.',
    dimension: 'decibels',
    min: 0,
    max: 100,
  }).optional(),
});

const bandEdge = (label: string, help: string) =>
  number({ label, help, dimension: 'frequency', min: 1e6, max: 1e12 }).optional();

/** A user's own statistics. A scenario holds them whole, so it needs no library. */
export const ownSiteSchema = section({
  name: text({ label: 'Name', help: 'Of the site.', maxLength: LIMITS.nameLength }).default('Own site'),
  source: text({
    label: 'Source',
    help: 'Where the figures come from. It is shown with them.',
    maxLength: LONGEST_SOURCE,
  }).optional(),
  rows: list(siteRowSchema, 1, MOST_SITE_ROWS),
  /** What measured the rows' delays or phases. */
  instrument: instrumentSchema.optional(),
  heightM: number({
    label: 'Layer height',
    help: 'For which a column of C or Cn² holds. A scenario with another height is warned.',
    dimension: 'length',
    min: 10,
    max: 20_000,
  }).optional(),
  lowestHz: bandEdge('Lowest carrier', 'The attenuation is used only from this carrier up.'),
  highestHz: bandEdge('Highest carrier', 'The attenuation is used only up to this carrier.'),
});

export const weatherSchema = section({
  site: choice({
    label: 'Site',
    help: 'Its published statistics give the turbulence and the attenuation.',
    choices: SITE_LABELS,
  }).optional(),
  percentile: number({
    label: 'Percentile',
    help: 'The weather is no worse than this for that share of a year: 50 is a typical day, and 95 a bad one.',
    dimension: 'percent',
    min: 1,
    max: 99,
  }),
  /** Whichever of turbulence and attenuation it has stands in for the site's. */
  own: ownSiteSchema.optional(),
});

export type SiteName = keyof typeof SITE_LABELS;
export type SiteRow = z.output<typeof siteRowSchema>;
export type OwnSite = z.output<typeof ownSiteSchema>;
export type OwnSiteInput = z.input<typeof ownSiteSchema>;
export type Weather = z.output<typeof weatherSchema>;

/** Such as "Goldstone", or "Roof mast with Madrid" where a user's tables stand beside a preset's. */
export function siteLabel({ site, own }: Omit<Weather, 'percentile'>): string {
  return [own?.name, site && SITE_LABELS[site]].filter(Boolean).join(' with ');
}
