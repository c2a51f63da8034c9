import { formatNumber } from '#core/units/format.ts';
import type { SiteWeather } from '#core/weather/distribution.ts';

/** Everyday names for the percentiles that links are usually designed to. */
export const DAYS = [
  { value: 50, label: 'Typical day' },
  { value: 90, label: 'Poor day' },
  { value: 95, label: 'Bad day' },
  { value: 99, label: 'Very bad day' },
];

/** The one at which the presets' turbulence was measured and their attenuation published. */
export const FIRST_PERCENTILE = 90;

export function describeDay({ percentile, worseDays }: SiteWeather): string {
  const share = formatNumber(100 - percentile, 4);
  const days = formatNumber(worseDays, 2);
  return `The weather is worse than this ${share}% of the time, which adds up to ${days} days a year.`;
}
