import { ASTRONOMICAL_UNIT_KM } from './dimensions.ts';

/** Stands for a value that is not known. */
export const MISSING = '–';

/** Shows every digit that a person typed, and none of the dust of floating point. */
export const ALL_DIGITS = 12;

type Maybe = number | null | undefined;

const GROUPED = new Intl.NumberFormat('en-US', { maximumFractionDigits: 20 });
const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹';

/** A unit that is shown from `least` on, and its size where that is not `least`. */
type Rung = [unit: string, least: number, size?: number];

const multiples = (unit: string): Rung[] => [
  [`T${unit}`, 1e12],
  [`G${unit}`, 1e9],
  [`M${unit}`, 1e6],
  [`k${unit}`, 1e3],
];

/** The units in which each kind of quantity is shown, largest first. Any other is shown as it is held. */
const LADDERS = new Map<string | undefined, Rung[]>([
  ...['Hz', 'sym/s', 'bit/s', 'bit', 'B'].map((unit): [string, Rung[]] => [unit, multiples(unit)]),
  ['s', ['s', 'ms', 'µs', 'ns', 'ps', 'fs'].map((unit, k): Rung => [unit, Number(`1e-${3 * k}`)])],
  [
    'm',
    [
      ['km', 1e4, 1e3],
      ['m', 0.1, 1],
      ['cm', 0.01],
      ['mm', 1e-6, 1e-3],
    ],
  ],
  ['km', [['AU', ASTRONOMICAL_UNIT_KM / 10, ASTRONOMICAL_UNIT_KM]]],
]);

const isKnown = (value: Maybe): value is number => typeof value === 'number' && Number.isFinite(value);
const withMinus = (text: string) => text.replace('-', '−');
const powerOfTen = (value: number) => Number(value.toExponential().split('e')[1]);

export function roundTo(value: number, digits: number): number {
  return Number(value.toPrecision(digits));
}

/** Such as "5.58×10⁻⁸". */
export function formatScientific(value: number, digits = ALL_DIGITS): string {
  const [mantissa, power] = roundTo(value, digits).toExponential().split('e');
  const raised = power.replace(/./g, (mark) => ({ '-': '⁻', '+': '' })[mark] ?? SUPERSCRIPTS[Number(mark)]);
  return `${withMinus(mantissa)}×10${raised}`;
}

/** To `digits` significant digits, such as "0.0595", "2,450" or "2.04×10⁻⁸". Whole digits are all kept. */
export function formatNumber(value: Maybe, digits = 3): string {
  if (!isKnown(value)) return MISSING;
  const size = Math.abs(value);
  if (size === 0) return '0';
  if (size < 1e-3 || (size >= 1e9 && !Number.isSafeInteger(value))) return formatScientific(value, digits);
  return withMinus(GROUPED.format(powerOfTen(value) >= digits ? Math.round(value) : roundTo(value, digits)));
}

/** With a fixed number of decimals, for a column of figures. What rounds to zero has no sign. */
export function formatFixed(value: Maybe, decimals: number): string {
  return isKnown(value) ? withMinus(Number(value.toFixed(decimals)).toFixed(decimals)) : MISSING;
}

/** A unit as it is shown. Files and programs get the plain spelling. */
export function unitSymbol(unit: string): string {
  return unit.replace('m^(-1/3)', 'm⁻¹⁄³').replace('m^(-2/3)', 'm⁻²⁄³');
}

/** Puts a unit after a number or a range. */
export function withUnit(number: string, unit?: string): string {
  if (!unit) return number;
  if (unit === 'samples' && number === '1') return '1 sample';
  return /^[°%]/.test(unit) ? number + unit : `${number} ${unitSymbol(unit)}`;
}

/** A value that is held in `unit`, in the multiple that suits it: "25 GHz", "240 ms", "30°", "500 samples". */
export function formatQuantity(value: Maybe, unit?: string, digits = ALL_DIGITS): string {
  if (!isKnown(value)) return MISSING;
  const rounded = Math.abs(roundTo(value, digits));
  const [shown, least, size = least] = LADDERS.get(unit)?.find((rung) => rounded >= rung[1]) ?? [unit, 1];
  return withUnit(formatNumber(value / size, digits), shown);
}

/** With the fewest digits, from `least` on, that tell the values apart. */
export function formatApart(values: number[], unit?: string, least = 3): string[] {
  const texts = values.map((value) => formatQuantity(value, unit, least));
  const areApart = new Set(texts).size === new Set(values).size;
  return areApart || least >= ALL_DIGITS ? texts : formatApart(values, unit, least + 1);
}

/** A measured or computed length, such as "2 cm", "39.99 m" or "36.62 km". */
export function formatLength(metres: Maybe): string {
  return formatQuantity(metres, 'm', 4);
}

/** Such as "−2.64 dB". */
export function formatDb(value: Maybe, decimals = 2): string {
  return isKnown(value) ? `${formatFixed(value, decimals)} dB` : MISSING;
}

/** A standard error gets a second digit while its first would round to less than 3. */
const TWO_DIGITS_BELOW = 2.95;
const MOST_DECIMALS = 5;

/** Decibels to the digits that their standard error warrants: "−0.2140 ± 0.0012 dB". */
export function formatUncertain(valueDb: Maybe, stderrDb: Maybe): string {
  if (!isKnown(valueDb) || !stderrDb) return formatDb(valueDb);
  const decimals = Math.min(Math.max(-powerOfTen(stderrDb / TWO_DIGITS_BELOW), 1), MOST_DECIMALS);
  const lastPlace = Number(`1e-${decimals}`);
  return `${formatFixed(valueDb, decimals)} ± ${formatDb(Math.max(stderrDb, lastPlace), decimals)}`;
}

/** Time on the clock, such as "250 ms", "42 s", "3 min 20 s" or "8 h". */
export function formatDuration(seconds: Maybe): string {
  if (!isKnown(seconds)) return MISSING;
  if (roundTo(seconds, 3) < 60) return formatQuantity(seconds, 's', 3);
  const pair = (large: string, small: string, smallCount: number, per: number) =>
    `${formatNumber(Math.floor(smallCount / per))} ${large}${smallCount % per ? ` ${smallCount % per} ${small}` : ''}`;
  const [wholeSeconds, minutes, hours] = [1, 60, 3600].map((size) => Math.round(seconds / size));
  if (wholeSeconds < 3600) return pair('min', 's', wholeSeconds, 60);
  return minutes < 24 * 60 ? pair('h', 'min', minutes, 60) : pair('d', 'h', hours, 24);
}

/** Such as "42%, 3 min 20 s left". It never shows 100% or no time early. */
export function formatProgress({ fraction, secondsLeft }: { fraction: number; secondsLeft: number }): string {
  return `${Math.floor(100 * fraction)}%, ${formatDuration(Math.ceil(secondsLeft))} left`;
}

/** An amount of memory or disk, such as "153 MB". */
export function formatBytes(bytes: Maybe): string {
  return formatQuantity(bytes, 'B', 3);
}

/** In the binary units of the limits, such as "16 MiB". It rounds up, so that an excess never reads as the limit. */
export function formatBinarySize(bytes: number): string {
  const [size, unit] = bytes >= 2 ** 30 ? [2 ** 30, 'GiB'] : [2 ** 20, 'MiB'];
  return formatQuantity(Math.ceil((10 * bytes) / size) / 10, unit);
}

/** Such as "1 run" or "8,192 realizations". */
export function formatCount(count: number, noun: string, plural = `${noun}s`): string {
  return `${formatNumber(count)} ${count === 1 ? noun : plural}`;
}
