import { accessSync, constants, existsSync, realpathSync, statSync } from 'node:fs';
import { rename, rm, writeFile } from 'node:fs/promises';
import { dirname, extname, join } from 'node:path';
import { InputError } from '#core/base/errors.ts';
import { expected } from '#core/base/show-value.ts';
import { fileCause } from '../../file-errors.ts';
import { claimOutput } from '../files/overwrite-guard.ts';

/** The format that the name of `--out` asks for. */
export function formatOf<Format extends string>(path: string, formats: readonly Format[]): Format {
  const format = formats.find((each) => `.${each}` === extname(path).toLowerCase());
  if (format) return format;
  throw new InputError(`--out: ${expected(`a file that ends in .${formats.join(' or .')}`, path)}`);
}

/** Refuses, before any long work, a path that cannot be written or that the command needs. */
export function checkWritable(path: string, flag = '--out'): void {
  if (path === '' || path === '-') throw new InputError(`${flag}: ${expected("a file's name", path)}`);
  claimOutput(path);
  try {
    if (existsSync(path)) {
      if (statSync(path).isDirectory()) throw new Error('it is a folder');
      accessSync(path, constants.W_OK);
      if (!statSync(path).isFile()) return;
    }
    if (!statSync(dirname(path), { throwIfNoEntry: false })?.isDirectory())
      throw new Error(`there is no folder ${dirname(path)}`);
    accessSync(dirname(path), constants.W_OK);
  } catch (error) {
    throw new InputError(`${path}: cannot be written: ${fileCause(error)}`);
  }
}

/** The file appears whole or not at all, and an older one outlives a failure. */
export async function writeOutput(path: string, data: Parameters<typeof writeFile>[1]): Promise<void> {
  const existing = statSync(path, { throwIfNoEntry: false });
  if (existing && !existing.isFile()) return writeFile(path, data);
  const target = existing ? realpathSync(path) : path;
  const partial = join(dirname(target), `.phaseup-${crypto.randomUUID()}.partial`);
  try {
    await writeFile(partial, data, { flush: true, mode: existing?.mode });
    await rename(partial, target);
  } catch (error) {
    await rm(partial, { force: true });
    if (error instanceof InputError) throw error;
    throw new Error(`${path}: cannot be written: ${fileCause(error)}`, { cause: error });
  }
}
