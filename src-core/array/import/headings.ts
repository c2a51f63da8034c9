import { LENGTH_UNITS } from '../../base/tables/numbers.ts';
import { FIGURE_ROLES, type Frame, type Role } from './options.ts';

const ROLE_WORDS = new Map(
  Object.entries({
    latitude: 'latitude lat latitud breite',
    longitude: 'longitude lon long lng longitud laenge länge',
    east: 'east easting eastings e de ost est este ew xeast west westing w',
    north: 'north northing northings n dn nord norte ynorth south southing s',
    up: 'up u du height h elevation elev altitude alt hoehe höhe altura hauteur zenith zen vertical vert upward upwards hgt ht hae altitud zup',
    down: 'down downward downwards depth nadir',
    x: 'x dx bx lx xpos posx xcoord',
    y: 'y dy ly ypos posy ycoord',
    z: 'z dz bz lz zpos posz zcoord',
    diameter:
      'diameter diameters diam dia dishdiam dishdiameter d aperture durchmesser diametro diámetro diamètre',
    gain: 'gain gains',
  }).flatMap(([role, words]) => words.split(' ').map((word) => [word, role as Role])),
);

/** The earlier, the likelier to be the name. */
const NAME_WORDS = (
  'name names label antenna antenne ant station pad tile dish element id stand stn sta telescope tel site ' +
  'marker point code nom nombre number num no nr index'
).split(' ');

/** Such as "standid", in which no capital shows where the second word begins. */
const JOINED_NAME = new RegExp(`^(${NAME_WORDS.join('|')})(name|id|no|num|number|code)$`);

/**
 * Words that mean many things, such as the "d" of "f/D" or the "zenith" of "zenith delay". Like those for a
 * diameter or a gain, they count only among words that say no more than whose they are.
 */
const AMBIGUOUS = /^(h|u|w|s|ht|zen|zenith|vert|vertical|down|depth|nadir|west|south)$/;
const HARMLESS =
  /^(the|de|del|du|dish|dishes|ant|antenna|antenne|antena|station|element|tel|telescope|reflector|main|primary|physical|nominal|size|voltage|amplitude|relative|peak|pos|position|location|offset|coords?|coordinates?|delta|axis|positive|ned|neu|value)$/;

/** An angle of pointing, which is no height though it is called elevation. */
const POINTING = /^(angle|ang|mask|pointing|tilt|low|high)$/;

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

/** What may go with a pair as the third coordinate. */
export const THIRD_AXES: readonly Role[] = ['up', 'down', 'z'];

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

const BRACKETS = /[([{<]([^()[\]{}<>]*)[)\]}>]/g;

/** "NS" at the head of a heading is north-south, not nanoseconds. */
function spelledOut(heading: string): string {
  return heading
    .slice(0, 100)
    .replace(/^(NS|N[-/]S)(?![a-zA-Z])/, 'north')
    .replace(/^E[-/]W(?![a-zA-Z])/, 'east');
}

function bracketedWords(heading: string): string[] {
  return [...heading.matchAll(BRACKETS)].flatMap(([, inside]) => wordsOf(inside));
}

/** What a heading says about its column's numbers. */
export function scaleOf(written = '') {
  const heading = spelledOut(written);
  const words = wordsOf(heading);
  const unit =
    words.find((word) => LENGTH_UNITS.has(word)) ?? (/[([]in[)\]]/.test(heading) ? 'inch' : undefined);
  const explained = (word: string) => isUnitWord(word) || FILLER.test(word) || ROLE_WORDS.has(word);
  return {
    metres: unit === undefined ? undefined : LENGTH_UNITS.get(unit),
    radians: words.some((word) => /^rad(ians?)?$/.test(word)),
    decibels: words.some((word) => /^dbi?$/.test(word)),
    /** West or south is positive. */
    reversed:
      words.some((word) => /^(w|west|westing|s|south|southing)$/.test(word)) &&
      !words.some((word) => /^(e|east|easting|n|north|northing)$/.test(word)),
    unknownUnit:
      unit === undefined && (!bracketedWords(heading).every(explained) || /[([][sdh][)\]]/.test(heading)),
  };
}

/**
 * The words that may name a column. A bracket holds a unit, as in "tilt[d]", so it counts only where it gives the
 * direction of an axis, as in "X (north)", or is the whole heading.
 */
function namingWords(heading: string): string[] {
  const telling = (word: string) => !isUnitWord(word) && !FILLER.test(word);
  const outside = wordsOf(heading.replace(BRACKETS, ' ')).filter(telling);
  const inside = bracketedWords(heading).filter(telling);
  if (!/[\p{L}\d]/u.test(heading.replace(BRACKETS, ''))) return inside;
  const isAxis = outside.every((word) => /^([xyz]|pos|position|offset|coord|coordinate)$/.test(word));
  const kept = inside.filter(
    (word) =>
      UNCERTAINTY.test(word) ||
      (isAxis && /^([xyzenu]|east|north|up|down|west|south|lat\w*|lon\w*)$/.test(word)),
  );
  return [...outside, ...kept].flatMap((word) => JOINED_NAME.exec(word)?.slice(1) ?? word);
}

interface Claim {
  role: Role;
  /** The lower, the surer. */
  rank: number;
  /** A lone W or S, which may as well be a weight or a flux. */
  faint?: boolean;
}

/** A system temperature is not among these: it includes the sky, which a budget would add again. */
const RECEIVER_NOISE =
  /^((receiver |rx )?noise( temp| temperature)?|t ?rx|receiver temp(erature)?) (k|kelvin)$/;

const NO_CLAIM: Claim = { role: 'skip', rank: 0 };

function claimOf(written: string): Claim {
  const heading = spelledOut(written);
  if (heading.trim() === 'gainDbi') return { role: 'gainDbi', rank: 0 };
  if (RECEIVER_NOISE.test(wordsOf(heading).join(' '))) return { role: 'noiseK', rank: 0 };
  const words = namingWords(heading);
  if (words.some((word) => UNCERTAINTY.test(word))) return { ...NO_CLAIM };
  const isAngle =
    heading.includes('°') || wordsOf(heading).some((word) => ANGLE_UNITS.test(word) || POINTING.test(word));
  const roles = words.flatMap((word): Role[] => {
    // "By" is a word of English too.
    const role = word === 'by' && words.length === 1 ? 'y' : ROLE_WORDS.get(word);
    if (!role || (word === 'de' && words.length > 1)) return [];
    const isSize = role === 'diameter' || role === 'gain';
    if (isAngle && (isSize || role === 'up' || role === 'down')) return [];
    if (role === 'gain' && (scaleOf(heading).unknownUnit || scaleOf(heading).metres)) return [];
    const alone = words.every(
      (other) => HARMLESS.test(other) || ROLE_WORDS.get(other) === role || (!isSize && /^[xyz]$/.test(other)),
    );
    return alone || !(isSize || AMBIGUOUS.test(word)) ? [role] : [];
  });
  if (roles.length > 0) {
    // "X (north)" is north, and "East longitude" is longitude.
    const role =
      (['latitude', 'longitude', 'east', 'north', 'down'] as const).find((each) => roles.includes(each)) ??
      roles[0];
    const terse = words.every((word) => word.length < 3);
    const faint = /^[ws]$/.test(words.join());
    const lastResort = faint || /^(depth|west|south|zenith|zen|vertical|vert)$/.test(words.join());
    return { role, rank: words.length + (terse ? 1.5 : 0) + (lastResort ? 2 : 0), faint };
  }
  const rank = NAME_WORDS.findIndex((word) => words.includes(word));
  const onlyNameWords = words.every((word) => NAME_WORDS.includes(word));
  return rank === 0 || (rank > 0 && onlyNameWords) ? { role: 'name', rank } : { ...NO_CLAIM };
}

/** What one heading says that its column holds, whatever the others say. */
export function roleOf(heading: string): Role {
  return claimOf(heading).role;
}

function pairFor(frame: Frame | undefined): string | undefined {
  return frame === 'latlon' ? 'longitude' : frame?.startsWith('ecef') ? 'x' : undefined;
}

/** Beside an azimuth, an elevation or altitude with no unit of length is where the dish points, unless it goes with a latitude. */
function claimsOf(headings: readonly string[]): Claim[] {
  const pointed =
    headings.some((heading) => /^az(im(uth)?)?(\W|_|$)/i.test(heading)) &&
    !headings.some((heading) => roleOf(heading) === 'latitude');
  return headings.map((heading) =>
    pointed &&
    /^(elev|alt|zen)/i.test(heading) &&
    !scaleOf(heading).metres &&
    !headings.some((each) => /^(el|tilt)(\W|_|$)/i.test(each))
      ? { ...NO_CLAIM }
      : claimOf(heading),
  );
}

/** A lone column of gains is relative, whatever its unit. Beside a relative one, a column in dBi is for a budget. */
function withBudgetGain(claims: Claim[], headings: readonly string[]): Claim[] {
  const isDbi = (k: number) => /dbi/i.test(headings[k]);
  if (!claims.some(({ role }, k) => role === 'gain' && !isDbi(k))) return claims;
  return claims.map((claim, k) =>
    claim.role === 'gain' && isDbi(k) ? { ...claim, role: 'gainDbi' } : claim,
  );
}

/** The role of each column, or undefined if these headings do not name two horizontal coordinates. */
export function readHeadings(
  headings: readonly string[],
  frame?: Frame,
): { roles: Role[]; doubt?: string } | undefined {
  const claims = withBudgetGain(claimsOf(headings), headings);
  const claimed = (role: Role) =>
    claims.filter((claim) => claim.role === role).sort((a, b) => a.rank - b.rank);
  const firm = PAIRS.filter((pair) => pair.every((role) => claimed(role).some(({ faint }) => !faint)));
  const complete =
    firm.length > 0 ? firm : PAIRS.filter((pair) => pair.every((role) => claimed(role).length > 0));
  const pair = complete.find(([first]) => first === pairFor(frame)) ?? complete.at(0);
  if (!pair) return undefined;
  // Beside x and y that are not used, z is theirs.
  const hasOwnZ = pair[0] !== 'x' && complete.at(-1)?.[0] === 'x';
  const thirds: Role[] =
    pair[0] === 'x' ? ['z', 'up', 'down'] : hasOwnZ ? ['up', 'down'] : ['up', 'z', 'down'];
  const third = thirds.find((role) => claimed(role).length > 0);
  const used: Role[] = [...pair, ...(third ? [third] : []), 'diameter', ...FIGURE_ROLES];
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
