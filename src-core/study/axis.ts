import { describeLayout } from '../array/describe-layout.ts';
import { expected } from '../base/show-value.ts';
import { choice, number, span, type NumberField } from '../fields/fields.ts';
import { isWord } from '../fields/respell.ts';
import { layoutSchema } from '../scenario/layout.ts';
import { parseWith } from '../fields/parse-with.ts';
import type { ScenarioDraft } from '../scenario/schema.ts';
import { countsSamples } from '../fields/spans.ts';
import { formatApart } from '../units/format.ts';
import { readNumber } from '../units/read.ts';
import { secondsIn, timeText, type Span } from '../units/span.ts';
import { rangeValues } from './range.ts';
import { refuse, within } from './refuse.ts';
import type { Variation } from './variation.ts';
import { findVariable, type Variable } from './variables.ts';
import { sharedUnitAdvice } from '../units/list.ts';

/** One varied parameter, as a plot or a table needs it. */
export interface SweepAxis {
  parameter: string;
  label: string;
  unit?: string;
  scale: 'linear' | 'log' | 'category';
  /** Numbers ascend, and a word such as `auto` follows them. A layout is given by its description. */
  values: (number | string)[];
  /** Each value in words, with its unit. */
  texts: string[];
}

export type Setting = [key: string, value: unknown];

export interface ExpandedAxis {
  axis: SweepAxis;
  /** For each value, what it sets: the parameter first, then those that go with it. */
  settings: Setting[][];
}

/** A range's values are arbitrary, so their labels are short. A list's are shown as they were written. */
const LABEL_DIGITS = { range: 3, list: 6 };

const ONE_UNIT = 'mixes times with counts of samples; give every value a unit of time, or none';

/** The seconds in an input, if it is a time and the field takes one in place of a count. */
function timeIn(field: NumberField, input: unknown): number | undefined {
  return countsSamples(field) && secondsIn(input) !== undefined
    ? secondsIn(parseWith(span(field), input))
    : undefined;
}

/** Not yet rounded to a whole number. */
const numberIn = (field: NumberField, input: unknown) =>
  parseWith(number({ ...field, integer: false, word: undefined }), input);

function range(variation: Variation, field: NumberField): Span[] {
  const [first, last] = (['from', 'to'] as const).map((end) =>
    within(end, () => {
      const seconds = timeIn(field, variation[end]);
      return { isTime: seconds !== undefined, value: seconds ?? numberIn(field, variation[end]) };
    }),
  );
  if (first.isTime !== last.isTime) refuse('', ONE_UNIT);
  const values = rangeValues(first.value, last.value, variation);
  return first.isTime ? values.map(timeText) : values;
}

function listedValues(variation: Variation, { field }: Variable): unknown[] {
  const { values, from, to, steps } = variation;
  const hasRange = [from, to, steps].some((part) => part !== undefined);
  if (values && hasRange) refuse('', 'has both "values" and a range; give one or the other');
  const advice = field.type === 'number' && sharedUnitAdvice(values ?? [from, to], field.dimension);
  if (advice) refuse('', advice);
  if (values) return values;
  if (field.type !== 'number') refuse('values', 'is missing; this parameter takes a list, not a range');
  if (!hasRange) refuse('', 'needs "values", or "from", "to" and "steps"');
  return range(variation, field);
}

interface Checked {
  /** What the scenario gets. */
  setting: unknown;
  /** What the axis gets: for a time, its seconds. */
  value: number | string;
  isTime?: boolean;
}

function check({ field }: Variable, input: unknown): Checked {
  if (field.type === 'layout') {
    const layout = parseWith(layoutSchema, input);
    return { setting: layout, value: describeLayout(layout) };
  }
  if (field.type === 'choice') {
    const value = parseWith(
      choice(field),
      typeof input === 'boolean' && field.isFlag ? String(input) : input,
    );
    return { setting: field.isFlag ? value === 'true' : value, value };
  }
  if (field.word && isWord(input, field.word)) return { setting: field.word, value: field.word };
  const seconds = timeIn(field, input);
  if (seconds !== undefined) return { setting: timeText(seconds), value: seconds, isTime: true };
  const read = typeof input === 'string' ? readNumber(input, field.dimension) : input;
  const rounded = field.integer && typeof read === 'number' ? Math.round(read) : NaN;
  // A value that is refused is quoted as it was given.
  const value = parseWith(number(field), rounded >= field.min ? rounded : input);
  return { setting: value, value };
}

function textsOf({ field }: Variable, values: Checked['value'][], unit: string | undefined, digits: number) {
  if (field.type === 'choice') return values.map((value) => field.choices[value]);
  if (field.type === 'layout' || field.identifier) return values.map(String);
  const numbers = formatApart(
    values.filter((value) => typeof value === 'number'),
    unit,
    digits,
  );
  // With its word among them the values are categories, and a category's text must stand alone.
  return numbers.length < values.length
    ? [...numbers, field.word].map((text) => `${field.label} ${text}`)
    : numbers;
}

function companions(variation: Variation, draft: ScenarioDraft, length: number): Setting[][] {
  return Object.entries(variation.with ?? {}).map(([key, values]) => {
    const variable = within('with', () => findVariable(draft, key));
    if (values.length !== length)
      refuse(`with.${key}`, expected(`a list of ${length} items, one for each value`, values.length));
    return values.map((value, k) => [key, within(`with.${key}[${k}]`, () => check(variable, value)).setting]);
  });
}

/** Layouts that are described alike get a number. */
function distinct(texts: string[]): string[] {
  return texts.map((text, k) =>
    texts.indexOf(text) === texts.lastIndexOf(text) ? text : `${text} (${k + 1})`,
  );
}

/** Whole numbers are rounded, and a value that comes twice counts once. */
export function expandAxis(variation: Variation, draft: ScenarioDraft): ExpandedAxis {
  const variable = within('parameter', () => findVariable(draft, variation.parameter));
  const { key, label, field } = variable;
  const all = listedValues(variation, variable).map((input, k) => ({
    ...within(`values[${k}]`, () => check(variable, input)),
    place: k,
  }));
  if (all.some(({ isTime }) => isTime !== all[0].isTime)) refuse('', ONE_UNIT);
  const others = companions(variation, draft, all.length);
  const identities = all.map(({ setting }) => JSON.stringify(setting));
  const kept = all.filter((_, k) => identities.indexOf(identities[k]) === k);
  const rankOf = ({ value }: Checked) => (typeof value === 'number' ? value : Infinity);
  if (field.type === 'number') kept.sort((a, b) => rankOf(a) - rankOf(b));
  const scale = kept.every(({ value }) => typeof value === 'number')
    ? (variation.scale ?? 'linear')
    : 'category';
  if (scale === 'log' && Number(kept[0].value) <= 0)
    refuse(`values[${kept[0].place}]`, expected('above 0 on a log scale', kept[0].value));
  const unit = all[0].isTime ? 's' : field.type === 'number' ? field.unit : undefined;
  const listed = kept.map(({ value }) => value);
  const texts = distinct(textsOf(variable, listed, unit, LABEL_DIGITS[variation.values ? 'list' : 'range']));
  const values = field.type === 'layout' ? texts : listed;
  return {
    axis: { parameter: key, label, ...(unit && { unit }), scale, values, texts },
    settings: kept.map(({ setting, place }) => [[key, setting], ...others.map((each) => each[place])]),
  };
}

/** Such as "Antennas 64, Frozen flow". */
export function describePoint(axes: SweepAxis[], at: number[]): string {
  return axes
    .map(({ label, scale, texts }, k) => (scale === 'category' ? texts[at[k]] : `${label} ${texts[at[k]]}`))
    .join(', ');
}

/** A label without its capital, unless it begins with an abbreviation. */
export const inSentence = (label: string) =>
  label.replace(/^\p{Lu}(?=\p{Ll})/u, (first) => first.toLowerCase());
