import { InvalidArgumentError, Option, type Command } from 'commander';
import { InputError } from '#core/base/errors.ts';
import { Library } from '../library/library.ts';
import { libraryPath } from '../library/location.ts';

/** The parser of an option that takes a whole number. */
export function integerOption(min: number, max: number): (text: string) => number {
  return (text) => {
    const value = numberOrText(text);
    if (typeof value === 'number' && Number.isInteger(value) && value >= min && value <= max) return value;
    throw new InvalidArgumentError(`It must be a whole number from ${min} to ${max}.`);
  };
}

/** Text that is no number stays text, for a schema to quote in its complaint. */
export function numberOrText(text: string): number | string {
  return text.trim() !== '' && Number.isFinite(Number(text)) ? Number(text) : text.trim();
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
