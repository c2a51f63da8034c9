import type { z } from 'zod';
import { InputError, type Issue } from '../base/errors.ts';
import { isObject } from '../base/is-object.ts';
import { respell } from './respell.ts';
import { adviceOnKey } from './unknown-key.ts';

/** Each search reads the whole schema, and a list of antennas may hold one mistake thousands of times. */
const ADVISED_KEYS = 8;

function toIssue({ path, message }: z.core.$ZodIssue): Issue {
  const parts = path.map((part) => (typeof part === 'number' ? `[${part}]` : `.${String(part)}`));
  return { path: parts.join('').replace(/^\./, ''), message };
}

/** Where a field takes a word or a section, and got a section, what is wrong inside it says more than the choice. */
function innermost(issue: z.core.$ZodIssue): z.core.$ZodIssue[] {
  const isInside = ({ path, code }: z.core.$ZodIssue) => path.length > 0 || code === 'unrecognized_keys';
  const inner = issue.code === 'invalid_union' && issue.errors.find((issues) => issues.every(isInside));
  return inner ? inner.map((each) => ({ ...each, path: [...issue.path, ...each.path] })) : [issue];
}

/** `$schema` tells an editor where a file's JSON Schema is, and means nothing here. */
function withoutSchemaKey(input: unknown): unknown {
  if (!isObject(input) || typeof input.$schema !== 'string') return input;
  return Object.fromEntries(Object.entries(input).filter(([key]) => key !== '$schema'));
}

/**
 * Parses with any schema, taking choices and kinds in any letter case, or throws an InputError.
 * A misspelt key comes first: it explains a missing one.
 */
export function parseWith<Schema extends z.ZodType>(schema: Schema, input: unknown): z.output<Schema> {
  const asGiven = schema.safeParse(input);
  if (asGiven.success) return asGiven.data;
  const respelt = respell(schema, withoutSchemaKey(input));
  const parsed = schema.safeParse(respelt);
  if (parsed.success) return parsed.data;

  const issues = parsed.error.issues.flatMap(innermost);
  const unknownKeys = issues
    .filter((issue) => issue.code === 'unrecognized_keys')
    .map((issue, k) => {
      const advice = k < ADVISED_KEYS && adviceOnKey(schema, respelt, issue.path, issue.keys[0]);
      return advice ? { ...issue, message: `${issue.message}; ${advice}` } : issue;
    });
  const others = issues.filter((issue) => issue.code !== 'unrecognized_keys');
  throw new InputError([...unknownKeys, ...others].map(toIssue));
}
