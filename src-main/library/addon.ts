import Database from 'better-sqlite3';
import { messageOf } from '#core/base/errors.ts';
import { codeOf } from '../errors.ts';
import { libraryError } from './errors.ts';

const REBUILD =
  'build the addon on this machine, with "npm run build-release" in node_modules/better-sqlite3';
const WITHOUT_LIBRARY =
  '"phaseup slurm", "run --shard", "run --no-save" and "merge --no-save --export FILE" work without a library';

/** What the system's loader meant, and what mends it. */
function diagnosis(error: unknown): string {
  const [said] = messageOf(error).split('\n');
  const [, part, version] = /\b(GLIBC|GLIBCXX|CXXABI)_([\d.]+)' not found/.exec(said) ?? [];
  if (part) {
    const library = part === 'GLIBC' ? 'C library (glibc)' : 'C++ library (libstdc++)';
    return (
      `needs a newer ${library} than this system has: ${part}_${version} was not found. ` +
      `Use a system with glibc 2.34 or later, such as RHEL 9 or Ubuntu 22.04, or ${REBUILD}`
    );
  }
  if (codeOf(error) === 'MODULE_NOT_FOUND')
    return `is missing for ${process.platform} on ${process.arch}. Install PhaseUp again, or ${REBUILD}`;
  if (said.includes('failed to map segment'))
    return `may not be run from where it is (${said}). Install PhaseUp on a disk that is not mounted noexec, or raise "ulimit -v"`;
  return `does not load (${said}). Install PhaseUp again for ${process.platform} on ${process.arch}, or ${REBUILD}`;
}

/** better-sqlite3 loads its compiled part with the first connection, so commands that make none never need it. */
export function loadAddon(libraryPath: string): void {
  try {
    new Database(':memory:').close();
  } catch (error) {
    const fault = `cannot be opened, because the SQLite addon ${diagnosis(error)}. ${WITHOUT_LIBRARY}`;
    throw libraryError(libraryPath, fault, error);
  }
}
