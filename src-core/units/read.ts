import { PREFIX_SIZES, specOf, type Conversion, type Dimension, type DimensionSpec } from './dimensions.ts';

/** A number, or else what to tell the user, if there is more to say than that it is no number. */
export type Reading = { value: number; advice?: undefined } | { value?: undefined; advice?: string };

/** Longer text is no quantity, and is not searched. */
const MAX_LENGTH = 100;

/** Sign; digits with their marks; a power of ten; the unit. */
const QUANTITY = /^([+-]?)((?:\d|[.,]\d)(?:[\d.,]|[ '’](?=\d{3}))*)(?:e([+-]?\d{1,4}))? ?(\D.*)?$/i;

/** A comma before exactly three digits is a decimal mark in some countries, and sets off thousands in others. */
const AMBIGUOUS_COMMA = /^[1-9]\d{0,2},\d{3}$/;
const WITH_POINT = /^(\d*|[1-9]\d{0,2}(?:[, '’]\d{3})+)(?:\.(\d*))?$/;
const WITH_COMMA = /^(\d*|[1-9]\d{0,2}(?:[. '’]\d{3})+),(\d+)$/;

/** Undoes typography, so that whatever the product shows can be typed or pasted back. */
function plainText(text: string): string {
  return text
    .replace(/\s*[×x*]\s*10(?:\^|(?=[⁻⁰¹²³⁴-⁹]))/, 'e')
    .replace(/(?<=\d)(?=[⁰¹²³⁴-⁹])/, '^')
    .replace(/[º˚]/g, '°')
    .normalize('NFKC')
    .replace(/[−–‐]/g, '-')
    .replaceAll('⁄', '/')
    .replaceAll('μ', 'u')
    .replace(/\s+/g, ' ')
    .trim();
}

function conversionOf(written: string, spec: DimensionSpec): Conversion | undefined {
  if (written === '') return '1';
  if (Object.hasOwn(spec.units, written)) return spec.units[written];
  // An "m" alone could be milli, metres or minutes.
  if (spec.barePrefix && /^[pnukMGT]$/.test(written))
    return PREFIX_SIZES[written as keyof typeof PREFIX_SIZES];
  if (spec.exactCase) return undefined;
  // Case is forgiven, except where it tells milli from mega.
  const folded = (unit: string) => unit.replace(/(?!^M)[A-Z]/g, (letter) => letter.toLowerCase());
  return Object.entries(spec.units).find(([unit]) => folded(unit) === folded(written))?.[1];
}

/** `digits` × 10^`power` × `size`, rounded once. */
function exactProduct(digits: string, power: number, size: string): number {
  const [, whole, fraction = '', exponent = '0'] = /^(\d+)(?:\.(\d+))?(?:e(.+))?$/.exec(size) ?? [];
  const mantissa = BigInt(digits) * BigInt(whole + fraction);
  return Number(`${mantissa}e${power + Number(exponent) - fraction.length}`);
}

/** Reads "2.4e-7", "2,5", "25G" or "1.1 GHz" as a number in the dimension's own unit. */
export function readQuantity(text: string, dimension?: Dimension): Reading {
  const match = text.length <= MAX_LENGTH && QUANTITY.exec(plainText(text));
  if (!match) return {};
  const [, sign, digits, exponent = '0', unit = ''] = match;
  if (AMBIGUOUS_COMMA.test(digits)) {
    const [thousands, decimal] = [digits.replace(',', ''), digits.replace(',', '.')];
    return { advice: `its comma can be read in two ways, so write ${thousands} or ${decimal}` };
  }
  const [, whole, fraction = ''] = WITH_POINT.exec(digits) ?? WITH_COMMA.exec(digits) ?? [];
  if (whole === undefined) return {};

  const spec = specOf(dimension);
  const conversion = conversionOf(unit.replaceAll(' ', ''), spec);
  if (!conversion) {
    const examples = spec.examples ?? (spec.unit && `in ${spec.unit}`);
    return { advice: examples ? `write it ${examples}` : undefined };
  }
  const scaled = (size: string) =>
    (sign === '-' ? -1 : 1) *
    exactProduct(whole.replace(/\D/g, '') + fraction, Number(exponent) - fraction.length, size);
  const value = typeof conversion === 'string' ? scaled(conversion) : conversion(scaled('1'));
  return Number.isFinite(value) ? { value } : {};
}

/** What a number field or a flag holds: a number, text that is not one, or nothing. */
export type Typed = number | string | undefined;

/** The number that the text spells. Anything else stays text, for a schema to name in its complaint. */
export function readNumber(text: string, dimension?: Dimension): Typed {
  return text.trim() === '' ? undefined : (readQuantity(text, dimension).value ?? text);
}

/** Text that reads back exactly, with long runs of zeros folded: "25e9", "2.4e-7". */
export function writeNumber(value: Typed): string {
  if (typeof value !== 'number') return value ?? '';
  const size = Math.abs(value);
  if (size !== 0 && size < 1e-3) return value.toExponential();
  if (size < 1e6 || value % 1000 !== 0) return String(value);
  const [mantissa, power] = value.toExponential().split('e');
  const shift = Number(power) % 3;
  const folded = `${Number(`${mantissa}e${shift}`)}e${Number(power) - shift}`;
  return Number(folded) === value ? folded : String(value);
}

/** Whether a unit or a prefix follows the number. */
export function hasUnit(text: string): boolean {
  return text.length <= MAX_LENGTH && QUANTITY.exec(plainText(text))?.[4] !== undefined;
}

/** The number as it is written, whatever its unit, and that unit. */
export function splitQuantity(text: string): { written?: number; unit: string } {
  const plain = text.length <= MAX_LENGTH ? plainText(text) : '';
  const unit = QUANTITY.exec(plain)?.[4] ?? '';
  return { written: readQuantity(plain.slice(0, plain.length - unit.length)).value, unit };
}
