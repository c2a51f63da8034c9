import { z } from 'zod';

type Schema = z.core.$ZodType;

/** The schema that does the checking, inside any default, `optional` or conversion. */
export function bare(schema: Schema): Schema {
  if (schema instanceof z.ZodPipe) return bare(schema.in instanceof z.ZodTransform ? schema.out : schema.in);
  const { def } = schema._zod;
  return 'innerType' in def ? bare(def.innerType as Schema) : schema;
}

/** The `kind` that tells a section from the others that may stand in its place. */
export function kindOfSection(schema: Schema): string | undefined {
  const kind = schema instanceof z.ZodObject && schema.shape.kind;
  return kind instanceof z.ZodLiteral ? String(kind.value) : undefined;
}
