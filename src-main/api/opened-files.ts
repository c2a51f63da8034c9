import { readFileSync, statSync } from 'node:fs';
import { basename } from 'node:path';
import { formatBinarySize } from '#core/units/format.ts';
import { InputError } from '#core/base/errors.ts';
import { LIMITS } from '#core/scenario/limits.ts';
import { fileCause } from '../file-errors.ts';
import { importRuns } from '../library/archive.ts';
import { plain } from './method.ts';

function readExport(path: string): Uint8Array {
  const stats = statSync(path);
  if (!stats.isFile()) throw new InputError('it is not a file');
  if (stats.size > LIMITS.exportBytes)
    throw new InputError(`it is larger than the limit of ${formatBinarySize(LIMITS.exportBytes)}`);
  return readFileSync(path);
}

export const openedFileMethods = {
  /** Imports the files that the system has asked the desktop app to open. Only the host can name them. */
  'app.importOpened': plain((_, backend) =>
    backend.openedFiles.splice(0).map((path) => {
      const name = basename(path);
      try {
        return { name, report: importRuns(backend.library, readExport(path)) };
      } catch (error) {
        return { name, error: fileCause(error) };
      }
    }),
  ),
};
