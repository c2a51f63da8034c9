import { InvalidArgumentError, Option, type Command } from 'commander';
import type { z } from 'zod';
import { InputError } from '#core/base/errors.ts';
import { count, number, span } from '#core/fields/fields.ts';
import type { Dimension } from '#core/units/dimensions.ts';
import { splitList } from '#core/units/list.ts';
import { hasUnit, readQuantity } from '#core/units/read.ts';
import type { Span } from '#core/units/span.ts';
import { Library } from '../library/library.ts';
import { libraryPath } from '../library/location.ts';

/** Text that is no plain number stays text, for a schema to read with its unit, or to quote in its complaint. */
export function numberOrText(text: string): number | string {
  const trimmed = text.trim();
  // A seed, say, may be given in hexadecimal, octal or binary.
  if (/^0(x[\da-f]+|o[0-7]+|b[01]+)$/i.test(trimmed)) return Number(trimmed);
  return hasUnit(trimmed) ? trimmed : (readQuantity(trimmed).value ?? trimmed);
}

/** Gives a flag's value, or tells commander why the text is refused. */
function optionParser<Value>(schema: z.ZodType<Value>): (text: string) => Value {
  return (text) => {
    const parsed = schema.safeParse(numberOrText(text));
    if (parsed.success) return parsed.data;
    throw new InvalidArgumentError(`It ${parsed.error.issues[0].message}.`);
  };
}

/** The parser of an option that takes a number, with any unit of its dimension. */
export function numberOption(min: number, max: number, dimension?: Dimension): (text: string) => number {
  return optionParser(number({ label: '', help: '', min, max, dimension }));
}

/** The parser of an option that takes a whole number. */
export function integerOption(min: number, max: number): (text: string) => number {
  return optionParser(count({ label: '', help: '', min, max }));
}

/** The parser of an option that takes a count of samples, or a time. */
export function spanOption(min: number, max: number): (text: string) => Span {
  return optionParser(span({ label: '', help: '', min, max }));
}

/** The items of a flag's list: between commas, or between semicolons where a comma is the decimal mark. */
export function listItems(text: string): string[] {
  const { items, advice } = splitList(text);
  if (!items) throw new InvalidArgumentError(`It ${advice}.`);
  return items;
}

/** For a check of options whose keys are the command's flags: its complaint then names the flag. */
export function asFlags<Value>(check: () => Value): Value {
  try {
    return check();
  } catch (error) {
    const namesKey = error instanceof InputError && error.issues[0].path !== '';
    if (!namesKey) throw error;
    const dashed = (key: string) => key.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
    throw new InputError(`--${error.message.replace(/^\w+/, dashed)}`);
  }
}

export function workersOption(): Option {
  const help = 'worker threads; the numbers do not depend on it (default: one for each core)';
  return new Option('--workers <n>', help).argParser(integerOption(1, 1024));
}

export function libraryPathOf(command: Command): string {
  return libraryPath(command.optsWithGlobals().library);
}

/** Opens the library that the command line names, for as long as `use` takes. */
export async function withLibrary<Value>(
  command: Command,
  use: (library: Library) => Value | Promise<Value>,
): Promise<Value> {
  const library = new Library(libraryPathOf(command));
  try {
    return await use(library);
  } finally {
    library.close();
  }
}
