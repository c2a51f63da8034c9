import { formatQuantity } from '../units/format.ts';
import { describeLayout } from '../array/describe-layout.ts';
import { pow } from '../numerics/math.ts';
import { expected } from '../base/show-value.ts';
import { choice, number, type NumberField } from '../fields/fields.ts';
import { layoutSchema } from '../scenario/layout.ts';
import { parseWith } from '../fields/parse-with.ts';
import type { ScenarioDraft } from '../scenario/schema.ts';
import { refuse, within } from './refuse.ts';
import type { Variation } from './variation.ts';
import { findVariable, type Variable } from './variables.ts';

/** One varied parameter, as a plot or a table needs it. */
export interface SweepAxis {
  parameter: string;
  label: string;
  unit?: string;
  scale: 'linear' | 'log' | 'category';
  /** Numbers ascend. A layout is given by its description. */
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

/** Twelve digits drop the dust of the arithmetic, so that other sweeps arrive at the very same points. */
function range({ from, to, steps, scale }: Variation, field: NumberField): number[] {
  const bounded = number({ ...field, integer: false });
  const first = within('from', () => parseWith(bounded, from));
  const last = within('to', () => parseWith(bounded, to));
  if (steps === undefined) refuse('steps', expected('how many values the range has', steps));
  if (scale === 'log' && Math.min(first, last) <= 0)
    refuse(first <= 0 ? 'from' : 'to', expected('above 0 on a log scale', first <= 0 ? first : last));
  return Array.from({ length: steps }, (_, k) => {
    if (k === 0 || k === steps - 1) return k === 0 ? first : last;
    const share = k / (steps - 1);
    if (scale === 'log') return Number((first * pow(last / first, share)).toPrecision(12));
    const value = first + share * (last - first);
    return Math.abs(value) < 1e-12 * Math.abs(last - first) ? 0 : Number(value.toPrecision(12));
  });
}

function listedValues(variation: Variation, { field }: Variable): unknown[] {
  const { values, from, to, steps } = variation;
  const hasRange = [from, to, steps].some((part) => part !== undefined);
  if (values && hasRange) refuse('', 'has both "values" and a range; give one or the other');
  if (values) return values;
  if (field.type !== 'number') refuse('values', 'is missing; this parameter takes a list, not a range');
  if (!hasRange) refuse('', 'needs "values", or "from", "to" and "steps"');
  return range(variation, field);
}

interface Checked {
  setting: unknown;
  value: number | string;
  text: string;
}

function check({ field, key }: Variable, input: unknown): Checked {
  if (field.type === 'layout') {
    const layout = parseWith(layoutSchema, input);
    return { setting: layout, value: describeLayout(layout), text: describeLayout(layout) };
  }
  if (field.type === 'choice') {
    const value = parseWith(choice(field), input);
    return { setting: value, value, text: field.choices[value] };
  }
  const value = parseWith(
    number(field),
    field.integer && typeof input === 'number' ? Math.round(input) : input,
  );
  const unit = field.unit === 'samples' ? undefined : field.unit;
  return {
    setting: value,
    value,
    text: key.endsWith('seed') ? String(value) : formatQuantity(value, unit, 6),
  };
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
  const others = companions(variation, draft, all.length);
  const identities = all.map(({ setting }) => JSON.stringify(setting));
  const kept = all.filter((_, k) => identities.indexOf(identities[k]) === k);
  if (field.type === 'number') kept.sort((a, b) => Number(a.value) - Number(b.value));
  const scale = field.type === 'number' ? (variation.scale ?? 'linear') : 'category';
  if (scale === 'log' && Number(kept[0].value) <= 0)
    refuse(`values[${kept[0].place}]`, expected('above 0 on a log scale', kept[0].value));
  const texts = distinct(kept.map(({ text }) => text));
  const values = field.type === 'layout' ? texts : kept.map(({ value }) => value);
  return {
    axis: { parameter: key, label, ...('unit' in field && { unit: field.unit }), scale, values, texts },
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
