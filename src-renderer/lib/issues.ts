import { InputError, type Issue } from '#core/base/errors.ts';
import { number, type NumberField } from '#core/fields/fields.ts';
import { isWord } from '#core/fields/respell.ts';
import { secondsIn } from '#core/units/span.ts';

export interface Attempt<T> {
  value?: T;
  issues: Issue[];
}

/** Runs a parser, and returns its value or the issues of its InputError. */
export function attempt<T>(parse: () => T): Attempt<T> {
  try {
    return { value: parse(), issues: [] };
  } catch (error) {
    if (error instanceof InputError) return { issues: error.issues };
    throw error;
  }
}

export function issueAt(issues: Issue[] | undefined, path: string): string | undefined {
  return issues?.find((issue) => issue.path === path)?.message;
}

export type NumberRange = Pick<NumberField, 'min' | 'max' | 'dimension' | 'integer' | 'word'>;

/** Why a value is outside a range, in the words of the command line. A time is checked once the rate is known. */
export function rangeError(
  value: unknown,
  { min, max, dimension, integer, word }: NumberRange,
): string | undefined {
  if (dimension === 'samples' && secondsIn(value) !== undefined) return undefined;
  if (isWord(value, word)) return undefined;
  return number({ label: '', help: '', min, max, dimension, integer, word }).safeParse(value).error?.issues[0]
    .message;
}
