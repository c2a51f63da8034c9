import { z } from 'zod';
import { expected, showValue } from '../base/show-value.ts';

/** An object that refuses an unknown key. `parseWith` adds the key that may have been meant. */
export function section<Shape extends z.ZodRawShape>(shape: Shape) {
  return z.strictObject(shape, {
    error: (issue) =>
      issue.code === 'unrecognized_keys'
        ? `unknown key ${showValue(issue.keys[0])}`
        : expected('an object', issue.input),
  });
}

type Kind = z.ZodObject<{ kind: z.ZodLiteral<string> }, z.core.$strict>;

/** One of several sections, told apart by `kind`. */
export function oneKindOf<const Options extends readonly [Kind, ...Kind[]]>(options: Options) {
  const allowed = `one of ${options.map((option) => option.shape.kind.value).join(', ')}`;
  return z.discriminatedUnion('kind', options, {
    error: ({ code, input }) =>
      code === 'invalid_union'
        ? expected(allowed, (input as { kind?: unknown }).kind)
        : expected(`an object whose "kind" is ${allowed}`, input),
  });
}

const productsOwn = new WeakSet<object>();

/** Marks a section that no person writes, so that its keys are neither suggested nor listed as parameters. */
export function writtenByProduct<Section extends z.ZodObject>(schema: Section): Section {
  productsOwn.add(schema);
  return schema;
}

export const isWrittenByProduct = (schema: z.core.$ZodType) => productsOwn.has(schema);
