import { readdir } from 'node:fs/promises';
import { basename, dirname, join, parse, resolve } from 'node:path';
import { isOskarFile, POSITION_FILE } from '#core/array/import/formats/oskar.ts';
import { interpret, type ImportedLayout } from '#core/array/import/interpret.ts';
import type { ImportOptions } from '#core/array/import/options.ts';
import { readSource } from '#core/array/import/read-source.ts';
import { InputError } from '#core/base/errors.ts';
import { LIMITS } from '#core/scenario/limits.ts';
import { readInputFile } from './input.ts';
import { printable } from '../output/terminal.ts';

const namesIn = (folder: string) => readdir(folder).catch(() => undefined);

/** The file itself; or, for an OSKAR model's folder or its layout file, the model's files. */
async function layoutPaths(path: string): Promise<string[]> {
  const inside = await namesIn(path);
  if (inside) return inside.filter(isOskarFile).map((name) => join(path, name));
  const beside = isOskarFile(basename(path)) ? await namesIn(dirname(path)) : undefined;
  const position = beside?.find((name) => name.toLowerCase() === POSITION_FILE && name !== basename(path));
  return position ? [path, join(dirname(path), position)] : [path];
}

export function layoutNameOf(path: string): string {
  const whole = resolve(path);
  return parse(isOskarFile(basename(whole)) ? dirname(whole) : whole).name.slice(0, LIMITS.nameLength);
}

/** Errors name the file. `spell` gives an option as the user would write it, for an error that asks for one. */
export async function readLayoutFile(
  path: string,
  options: ImportOptions,
  spell: (option: string) => string,
): Promise<ImportedLayout> {
  const paths = await layoutPaths(path);
  const inModel = paths[0] !== path || /\.tm$/i.test(dirname(resolve(path)));
  const files = await Promise.all(
    paths.map(async (each) => ({ name: basename(each), bytes: await readInputFile(each), inModel })),
  );
  try {
    return interpret(readSource(files, options), options);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const [{ path: option, message }] = error.issues;
    throw new InputError(printable(`${path}: ${option && `${spell(option)} `}${message}`));
  }
}
