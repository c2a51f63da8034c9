import { z } from 'zod';
import { expected, showValue } from '../base/show-value.ts';

interface Described {
  label: string;
  /** One line of explanation. */
  help: string;
}

export interface NumberField extends Described {
  type: 'number';
  unit?: string;
  min: number;
  max: number;
  integer?: boolean;
}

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
  const documented = schema.meta({ title: description.label, description: description.help });
  descriptions.set(documented, description);
  return documented;
}

/** The description behind a schema made here, looking through `default` and `optional`. */
function fieldOf(schema: z.core.$ZodType): Field | undefined {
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

/** Such as "5 to 90°" or "0 to 200 m/s". */
export function describeRange({ min, max, unit }: Pick<NumberField, 'min' | 'max' | 'unit'>): string {
  const suffix = unit === undefined ? '' : unit === '°' ? unit : ` ${unit}`;
  return `${showValue(min)} to ${showValue(max)}${suffix}`;
}

function complaint(allowed: string) {
  return { error: (issue: { input?: unknown }) => expected(allowed, issue.input) };
}

export function number(field: Omit<NumberField, 'type'>) {
  const error = complaint(`a ${field.integer ? 'whole number' : 'number'} from ${describeRange(field)}`);
  const base = field.integer ? z.int(error) : z.number(error);
  return described(base.min(field.min, error).max(field.max, error), { type: 'number', ...field });
}

export function count(field: Omit<NumberField, 'type' | 'integer'>) {
  return number({ ...field, integer: true });
}

/** An angle clockwise from north. */
export function azimuth(label: string, help: string) {
  return number({ label, help, unit: '°', min: -360, max: 360 });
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
