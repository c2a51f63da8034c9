import { InputError } from '../../base/errors.ts';
import { showValue } from '../../base/show-value.ts';
import { badLine, readRows } from '../../base/tables/rows.ts';
import { dayOfYear, writeUtc } from '../../units/utc.ts';
import type { Elements } from '../target.ts';
import { checkElements, checkEphemerisType, fitName, type TargetFile } from './reading.ts';

// The fields are found by their shapes, not their columns, since mail and web pages squeeze runs of blanks.
const NUMBER = String.raw`([A-HJ-NP-Z]\d{4}|\d{1,5})`;
const POWER = String.raw`([-+]?\d{1,6}) ?([-+ ]\d)`;
const ANGLE = String.raw`(\d{0,3}\.\d{4})`;
const FIRST = new RegExp(
  String.raw`^1 ${NUMBER} ?[A-Z]? (?:\S.{0,9}? )?(\d\d) ?(\d{1,3}\.\d{8}) ?[-+]?0?\.\d{8} ?${POWER} ?${POWER} (?:(\d) )?\d{1,5}$`,
);
const SECOND = new RegExp(
  String.raw`^2 ${NUMBER} ${ANGLE} ${ANGLE} (\d{7}) ${ANGLE} ${ANGLE} (\d{1,2}\.\d{8}) ?\d{1,6}$`,
);

/** How either line begins, however damaged the rest is. */
const START = /^([12]) (?:[A-Z]\d{4}|\d{1,5})(?: ?[A-Z]\b| \d{1,3}\.\d| \d{5})/;
/** Where a line begins, in text that has lost its line ends too. */
const RUN_ON = / (?=1 (?:[A-Z]\d{4}|\d{5})[A-Z] |2 (?:[A-Z]\d{4}|\d{5}) \d{1,3}\.\d{4} )/;

const LINE_LENGTH = 69;
/** Two-digit years from this one on are of the 1900s: the first satellite flew in 1957. */
const FIRST_YEAR = 57;
/** Alpha-5 numbers lead with a letter worth 10 to 33. I and O are left out, as they look like digits. */
const ALPHA_5 = '0123456789ABCDEFGHJKLMNPQRSTUVWXYZ';

const TITLES = {
  revolutionsPerDay: 'the mean motion',
  inclinationDeg: 'the inclination',
  ascendingNodeDeg: 'the ascending node',
  perigeeDeg: 'the argument of perigee',
  meanAnomalyDeg: 'the mean anomaly',
  bstar: 'the drag term',
};

interface Line {
  line: number;
  text: string;
  /** Whether it stops just short of its checksum, as some generators write it. */
  unchecked: boolean;
}

/** Without the quotation marks that a program or a spreadsheet puts around it. */
function tidy(text: string): string {
  return text
    .replace(/[−–‐‑]/g, '-')
    .replace(/\s+/g, ' ')
    .replace(/^[ "'>]{1,8}|[ "',;]{1,8}$/g, '');
}

function linesOf(lines: readonly string[]): Line[] {
  return lines.flatMap((raw, k) => {
    const unchecked =
      raw.trim().length === LINE_LENGTH - 1 && /^(1.{22}\..{10}\..{27}\d |2.{10}\..{42}\.)/.test(raw.trim());
    const texts = /^\s*#/.test(raw) ? [] : tidy(raw).split(RUN_ON).filter(Boolean);
    return texts.map((text) => ({ line: k + 1, text, unchecked }));
  });
}

export function isTle(lines: readonly string[]): boolean {
  const isShaped = (text: string) =>
    START.test(text) && /\d\.\d{8}/.test(text) && /^1 \w+ ?[A-Z] | \d{7} /.test(text);
  return linesOf(lines.filter((line) => line.trim()).slice(0, 20)).some(({ text }) => isShaped(text));
}

/** The last digit is that of the sum of the others, with 1 for each minus sign. */
function checkSum(text: string, which: number): void {
  const sum = [...text.slice(0, -1)].reduce(
    (total, mark) => total + (mark === '-' ? 1 : Number(mark) || 0),
    0,
  );
  if (String(sum % 10) !== text.at(-1))
    throw new InputError(
      `the checksum of the TLE's line ${which} is ${text.at(-1)}, but its digits give ${sum % 10}; a character was changed or lost, so copy it again`,
    );
}

function fieldsOf({ text, unchecked }: Line, pattern: RegExp, which: number): string[] {
  const match = text.length <= 2 * LINE_LENGTH && pattern.exec(text);
  if (!match) throw new InputError(`${showValue(text)} is not a whole line ${which} of a TLE; copy it again`);
  if (!unchecked) checkSum(text, which);
  return match.slice(1);
}

const catalogNumberOf = (text: string) =>
  text.length < 5 ? Number(text) : 10_000 * ALPHA_5.indexOf(text[0]) + Number(text.slice(1));

function readSet(title: Line | undefined, first: Line, second: Line): Elements {
  const [number, year, day, , , drag, dragPower, type] = fieldsOf(first, FIRST, 1);
  const [again, inclination, node, eccentricity, perigee, anomaly, motion] = fieldsOf(second, SECOND, 2);
  const catalogNumber = catalogNumberOf(number);
  if (catalogNumberOf(again) !== catalogNumber)
    throw new InputError(`the TLE's line 1 is of satellite ${number}, but its line 2 is of ${again}`);
  checkEphemerisType(type);
  const epochS = dayOfYear(Number(year) + (Number(year) < FIRST_YEAR ? 2000 : 1900), Number(day));
  if (epochS === undefined) throw new InputError(`the TLE's epoch is on day ${day}, which its year lacks`);
  const values = {
    name: fitName(title?.text.replace(/^0 /, '') ?? '') || `Satellite ${catalogNumber}`,
    catalogNumber,
    epochUtc: writeUtc(epochS),
    revolutionsPerDay: Number(motion),
    eccentricity: Number(`0.${eccentricity}`),
    inclinationDeg: Number(inclination),
    ascendingNodeDeg: Number(node),
    perigeeDeg: Number(perigee),
    meanAnomalyDeg: Number(anomaly),
    // Five digits follow a point that is not written.
    bstar: Number(`${drag}e${Number(dragPower) - 5}`),
  };
  return checkElements(values, TITLES);
}

/** Two-line elements, each with or without a line for its name. */
export function readTle(rawLines: readonly string[]): TargetFile {
  const lines = linesOf(rawLines);
  const which = (k: number) => START.exec(lines[k]?.text ?? '')?.[1];
  const sets = lines.flatMap((line, k) => {
    if (which(k) === '2' && which(k - 1) !== '1') {
      const swapped = which(k + 1) === '1' && which(k + 2) !== '2';
      throw badLine(
        line.line,
        swapped
          ? "the TLE's lines are swapped; line 1 must come before line 2"
          : 'this line 2 of a TLE has no whole line 1 above it',
      );
    }
    if (which(k) !== '1') return [];
    if (which(k + 1) !== '2') throw badLine(line.line, 'this line 1 of a TLE has no whole line 2 below it');
    return {
      line: line.line,
      title: which(k - 1) ? undefined : lines[k - 1],
      first: line,
      second: lines[k + 1],
    };
  });
  const targets = readRows(sets, ({ title, first, second }) => readSet(title, first, second));
  const unchecked = sets.some(({ first, second }) => first.unchecked || second.unchecked);
  const warnings = unchecked ? ['The TLE has no checksums, so a mistyped digit would not show.'] : [];
  return { format: 'TLE', targets, assumptions: [], warnings };
}
