import { LENGTH_UNITS } from '../../base/tables/numbers.ts';
import type { Prose } from './source.ts';

const wordSet = (words: string) => new Set(words.split(' '));

/** What a sentence may give a unit for. */
export type Subject = 'coordinates' | 'heights' | 'diameters';

const AXES = wordSet('x y z e n u east north easting northing up bx bz');
const SUBJECTS: [Subject | 'other', Set<string>][] = [
  ['coordinates', wordSet('position pos antpos coordinate coord offset location baseline xyz enu ecef itrf')],
  ['heights', wordSet('height altitude alt elevation elev')],
  ['diameters', wordSet('diameter diam aperture size')],
  [
    'other',
    wordSet(
      'delay cable fibre fiber clock time wavelength error uncertainty sigma rms accuracy accurate precision ' +
        'few some resolution misalignment axis velocity rate radius focal focus pwv spacing range',
    ),
  ],
];

/** Words that lead from a subject to its unit, or that stand for the whole table. */
const LINKS = wordSet(
  'in are is of the a as and all unit given expressed measured listed stated light value length distance ' +
    'number everything data table antenna note here below travel time ( : =',
);

/** A unit is stated only after one of these, after its subject, or at the end of a sentence. */
const CUES = wordSet('in to are is of unit light ( : =');

/** Units in which layouts are kept, but which the file alone does not turn into metres. */
const UNCONVERTIBLE = /^(wavelength|k?lambda|λ|furlong|fathom|chain|pixel|ps|picosecond|arcsec|arcsecond)s?$/;

/** A comment longer than this is no sentence. */
const MOST_CHARACTERS = 500;

export interface StatedUnit {
  line: number;
  /** As the file spells it. */
  name: string;
  /** Undefined for a unit that cannot be turned into metres. */
  metres?: number;
  /** `unnamed` where the sentence does not say what the unit is for, and `other` where it is for something else. */
  subject: Subject | 'unnamed' | 'other';
}

const singular = (word: string) => (word.length > 3 && word !== 'axis' ? word.replace(/(?<!u)s$/, '') : word);

/** What a unit is for, from the words since the sentence began or since the unit before. */
function subjectOf(words: readonly string[]): StatedUnit['subject'] {
  const kinds = words.map((word) => SUBJECTS.find(([, set]) => set.has(word))?.[0]);
  const last = words.findLastIndex((word, k) => kinds[k] !== undefined || AXES.has(word));
  const linked = words.slice(last + 1).every((word) => LINKS.has(word));
  if (last < 0) return linked ? 'coordinates' : 'unnamed';
  // "East, north and height in feet" speaks of all three.
  const listed = words.slice(0, last).some((word, k) => AXES.has(word) || kinds[k] === 'coordinates');
  const kind =
    kinds[last] ?? (!linked ? 'unnamed' : /^(z|u|up)$/.test(words[last]) ? 'heights' : 'coordinates');
  if (kind === 'coordinates' && kinds.slice(0, last).includes('other')) return 'other';
  return kind === 'heights' && listed ? 'coordinates' : kind;
}

function unitsOfSentence(sentence: string, line: number): StatedUnit[] {
  const tokens = sentence.replace(/[[{]/g, '(').match(/\p{L}+|\d[\d.]*|[(:=/]/gu) ?? [];
  const words = tokens.map((token) => singular(token.toLowerCase()));
  const stated: StatedUnit[] = [];
  let start = 0;
  tokens.forEach((name, k) => {
    const [word, before] = [name.toLowerCase(), k > start ? words[k - 1] : undefined];
    // "Units of 10 m" states a unit; "12 m dishes" does not.
    const count = /^\d/.test(before ?? '') ? Number(before) : undefined;
    const isMultiple = count !== undefined && count > 0 && words[k - 3] === 'unit';
    const size = LENGTH_UNITS.get(word);
    const metres = size && size * (isMultiple ? count : 1);
    const afterUnits = words.slice(Math.max(0, k - 2), k).includes('unit');
    const foreign = UNCONVERTIBLE.test(word) && before !== undefined && (before === 'in' || afterUnits);
    // In capitals, NS and MM are more often a direction or someone's initials.
    const initials = name !== word && name.length <= 2 && word !== 'km' && !afterUnits && before !== 'in';
    if (
      (metres === undefined && !foreign) ||
      initials ||
      (count !== undefined && !isMultiple) ||
      words[k + 1] === '/'
    )
      return;
    const lead = isMultiple ? [] : words.slice(start, k);
    const endsSentence = k === tokens.length - 1 || LENGTH_UNITS.has(tokens[k + 1]);
    const cued =
      endsSentence ||
      isMultiple ||
      (before !== undefined && (CUES.has(before) || subjectOf([before]) === 'coordinates'));
    // "In feet, converted to metres" gives two units for one thing.
    const earlier = lead.some((each) => /^(convert|now|original)/.test(each)) ? stated.at(-1) : undefined;
    const subject = cued ? (earlier?.subject ?? subjectOf(lead)) : 'other';
    stated.push({
      line,
      name: isMultiple ? `${count} ${name}` : name,
      metres,
      subject: subject === 'unnamed' && !endsSentence ? 'other' : subject,
    });
    start = k + 1;
  });
  return stated;
}

/** Every unit of length that a file's comments and titles name. */
export function statedUnits(prose: readonly Prose[]): StatedUnit[] {
  return prose.flatMap(({ line, text }) =>
    text
      .slice(0, MOST_CHARACTERS)
      .normalize('NFKC')
      .replace(/nano[ -]sec/gi, 'nanosec')
      .replace(/(?:light[ -])?travel[ -]time|light[ -]time/gi, 'light')
      .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
      .split(/[.;](?:\s|$)/)
      .flatMap((sentence) => unitsOfSentence(sentence, line)),
  );
}
