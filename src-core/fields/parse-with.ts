import type { z } from 'zod';
import { InputError, type Issue } from '../base/errors.ts';

function toIssue({ path, message }: z.core.$ZodIssue): Issue {
  const parts = path.map((part) => (typeof part === 'number' ? `[${part}]` : `.${String(part)}`));
  return { path: parts.join('').replace(/^\./, ''), message };
}

/** Parses with any schema, or throws an InputError. A misspelt key comes first: it explains a missing one. */
export function parseWith<Schema extends z.ZodType>(schema: Schema, input: unknown): z.output<Schema> {
  const parsed = schema.safeParse(input);
  if (parsed.success) return parsed.data;
  const rank = (issue: z.core.$ZodIssue) => (issue.code === 'unrecognized_keys' ? 0 : 1);
  throw new InputError(parsed.error.issues.toSorted((a, b) => rank(a) - rank(b)).map(toIssue));
}
