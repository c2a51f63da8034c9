import { PREFIX_SIZES, unitOf, type Dimension } from './dimensions.ts';
import { readQuantity, splitQuantity } from './read.ts';

export type ListReading = { items: string[]; advice?: undefined } | { items?: undefined; advice: string };

const TWO_WAYS = {
  advice: 'has commas that can be read in two ways; put semicolons between the values, as in 2,5; 7,5',
};

const TIGHT_COMMA = /\d,\d/;
/** No value is written "000" or "050", so this comma sets off thousands or decimals. */
const COMMA_IN_NUMBER = /\d,0\d\d(?![\d.])/;

const trimmed = (items: string[]) => ({ items: items.map((item) => item.trim()) });

/**
 * Parts a list of numbers. Where it has semicolons they part it, and a comma is a decimal mark. Otherwise commas
 * part it, unless they seem to do both jobs, as in "2,5, 7,5".
 *
 * `loose` is for a list typed in a form, where "2,5" alone may well mean 2.5. In a flag it is 2 and 5.
 */
export function splitList(text: string, loose = false): ListReading {
  if (text.includes(';')) return trimmed(text.replace(/;\s*$/, '').split(';'));
  const items = text.split(',');
  const spaced = text.split(/,\s/);
  const joined = spaced.filter((item) => TIGHT_COMMA.test(item)).length;
  const doesBothJobs = spaced.length > 1 && (loose ? joined > 0 : joined === spaced.length);
  const mayBeOneNumber = loose && items.length === 2 && /^[^.]*\d,\d[^.]*$/.test(text);
  return doesBothJobs || mayBeOneNumber || COMMA_IN_NUMBER.test(text) ? TWO_WAYS : trimmed(items);
}

/**
 * In "10, 20, 30 km/h" a reader takes the unit for all three, but a bare number is in its field's own unit. This says
 * so, where the numbers rise as one series. In "100, 500, 1 kHz" they do not, and the unit is plainly the last one's.
 */
export function sharedUnitAdvice(values: unknown[], dimension?: Dimension): string | undefined {
  const parts = values.map((value) => splitQuantity(String(value)));
  const last = parts.pop();
  if (!last?.unit || !parts.some(({ written }) => written) || parts.some(({ unit }) => unit))
    return undefined;
  const { value } = readQuantity(String(values.at(-1)), dimension);
  const isPrefix = last.unit in PREFIX_SIZES && last.unit !== 'm';
  if (isPrefix || value === undefined || value === last.written) return undefined;
  const numbers = [...parts, last].map(({ written }) => written ?? NaN);
  if (!numbers.every((number, k) => k === 0 || number > numbers[k - 1])) return undefined;
  const own = unitOf(dimension);
  return `has a unit only on its last value, so the others would be ${own ? `in ${own}` : 'plain numbers'}; give every value its unit`;
}
