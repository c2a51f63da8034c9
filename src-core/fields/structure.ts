// Follows a schema through data that is already in its final form, without parsing that data again.
import { z } from 'zod';
import { isObject } from '../base/is-object.ts';
import { copyJson } from '../base/json-value.ts';

type Schema = z.core.$ZodType;

/** The section or list that a schema has for this value; undefined where it has a single field. */
export function containerFor(schema: Schema, value: unknown): z.ZodObject | z.ZodArray | undefined {
  if (typeof value !== 'object' || value === null) return undefined;
  if (schema instanceof z.ZodArray) return Array.isArray(value) ? schema : undefined;
  if (schema instanceof z.ZodObject) return isObject(value) ? schema : undefined;
  if (schema instanceof z.ZodPipe) return containerFor(schema.out, value) ?? containerFor(schema.in, value);
  if (schema instanceof z.ZodUnion) {
    const { kind } = value as { kind?: unknown };
    return schema.options
      .map((option) => containerFor(option, value))
      .find((option) => option && (option instanceof z.ZodArray || kindOf(option) === kind));
  }
  const { def } = schema._zod;
  return 'innerType' in def ? containerFor(def.innerType as Schema, value) : undefined;
}

function kindOf({ shape }: z.ZodObject): unknown {
  return shape.kind instanceof z.ZodLiteral ? shape.kind.value : undefined;
}

/**
 * Visits each section of a value, outer ones first. `place` names the section by its keys and kinds, such as
 * `source` or `combiners.smi`, and is empty for the whole.
 */
export function forEachSection(
  schema: Schema,
  value: unknown,
  visit: (values: Record<string, unknown>, section: z.ZodObject, place: string) => void,
  outer = '',
): void {
  const container = containerFor(schema, value);
  if (container instanceof z.ZodArray) {
    for (const item of value as unknown[]) forEachSection(container.element, item, visit, outer);
  } else if (container) {
    const values = value as Record<string, unknown>;
    const kind = kindOf(container);
    const place = kind === undefined ? outer : `${outer}.${String(kind)}`;
    visit(values, container, place);
    for (const key in container.shape) {
      if (typeof values[key] === 'object')
        forEachSection(container.shape[key], values[key], visit, place ? `${place}.${key}` : key);
    }
  }
}

const knownDefaults = new WeakMap<z.ZodObject, [key: string, value: unknown][]>();

/** Each key of a section that has a default, with that default. */
export function defaultsOf(section: z.ZodObject): [key: string, value: unknown][] {
  let defaults = knownDefaults.get(section);
  if (!defaults) {
    defaults = Object.entries(section.shape)
      .map(([key, member]): [string, unknown] => [key, z.safeParse(member, undefined).data])
      .filter(([, value]) => value !== undefined);
    knownDefaults.set(section, defaults);
  }
  return defaults;
}

/** Adds, in place, the defaults that a value lacks. It changes and checks nothing else. */
export function fillDefaults(schema: Schema, value: unknown): void {
  forEachSection(schema, value, (values, section) => {
    for (const [key, usual] of defaultsOf(section)) {
      if (values[key] === undefined) values[key] = typeof usual === 'object' ? copyJson(usual) : usual;
    }
  });
}
