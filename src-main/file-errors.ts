import { messageOf } from '#core/base/errors.ts';
import { codeOf } from './errors.ts';

const CAUSES: Record<string, string | undefined> = {
  ENOENT: 'there is no such file or folder',
  ENOTDIR: 'a part of its path is not a folder',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'it would be larger than the system allows',
  EBUSY: 'another program has it open',
  ENAMETOOLONG: 'its name is too long',
};

/** Why a file could not be read or written. */
export function fileCause(error: unknown): string {
  return CAUSES[codeOf(error)] ?? messageOf(error);
}
