import { isUtf8 } from 'node:buffer';
import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { describeIssue, InputError } from '#core/base/errors.ts';
import { formatBinarySize } from '#core/units/format.ts';
import { readJson } from '#core/base/json.ts';
import { LIMITS } from '#core/scenario/limits.ts';
import { fileCause } from '../../file-errors.ts';
import { protect } from '../files/overwrite-guard.ts';
import { warn } from '../output/terminal.ts';
import { checkScenarioFileSize, SCENARIO_FILE } from '#core/scenario/file-size.ts';

/** Puts the file's name before any complaint about its contents. */
export async function inFile<Value>(path: string, read: () => Value | Promise<Value>): Promise<Value> {
  try {
    return await read();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(`${path}: ${describeIssue(error.issues[0])}`);
  }
}

/** Pipes work too, and `-` is standard input. Errors name the file. */
export async function readInputFile(
  path: string,
  maxBytes: number = LIMITS.fileBytes,
  limit = formatBinarySize(maxBytes),
): Promise<Uint8Array> {
  const parts: Buffer[] = [];
  const checkSize = (size: number) => {
    if (size > maxBytes) throw new Error(`it is larger than the limit of ${limit}`);
  };
  let isFile;
  try {
    const stats = path === '-' ? undefined : await stat(path);
    isFile = stats?.isFile();
    checkSize(stats?.size ?? 0);
    let size = 0;
    for await (const part of path === '-' ? process.stdin : createReadStream(path)) {
      checkSize((size += part.length));
      parts.push(part);
    }
  } catch (error) {
    throw new InputError(`${path}: cannot be read: ${fileCause(error)}`);
  }
  if (isFile) protect(path, 'this command reads it');
  return Buffer.concat(parts);
}

export async function readJsonFile(path: string): Promise<unknown> {
  const bytes = await readInputFile(path, SCENARIO_FILE.bytes, SCENARIO_FILE.limit);
  await inFile(path, () => checkScenarioFileSize(bytes));
  // A file with zero bytes is UTF-16. Any other encoding is a guess, which can spoil names but not numbers.
  if (!isUtf8(bytes) && !bytes.includes(0))
    warn([`${path} is not UTF-8, and is read as Windows-1252; if a name looks wrong, save it as UTF-8`]);
  return inFile(path, () => readJson(bytes));
}
