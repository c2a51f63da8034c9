import { LENGTH_UNITS } from '../../base/tables/numbers.ts';
import type { Frame, Role } from './options.ts';

const ROLE_WORDS = new Map(
  Object.entries({
    latitude: 'latitude lat latitud breite',
    longitude: 'longitude lon long lng longitud laenge länge',
    east: 'east easting eastings e de ost est este',
    north: 'north northing northings n dn nord norte',
    up: 'up u du height h elevation elev altitude alt hoehe höhe altura hauteur',
    x: 'x dx',
    y: 'y dy',
    z: 'z dz',
    diameter: 'diameter diam dia d aperture durchmesser diametro diámetro diamètre',
    gain: 'gain',
  }).flatMap(([role, words]) => words.split(' ').map((word) => [word, role as Role])),
);

/** The earlier, the likelier to be the name. */
const NAME_WORDS = 'name label antenna antenne ant station pad tile dish element id number no nr index'.split(
  ' ',
);

const UNCERTAINTY = /^(err|errors?|sigma|std|rms|unc|uncertainty|velocity|vel|rate|limit|min|max)$/;
const ANGLE_UNITS = /^(deg|degs|degrees?|dms|dd|decimal|rad|radians?)$/;
const FILLER =
  /^(ecef|itrf\d*|geocentric|utm|enu|local|wgs\d*|\d+|msl|asl|amsl|in|of|rel|relative|linear|db|dbi)$/;

/** The pairs of horizontal coordinates, in the order that they are preferred. */
export const PAIRS = [
  ['east', 'north'],
  ['longitude', 'latitude'],
  ['x', 'y'],
] as const;

function wordsOf(heading: string): string[] {
  const spaced = heading
    .slice(0, 100)
    .normalize('NFKC')
    .replace(/dBi?/, ' db')
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2');
  return spaced.toLowerCase().match(/[\p{L}\d]+/gu) ?? [];
}

function isUnitWord(word: string): boolean {
  return LENGTH_UNITS.has(word) || ANGLE_UNITS.test(word);
}

/** Whether a cell is only a unit, as in a row of units under the header. */
export function isUnit(cell: string): boolean {
  return wordsOf(cell).every(isUnitWord) && /[\p{L}°]/u.test(cell);
}

/** What a heading says about its column's numbers. */
export function scaleOf(heading = '') {
  const words = wordsOf(heading);
  const unit = words.find((word) => LENGTH_UNITS.has(word));
  const bracketed = wordsOf(/[([](.*)[)\]]/.exec(heading.slice(0, 100))?.[1] ?? '');
  const explained = (word: string) => isUnitWord(word) || FILLER.test(word) || ROLE_WORDS.has(word);
  return {
    metres: unit === undefined ? undefined : LENGTH_UNITS.get(unit),
    radians: words.some((word) => /^rad(ians?)?$/.test(word)),
    decibels: words.some((word) => /^dbi?$/.test(word)),
    /** West or south is positive. */
    reversed:
      words.some((word) => /^(w|west|s|south)$/.test(word)) &&
      !words.some((word) => /^(e|east|n|north)$/.test(word)),
    unknownUnit: unit === undefined && !bracketed.every(explained),
  };
}

/** The lower a claim's rank, the surer it is. */
function claimOf(heading: string): { role: Role; rank: number } {
  const words = wordsOf(heading).filter((word) => !isUnitWord(word) && !FILLER.test(word));
  const roles = words.flatMap((word) =>
    word === 'de' && words.length > 1 ? [] : (ROLE_WORDS.get(word) ?? []),
  );
  if (words.some((word) => UNCERTAINTY.test(word))) return { role: 'skip', rank: 0 };
  if (roles.length > 0) {
    // "X (north)" is north, and "East longitude" is longitude.
    const role =
      (['latitude', 'longitude', 'east', 'north'] as const).find((each) => roles.includes(each)) ?? roles[0];
    const terse = words.every((word) => word.length < 3);
    return { role, rank: words.length + (terse ? 1.5 : 0) };
  }
  const rank = NAME_WORDS.findIndex((word) => words.includes(word));
  const onlyNameWords = words.every((word) => NAME_WORDS.includes(word));
  return rank === 0 || (rank > 0 && onlyNameWords) ? { role: 'name', rank } : { role: 'skip', rank: 0 };
}

function pairFor(frame: Frame | undefined): string | undefined {
  return frame === 'latlon' ? 'longitude' : frame?.startsWith('ecef') ? 'x' : undefined;
}

/** The role of each column, or undefined if these headings do not name two horizontal coordinates. */
export function readHeadings(
  headings: readonly string[],
  frame?: Frame,
): { roles: Role[]; doubt?: string } | undefined {
  const claims = headings.map(claimOf);
  const claimed = (role: Role) =>
    claims.filter((claim) => claim.role === role).sort((a, b) => a.rank - b.rank);
  const complete = PAIRS.filter((pair) => pair.every((role) => claimed(role).length > 0));
  const pair = complete.find(([first]) => first === pairFor(frame)) ?? complete.at(0);
  if (!pair) return undefined;
  const thirds: Role[] = pair[0] === 'x' ? ['z', 'up'] : ['up', 'z'];
  const third = thirds
    .slice(0, pair[0] !== 'x' && complete.at(-1)?.[0] === 'x' ? 1 : 2)
    .find((role) => claimed(role).length > 0);
  const used: Role[] = [...pair, ...(third ? [third] : []), 'diameter', 'gain'];
  const winners = new Set([...used, 'name' as const].map((role) => claimed(role)[0]));
  const twice = used.find(
    (role) => claimed(role).length > 1 && claimed(role)[0].rank === claimed(role)[1].rank,
  );
  return {
    roles: claims.map((claim) => (winners.has(claim) ? claim.role : 'skip')),
    doubt: twice && `two columns are both headed as ${twice}`,
  };
}

/** The frame that the headings of the coordinates name outright. */
export function frameNamedBy(headings: readonly string[]): Frame | undefined {
  const has = (pattern: RegExp) => headings.flatMap(wordsOf).some((word) => pattern.test(word));
  if (has(/^utm$/)) return 'utm';
  return has(/^(enu|local)$/) ? 'enu' : undefined;
}
