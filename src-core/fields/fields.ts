import { z } from 'zod';
import { expected, showValue } from '../base/show-value.ts';
import { unitOf, type Dimension } from '../units/dimensions.ts';
import { withUnit } from '../units/format.ts';
import { readQuantity, type Reading } from '../units/read.ts';
import { secondsIn, timeText, type Span } from '../units/span.ts';
import { isWord } from './respell.ts';

interface Described {
  label: string;
  /** One line of explanation. */
  help: string;
}

export interface NumberField extends Described {
  type: 'number';
  /** What it measures, and so which units it takes. A plain number has none. */
  dimension?: Dimension;
  /** The unit that it is held in, which follows from the dimension. */
  unit?: string;
  min: number;
  max: number;
  integer?: boolean;
  /** A number that names something, as a seed does, and is shown digit for digit. */
  identifier?: boolean;
  /** A word that it takes in place of a number, such as `auto`. */
  word?: string;
}

type NumberDeclaration = Omit<NumberField, 'type' | 'unit'>;

export interface ChoiceField extends Described {
  type: 'choice';
  /** Each allowed value, with its label. */
  choices: Record<string, string>;
}

export interface FlagField extends Described {
  type: 'flag';
}

export interface TextField extends Described {
  type: 'text';
  maxLength: number;
}

type Description = NumberField | ChoiceField | FlagField | TextField;

/** What a form, a table or a sweep needs to know about one parameter. */
export type Field = Description & { default?: unknown; optional: boolean };

const descriptions = new WeakMap<object, Description>();

function described<T extends z.ZodType>(schema: T, description: Description): T {
  z.globalRegistry.add(schema, { title: description.label, description: description.help });
  descriptions.set(schema, description);
  return schema;
}

/** The description behind a schema made here, looking through `default` and `optional`. */
export function fieldOf(schema: z.core.$ZodType): Field | undefined {
  if (schema instanceof z.ZodDefault || schema instanceof z.ZodOptional) {
    const inner = fieldOf(schema.unwrap());
    const extra = schema instanceof z.ZodDefault ? { default: schema.def.defaultValue } : { optional: true };
    return inner && { ...inner, ...extra };
  }
  const description = descriptions.get(schema);
  return description && { ...description, optional: false };
}

/** The described fields of an object schema, by key, in their order. */
export function fieldsOf(schema: z.ZodObject): Record<string, Field> {
  const entries = Object.entries(schema.shape).map(([key, member]) => [key, fieldOf(member)] as const);
  return Object.fromEntries(entries.filter((entry): entry is [string, Field] => entry[1] !== undefined));
}

/** Such as "5 to 90°", "0 to 200 m/s" or "0.01 to 1, or auto". */
export function describeRange(field: Pick<NumberField, 'min' | 'max' | 'unit' | 'word'>): string {
  const { min, max, unit, word } = field;
  return withUnit(`${showValue(min)} to ${showValue(max)}`, unit) + (word ? `, or ${word}` : '');
}

function complaint(allowed: string) {
  return { error: (issue: { input?: unknown }) => expected(allowed, issue.input) };
}

function numberField(declared: NumberDeclaration): NumberField {
  return { ...declared, type: 'number', unit: unitOf(declared.dimension) };
}

/** The number that an input stands for. If the field cannot take it, an issue says why. */
function checked(field: NumberField, input: unknown, context: z.RefinementCtx): number {
  const { value, advice }: Reading =
    typeof input === 'string' ? readQuantity(input, field.dimension) : { value: input as number };
  const isNumber = typeof value === 'number' && (!field.integer || Number.isInteger(value));
  if (isNumber && value >= field.min && value <= field.max) return value;
  const range = describeRange(field);
  // A form holds a required field that is still to be filled in as empty text.
  const given = input === '' ? undefined : input;
  context.addIssue(
    field.dimension === 'samples' && secondsIn(input) !== undefined
      ? expected(`from ${range} at this symbol rate`, input)
      : expected(`a ${field.integer ? 'whole number' : 'number'} from ${range}`, given) +
          (advice && given !== undefined ? `; ${advice}` : ''),
  );
  return z.NEVER;
}

/** Takes a number, or text such as "32 GHz", and gives the number in the dimension's own unit. */
export function number(declared: NumberDeclaration) {
  const field = numberField(declared);
  const read = (input: number | string, context: z.RefinementCtx) => checked(field, input, context);
  return described(
    z.preprocess(read, (field.integer ? z.int() : z.number()).min(field.min).max(field.max)),
    field,
  );
}

/** Takes what `number` does, or the field's word in any letter case. */
export function numberOrWord<Word extends string>(declared: NumberDeclaration & { word: Word }) {
  const field = numberField(declared);
  const read = (input: number | string, context: z.RefinementCtx) =>
    isWord(input, declared.word) ? declared.word : checked(field, input, context);
  return described(
    z.preprocess(read, z.union([z.number().min(field.min).max(field.max), z.literal(declared.word)])),
    field,
  );
}

/** In a scenario, a count with the dimension `samples` takes a time too, and needs nothing more for that. */
export function count(declared: Omit<NumberDeclaration, 'integer'>) {
  return number({ ...declared, integer: true });
}

/** A count of samples or a time, for a place where the symbol rate is not yet known. A time stays a time. */
export function span(declared: Omit<NumberDeclaration, 'integer' | 'dimension'>) {
  const field = numberField({ ...declared, integer: true, dimension: 'samples' });
  const read = (input: number | string, context: z.RefinementCtx): Span => {
    const seconds = secondsIn(input);
    const isTime = seconds !== undefined && (field.min > 0 ? seconds > 0 : seconds >= 0);
    return isTime ? timeText(seconds) : checked(field, input, context);
  };
  return described(z.preprocess(read, z.custom<Span>()), field);
}

/** An angle clockwise from north. */
export function azimuth(label: string, help: string) {
  return number({ label, help, dimension: 'angle', min: -360, max: 360 });
}

export function choice<Value extends string>(field: Described & { choices: Record<Value, string> }) {
  const values = Object.keys(field.choices) as [Value, ...Value[]];
  return described(z.enum(values, complaint(`one of ${values.join(', ')}`)), { type: 'choice', ...field });
}

export function flag(field: Described) {
  return described(z.boolean(complaint('true or false')), { type: 'flag', ...field });
}

export function text(field: Omit<TextField, 'type'>) {
  const error = complaint(`text of at most ${field.maxLength} characters`);
  return described(z.string(error).max(field.maxLength, error), { type: 'text', ...field });
}

/** A list whose length is checked before its items, so that an oversized one is refused at once. */
export function list<Item extends z.ZodType>(item: Item, min: number, max: number) {
  const allowed = `a list of ${min} to ${max} items`;
  const error = {
    error: ({ input }: { input?: unknown }) => expected(allowed, Array.isArray(input) ? input.length : input),
  };
  const items = z.array(item, error).min(min, error).max(max, error);
  return z.preprocess((input: z.input<typeof items>, context) => {
    if (Array.isArray(input) && input.length > max) context.addIssue(expected(allowed, input.length));
    return input;
  }, items);
}
