import { z } from 'zod';
import { isObject } from '../base/is-object.ts';
import { fieldOf } from './fields.ts';
import { didYouMean, nearKey, type Candidate } from './near-key.ts';
import { isWrittenByProduct } from './section.ts';
import { bare, kindOfSection } from './walk.ts';

type Schema = z.core.$ZodType;

interface Place extends Omit<Candidate, 'isHere'> {
  /** The path of its section, with `[0]` for any item of a list; empty at the top level. */
  section: string;
  kind?: string;
}

const laterSchemas = new WeakMap<Schema, Schema>();

/** A part of a file that is checked later, by `schema`. Its keys can be suggested all the same. */
export function checkedLater(schema: Schema): z.ZodUnknown {
  const placeholder = z.unknown();
  laterSchemas.set(placeholder, schema);
  return placeholder;
}

const joined = (section: string, key: string) => (section ? `${section}.${key}` : key);

function placesIn(outer: Schema, section = ''): Place[] {
  const schema = bare(laterSchemas.get(bare(outer)) ?? outer);
  if (schema instanceof z.ZodArray) return placesIn(schema.element, `${section}[0]`);
  if (schema instanceof z.ZodUnion) return schema.options.flatMap((option) => placesIn(option, section));
  if (!(schema instanceof z.ZodObject) || isWrittenByProduct(schema)) return [];
  return Object.entries<Schema>(schema.shape).flatMap(([key, member]) => {
    const field = fieldOf(member);
    const unit = field?.type === 'number' ? field.unit : undefined;
    const place = { key, label: field?.label, unit, section, kind: kindOfSection(schema) };
    return [place, ...placesIn(member, joined(section, key))];
  });
}

/** The less deep a key lies, and the less it depends on a kind, the more likely it was meant. */
const obscurity = ({ section, kind }: Place) =>
  2 * section.split(/[.[]/).filter(Boolean).length + (kind ? 1 : 0);

/** What to say of a key that the section at `path` does not know, if a key anywhere in the schema is near it. */
export function adviceOnKey(
  root: Schema,
  input: unknown,
  path: PropertyKey[],
  key: string,
): string | undefined {
  const section = path.reduce<string>(
    (above, step) => (typeof step === 'number' ? `${above}[0]` : joined(above, String(step))),
    '',
  );
  const node = path.reduce(
    (above, step) => (above as Record<PropertyKey, unknown> | undefined)?.[step],
    input,
  );
  const kind = isObject(node) ? node.kind : undefined;
  const places = placesIn(root)
    .map((place) => ({ ...place, isHere: place.section === section && (!place.kind || place.kind === kind) }))
    .sort(
      (a, b) => Number(b.section === section) - Number(a.section === section) || obscurity(a) - obscurity(b),
    );

  const near = nearKey(key, places);
  if (!near) return undefined;
  if (near.isHere) return didYouMean(key, near, `"${near.key}"`);
  if (near.section === section) {
    const kinds = places.filter((each) => each.section === section && each.key === near.key);
    return `"${near.key}" is for the kind ${kinds.map((each) => each.kind).join(' or ')}, not ${String(kind)}`;
  }
  return didYouMean(
    key,
    near,
    near.section ? `"${near.section}.${near.key}"` : `"${near.key}", at the top level`,
  );
}
