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
