// What the headings of a site's table mean.
import type { SiteRow } from '../scenario/weather.ts';

export interface Heading {
  text: string;
  key: keyof SiteRow;
  /** As `readQuantity` takes it. */
  unit?: string;
  /** Whether a percentile counts the time that a figure is exceeded, as ITU-R's tables do. */
  isExceedance: boolean;
}

/** The first that matches decides, so that "phase delay" is a delay and "attenuation exceeded" an attenuation. */
const NAMES: [keyof SiteRow, RegExp][] = [
  ['attenuationDb', /\batt(en\w*|n)?\b|\babsorption\b/],
  ['cn2', /\bc ?n ?2\b/],
  ['delayPs', /\bdelay\b|\bpath\b/],
  ['phaseDeg', /\bphase\b/],
  ['strength', /\bstrength\b|^c n?\b|^cn?\b/],
  [
    'percentile',
    /%|\b(percent\w*|pct|quantile|cdf?|cumulative|availability|probability|exceed\w*|of (the )?(time|year))\b|^p$/,
  ],
];

const UNIT = /\b([fpnu]s|[umc]m|deg(?:rees?)?|m?rad|db|np|k)\b|°/;

/** In lower case, with "delayPs", "delay_ps" and "Delay (ps)" all as "delay ps". */
function wordsOf(text: string): string {
  return text
    .normalize('NFKC')
    .replaceAll('μ', 'u')
    .replace(/(?<=\p{Ll}{2})(?=\p{Lu})/gu, ' ')
    .toLowerCase()
    .replace(/[^\p{L}\d%°]+/gu, ' ')
    .replace(/\b([fpn])(?:ico|emto|ano)?sec(?:ond)?s?\b/, '$1s')
    .replace(/\bradians?\b/, 'rad')
    .trim();
}

export function headingOf(text: string): Heading | undefined {
  const words = wordsOf(text);
  const key = NAMES.find(([, name]) => name.test(words))?.[0];
  if (!key) return undefined;
  const unit = key === 'percentile' ? /%|percent(age)?\b|pct/.test(words) && '%' : UNIT.exec(words)?.[0];
  const isExceedance = /exceed/.test(words) && !/\b(no[tn] ?|un)exceed/.test(words);
  return { text, key, unit: unit === 'db' ? 'dB' : unit || undefined, isExceedance };
}

/** Whether these cells name a percentile and something that goes with it. */
export function isHeader(cells: readonly string[]): boolean {
  const keys = new Set(cells.map((cell) => headingOf(cell)?.key));
  keys.delete(undefined);
  return keys.has('percentile') && keys.size > 1;
}
