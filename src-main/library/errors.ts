import { InputError } from '#core/base/errors.ts';
import { codeOf } from '../errors.ts';

/** The library cannot be opened, read or written. The message says why, and what to do. */
export class LibraryError extends Error {
  override name = 'LibraryError';
}

/** The library holds no such thing. */
export class MissingError extends InputError {}

export const ELSEWHERE = 'or name another library with --library or PHASEUP_LIBRARY';

export const FAULTS = {
  full: 'cannot be written: the disk is full. Nothing stored is lost. Free some space and try again',
  readOnly: `cannot be written: the file or its folder is read-only. Allow writing there, ${ELSEWHERE}`,
  damaged: `is damaged, and has been left as it was. Restore a backup, move it aside to start a new one, ${ELSEWHERE}`,
  foreign: `is damaged or not a PhaseUp library, and has been left as it was. Move it aside, ${ELSEWHERE}`,
  newer: `was written by a newer version of PhaseUp, and has been left as it was. Update PhaseUp, ${ELSEWHERE}`,
  locked: 'is kept locked by another program. Close that program and try again',
  unclaimed:
    'is no longer reserved for this computer: its -host- file has gone, so another may be using it. Start PhaseUp again',
  unreachable: `cannot be opened: the path is a folder, or its folder cannot be made. Check the path, ${ELSEWHERE}`,
  disk: 'cannot be read or written: the disk failed, or is full or over quota. Check the disk and try again',
};

const FAULT_OF_CODE: [RegExp, string][] = [
  [/^(SQLITE_FULL|ENOSPC|EDQUOT)/, FAULTS.full],
  [/^(SQLITE_READONLY|SQLITE_PERM|EACCES|EPERM|EROFS)/, FAULTS.readOnly],
  [/^SQLITE_CORRUPT/, FAULTS.damaged],
  [/^SQLITE_NOTADB/, FAULTS.foreign],
  [/^SQLITE_BUSY/, FAULTS.locked],
  [/^(SQLITE_CANTOPEN|EISDIR|ENOTDIR|EEXIST|ENOENT|ENAMETOOLONG|ELOOP)/, FAULTS.unreachable],
  [/^(SQLITE_IOERR|EIO|EFBIG)/, FAULTS.disk],
];

export function libraryError(path: string, fault: string, cause?: unknown): LibraryError {
  return new LibraryError(`The library ${path} ${fault}.`, { cause });
}

/** A failure of storage in the user's terms; any other error as it is. */
export function explain(path: string, error: unknown): unknown {
  const known = FAULT_OF_CODE.find(([pattern]) => pattern.test(codeOf(error)));
  return known ? libraryError(path, known[1], error) : error;
}
