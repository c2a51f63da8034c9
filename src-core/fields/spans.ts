import { z } from 'zod';
import { isObject } from '../base/is-object.ts';
import { fieldOf, fieldsOf, type Field, type NumberField } from './fields.ts';

export const countsSamples = (field: { type: string; dimension?: string }) => field.dimension === 'samples';

/** A section's own fields that count samples, by key. */
export function spansOf(schema: z.ZodObject): Record<string, Field & NumberField> {
  const entries = Object.entries(fieldsOf(schema));
  return Object.fromEntries(
    entries.filter((entry): entry is [string, Field & NumberField] => countsSamples(entry[1])),
  );
}

/** The parts of a schema that lead to fields which count samples. A list's items are under `*`. */
export interface SpanMap {
  field?: NumberField;
  members: Map<string, SpanMap>;
}

function membersOf(schema: z.core.$ZodType): [string, z.core.$ZodType][] {
  if (schema instanceof z.ZodObject) return Object.entries(schema.shape);
  if (schema instanceof z.ZodArray) return [['*', schema.element]];
  if (schema instanceof z.ZodUnion) return schema.options.flatMap(membersOf);
  if (schema instanceof z.ZodPipe) return membersOf(schema.out);
  const { def } = schema._zod;
  return 'innerType' in def ? membersOf(def.innerType as z.core.$ZodType) : [];
}

/** Finds every field that is declared with the dimension `samples`, however deep it lies. */
export function findSpans(schema: z.core.$ZodType): SpanMap {
  const field = fieldOf(schema);
  if (field) return { members: new Map(), ...(field.type === 'number' && countsSamples(field) && { field }) };
  const members = membersOf(schema).map(([key, member]) => [key, findSpans(member)] as const);
  return { members: new Map(members.filter(([, map]) => map.field || map.members.size > 0)) };
}

/** A copy of an input, valid or not, in which each span is what `change` makes of it. */
export function mapSpans<Node>(
  node: Node,
  map: SpanMap | undefined,
  change: (value: unknown, path: string, field: NumberField) => unknown,
  path = '',
): Node {
  if (!map) return node;
  if (map.field) return change(node, path, map.field) as Node;
  if (Array.isArray(node))
    return node.map((item, k) => mapSpans(item, map.members.get('*'), change, `${path}[${k}]`)) as Node;
  if (!isObject(node)) return node;
  const changed = [...map.members]
    .filter(([key]) => node[key] !== undefined)
    .map(([key, member]) => [key, mapSpans(node[key], member, change, path ? `${path}.${key}` : key)]);
  return { ...node, ...Object.fromEntries(changed) };
}
