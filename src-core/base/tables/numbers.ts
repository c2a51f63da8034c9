export type DecimalMark = 'point' | 'comma';

/** No number or angle is written longer, and the bound keeps the patterns below quick. */
const MAX_LENGTH = 64;

/** The metres in each unit of length. */
export const LENGTH_UNITS = new Map(
  (
    [
      [1, 'm metre metres meter meters'],
      [1000, 'km kilometre kilometres kilometer kilometers'],
      [0.01, 'cm centimetre centimetres centimeter centimeters'],
      [0.001, 'mm millimetre millimetres millimeter millimeters'],
      [0.3048, 'ft foot feet'],
      [0.9144, 'yd yards'],
      [1609.344, 'mi miles'],
      [0.0254, 'inch inches'],
      // The distance that light travels in that time, in which interferometers often keep their baselines.
      [0.299792458, 'ns nsec nsecs nanosec nanosecs nanosecond nanoseconds'],
      [299.792458, 'μs usec microsecond microseconds'],
    ] as const
  ).flatMap(([metres, names]) => names.split(' ').map((name): [string, number] => [name, metres])),
);

/** A mark before exactly three digits may be decimal, or may set off thousands. */
const EITHER_WAY = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/;

const NOTATIONS = {
  point: /^[+-]?(?:(?:\d+|[1-9]\d{0,2}(?:[, '’]\d{3})+)(?:\.\d*)?|\.\d+)(?:[ed][+-]?\d+)?$/i,
  comma: /^[+-]?(?:(?:\d+|[1-9]\d{0,2}(?:[. '’]\d{3})+)(?:,\d+)?|,\d+)(?:[ed][+-]?\d+)?$/i,
};

/** A number as programs write it, which needs none of the care below. */
const SIMPLE = /^-?\d{1,20}(?:\.\d{1,30})?(?:[eE][+-]?\d{1,2})?$/;

/** Undoes typography: other minus signs, other blanks, full-width digits, a spreadsheet's apostrophe, a footnote. */
function plain(cell: string): string {
  return cell
    .normalize('NFKC')
    .replace(/[−–‐‑]/g, '-')
    .replace(/^'|\s\{\d\}$/g, '')
    .trim();
}

export function isBlank(cell: string | undefined): boolean {
  return cell === undefined || /^(|-+|[–—?]|#?n\/?a|nan|null|none)$/i.test(cell);
}

/** Parts a cell such as "12.5 m" or "34-m" into its digits and the metres in its unit. */
export function splitUnit(cell: string): { digits: string; metres?: number } {
  if (SIMPLE.test(cell)) return { digits: cell };
  const text = cell.length > MAX_LENGTH ? '' : plain(cell);
  const [, digits, unit] = /^(.*[\d.])[ -]?([a-z]+)$/i.exec(text) ?? [];
  const metres = unit === undefined ? undefined : LENGTH_UNITS.get(unit.toLowerCase());
  return metres === undefined ? { digits: text } : { digits, metres };
}

/** The decimal mark that a cell proves, `either` if it could be read both ways, or undefined. */
export function markOf(cell: string): DecimalMark | 'either' | undefined {
  const { digits } = splitUnit(cell);
  if (EITHER_WAY.test(digits)) return 'either';
  const [point, comma] = [NOTATIONS.point.test(digits), NOTATIONS.comma.test(digits)];
  return point === comma ? undefined : point ? 'point' : 'comma';
}

/** The finite number that a whole cell spells. `mark` matters only where it could be read both ways. */
export function parseNumber(cell: string, mark: DecimalMark = 'point'): number | undefined {
  if (mark === 'point' && SIMPLE.test(cell)) return Number(cell);
  const text = cell.length > MAX_LENGTH ? '' : plain(cell);
  const notation = ([mark, 'point', 'comma'] as const).find((each) => NOTATIONS[each].test(text));
  if (!notation) return undefined;
  const ungrouped = text.replace(notation === 'point' ? /[, '’]/g : /[. '’]/g, '');
  const value = Number(ungrouped.replace(',', '.').replace(/d/i, 'e'));
  return Number.isFinite(value) ? value : undefined;
}

/** A number as a cell that can be read in only one way. */
export function numberCell(value: number): string {
  const text = String(value);
  return EITHER_WAY.test(text) ? `${text}0` : text;
}

export interface Angle {
  degrees: number;
  /** The axis that a hemisphere's letter shows. */
  axis?: 'latitude' | 'longitude';
}

const PART = String.raw`(\d+(?:[.,]\d+)?)`;
const SEXAGESIMAL = new RegExp(
  String.raw`^([+-]?)${PART}(?:\s*[°d]|(?:\s*[:°d]\s*|\s+)${PART}(?:\s*['m]|(?:\s*[:'m]\s*|\s+)${PART}\s*"?)?)?$`,
);

/** Decimal degrees, D:M:S, D°M'S" or 37d14m05s, with a sign or a hemisphere's letter. The sign covers it all. */
export function parseAngle(cell: string): Angle | undefined {
  if (cell.length > MAX_LENGTH) return undefined;
  const text = plain(
    cell
      .replace(/[º˚]/g, '°')
      .replace(/[″”]|''|′′/g, '"')
      .replace(/[′’]/g, "'"),
  ).replace(/(m\s*[\d.,]+)s/, '$1"');
  const [, before, body = '', after] = /^([NSEW]?)\s*(.*?)\s*([NSEW]?)$/i.exec(text) ?? [];
  const match = SEXAGESIMAL.exec(body);
  if (!match) {
    const degrees = text.includes(',') ? undefined : parseNumber(text);
    return degrees === undefined ? undefined : { degrees };
  }
  const side = (before + after).toUpperCase();
  const parts = match.slice(2).flatMap((part) => (part ? [Number(part.replace(',', '.'))] : []));
  const sound = parts.every(
    (part, k) => (k === 0 || part <= 60) && (k === parts.length - 1 || Number.isInteger(part)),
  );
  if (!sound || side.length > 1 || (match[1] === '-' && /[NE]/.test(side))) return undefined;
  const size = parts.reduce((sum, part, k) => sum + part / 60 ** k, 0);
  const degrees = match[1] === '-' || /[SW]/.test(side) ? -size : size;
  return side ? { degrees, axis: /[NS]/.test(side) ? 'latitude' : 'longitude' } : { degrees };
}

/** Whether a cell can only be an angle. Names such as "1E" and "W08" have no mark or fraction, and are not. */
export function isAngle(cell: string): boolean {
  const marked = /[:°º˚]|\dd\s*\d+m|[.,]\d+\s*[NSEW]$|^[NSEW]\s*\d+[.,]\d|\d \d\d? \d/.test(cell);
  return marked && parseNumber(cell) === undefined && parseAngle(cell) !== undefined;
}

/** Whether a cell is a number, a length or an angle. */
export function isValue(cell: string): boolean {
  return SIMPLE.test(cell) || parseNumber(splitUnit(cell).digits) !== undefined || isAngle(cell);
}
