import { distance } from 'fastest-levenshtein';
import { CONVERSIONS, SYNONYMS } from './synonyms.ts';

/** A key that the user may have meant. */
export interface Candidate {
  key: string;
  /** Its field's label and unit, if it is a field. */
  label?: string;
  unit?: string;
  /** Whether it could stand just where the unknown key does. */
  isHere: boolean;
}

const LONGEST_KEY = 64;
/** Shorter words are a letter away from too many others, and begin too many. */
const LETTERS_FOR_A_PREFIX = 3;
const LETTERS_FOR_ONE_SLIP = 4;
const LETTERS_FOR_TWO_SLIPS = 8;

const UNIT_ENDING = /(?<=\w) ((?:[kmg] ?)?hz|d ?b|deg|degrees|rad|mps|kmh|[kcm]?m|ft|m?s|sec|seconds)$/;
const FILLER = /^(num|number of|n|no of|random|total) /;

/** "windSpeed_mps" has the stem "windspeed" and the unit "mps". */
function split(key: string): { whole: string; stem: string; unit?: string } {
  const words = key
    .slice(0, LONGEST_KEY)
    .replace(/([a-z\d])([A-Z])/g, '$1 $2')
    .toLowerCase()
    .replace(/[^a-z\d]+/g, ' ')
    .trim();
  const joined = (text: string) => text.replaceAll(' ', '');
  const unit = UNIT_ENDING.exec(words)?.[1];
  const stem = joined(words.replace(UNIT_ENDING, '').replace(FILLER, ''));
  return { whole: joined(words), stem, unit: unit && joined(unit) };
}

/** Two neighbouring letters in the wrong order are one slip, not two. */
function slips(typed: string, word: string): number {
  const first = [...typed].findIndex((letter, k) => letter !== word[k]);
  const swapped =
    typed.slice(0, first) + typed.charAt(first + 1) + typed.charAt(first) + typed.slice(first + 2);
  return Math.min(distance(typed, word), first < 0 ? Infinity : 1 + distance(swapped, word));
}

function isMisspelling(typed: string, word: string): boolean {
  const letters = Math.max(typed.length, word.length);
  const allowed = letters >= LETTERS_FOR_TWO_SLIPS ? 2 : letters >= LETTERS_FOR_ONE_SLIP ? 1 : 0;
  return slips(typed, word) <= allowed;
}

/** The ways in which a key may be near, the most convincing first. */
const LIKELIHOOD = [
  'same here',
  'synonym here',
  'same elsewhere',
  'misspelt here',
  'synonym elsewhere',
  'begun here',
  'misspelt elsewhere',
  'begun elsewhere',
];

function likeness(typed: ReturnType<typeof split>, { key, label }: Candidate): string | undefined {
  const known = split(key);
  if (typed.whole === known.whole || typed.stem === known.stem) return 'same';
  const synonyms = [...(SYNONYMS[key]?.split(' ') ?? []), ...(label ? [split(label).whole] : [])];
  if (synonyms.includes(typed.stem) || synonyms.includes(typed.whole)) return 'synonym';
  if (isMisspelling(typed.whole, known.whole) || isMisspelling(typed.stem, known.stem)) return 'misspelt';
  return typed.stem.length >= LETTERS_FOR_A_PREFIX && known.stem.startsWith(typed.stem) ? 'begun' : undefined;
}

/** The key that was most likely meant, if any is near. Of equals, the first. */
export function nearKey<Each extends Candidate>(unknownKey: string, candidates: Each[]): Each | undefined {
  const typed = split(unknownKey);
  const ways = candidates.map((each) => `${likeness(typed, each)} ${each.isHere ? 'here' : 'elsewhere'}`);
  const best = LIKELIHOOD.find((way) => ways.includes(way));
  return best === undefined ? undefined : candidates[ways.indexOf(best)];
}

/** Such as `did you mean "carrierHz"? It is in Hz`. `name` is the key as the message is to give it. */
export function didYouMean(unknownKey: string, { key, unit }: Candidate, name: string): string {
  const typed = split(unknownKey);
  const conversion = CONVERSIONS.find((each) => each.key === key && each.typed.test(typed.stem));
  const hasOtherUnit = unit !== undefined && typed.unit !== undefined && typed.unit !== split(key).unit;
  const advice = conversion?.advice ?? (hasOtherUnit ? `A bare number there is in ${unit}` : undefined);
  return `did you mean ${name}?${advice ? ` ${advice}` : ''}`;
}
