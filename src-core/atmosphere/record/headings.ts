// What the heading of a record's column says: a name, a unit, and whether it is a time.
import { TIME_UNITS, VALUE_UNITS, type TimeUnitName, type ValueUnitName } from './options.ts';

/** In lower case, with "timeS" as two words. */
function wordsOf(text: string): string[] {
  const spaced = text
    .replace(/º/g, '°')
    .normalize('NFKC')
    .replace(/([a-z\d])([A-Z])/g, '$1 $2');
  return spaced.toLowerCase().match(/[\p{L}\d]+|°/gu) ?? [];
}

function unitSpelt<Name extends string>(
  units: Record<Name, { spellings: string }>,
  word: string,
): Name | undefined {
  return (Object.keys(units) as Name[]).find((name) => units[name].spellings.split(' ').includes(word));
}

const TIME_WORDS =
  /^(t|time|times|timestamp|datetime|date|utc|ut|gmt|epoch|elapsed|iso|unix|unixtime|posix|mjd|jd|sec|secs|seconds)$/;

export function namesTime(heading: string): boolean {
  const words = wordsOf(heading);
  // "T 1" and "UT 2" are antennas.
  return (
    words.some((word) => TIME_WORDS.test(word)) && !readHeading(heading).unit && !/^u?t\W?\d+$/i.test(heading)
  );
}

/** "MJD (s)" counts seconds, and "Unix ms" milliseconds: a plain unit overrules the name of a scale. */
export function timeUnitIn(heading: string): TimeUnitName | undefined {
  const units = wordsOf(heading).map((word) => unitSpelt(TIME_UNITS, word));
  return (Object.keys(TIME_UNITS) as TimeUnitName[]).find((name) => units.includes(name));
}

/** What logs keep beside their phases, some of it in degrees or millimetres too. */
const OTHER_WORDS =
  /^(el|elev|elevation|az|azimuth|ha|ra|dec|temp|temperature|tsys|pressure|humidity|rh|wind|pwv|rain|flags?|quality|valid|snr|weight|amp|amplitude|coherence|efficiency|rms|std|sigma|err|error|freq|frequency|index|row|sample|realization|scan|source|notes?|comments?|remarks?|unnamed)$/;

export function namesOther(heading: string): boolean {
  return wordsOf(heading).some((word) => OTHER_WORDS.test(word));
}

export interface Heading {
  name: string;
  unit?: ValueUnitName;
  /** What stands in brackets where a unit would, but is none that is read. */
  unknownUnit?: string;
}

const valueUnitOf = (text: string) => unitSpelt(VALUE_UNITS, wordsOf(text).join(' '));
const QUANTITY_WORD = /(^|[\s_.:-]+)(phases?|phi|delays?|path)([\s_.:-]+|$)/i;
const BRACKETED = /\s*[([（]([^()[\]（）]{1,20})[)\]）]/;
/** A last word, set off as in "ant1_deg", "ant1 / deg", "ant1 in deg" or "ant1Deg". */
const LAST_WORD = /(?:^|\sin\s|[\s_/,.-]|(?<=[a-z\d])(?=[A-Z°]))(\p{L}{2,12}|°)$/u;

/** Parts a heading such as "DSS-24 phase (deg)" into its name and its unit. */
export function readHeading(heading: string): Heading {
  const bracketed = BRACKETED.exec(heading);
  const found = [bracketed, LAST_WORD.exec(heading)].find((match) => match && valueUnitOf(match[1]));
  const bare = found ? heading.slice(0, found.index) + heading.slice(found.index + found[0].length) : heading;
  const trimmed = (text: string) => text.replace(/^[\s_/,]+|[\s_/,]+$/g, '');
  const name = trimmed(bare.replace(QUANTITY_WORD, ' ')) || trimmed(bare);
  return found ? { name, unit: valueUnitOf(found[1]) } : { name, unknownUnit: bracketed?.[1] };
}

/** Whether a cell holds a unit and nothing else, as in a second row of headings. */
export function isUnit(cell: string): boolean {
  return valueUnitOf(cell) !== undefined;
}

/** The one unit that a file's comments give its values, as in "# Phases in degrees" or "# unit: ps". */
export function unitInProse(lines: readonly string[]): ValueUnitName | undefined {
  const statement =
    /\b(?:phases?|delays?|paths?|values|units?)(?:\s+(?:is|are))?(?:\s+in\s|\s?[:=([])\s?(\p{L}+|°)/giu;
  const units = new Set(
    lines.flatMap((line) => [...line.matchAll(statement)].flatMap(([, word]) => valueUnitOf(word) ?? [])),
  );
  return units.size === 1 ? [...units][0] : undefined;
}
