/*
 * SQLite indexes its write-ahead log in shared memory, so two computers that open one library on a network
 * disk corrupt it. Each connection therefore first makes an empty file beside the library, whose name says
 * which computer it is on, and then looks for the files of others. Of two that start together, at least one
 * sees the other.
 *
 *   library.sqlite-host-NAME+KERNEL+MACHINE+local|network+RANDOM
 */
import { randomBytes } from 'node:crypto';
import { existsSync, readdirSync, realpathSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { ELSEWHERE, libraryError } from './errors.ts';
import { clearIfAbandoned, FileLock, isLocked } from './file-lock.ts';
import { thisHost, type Host } from './host.ts';

const CLAIM = /^([\w.-]*)\+(\w+)\+(\w+)\+(local|network)\+[0-9a-f]+$/;

function claimName({ name, kernel, machine, isLocal }: Host): string {
  return [name, kernel, machine, isLocal ? 'local' : 'network', randomBytes(4).toString('hex')].join('+');
}

function claimsAt(prefix: string): { path: string; host: Host }[] {
  const [folder, start] = [dirname(prefix), basename(prefix)];
  return readdirSync(folder).flatMap((file) => {
    const parts = file.startsWith(start) && CLAIM.exec(file.slice(start.length));
    if (!parts) return [];
    const [, name, kernel, machine, disk] = parts;
    return { path: join(folder, file), host: { name, kernel, machine, isLocal: disk === 'local' } };
  });
}

/**
 * Whether a claim was made on this computer before a restart, or came along with the disk. Only then does a
 * free lock prove that its process has gone: many network disks keep each computer's locks to itself.
 */
function isOwnPast(other: Host, self: Host): boolean {
  return (other.isLocal && self.isLocal) || (other.machine === self.machine && other.name === self.name);
}

function inUseFault({ name }: Host, prefix: string, isAlive: boolean): string {
  const danger = 'and two computers that use it at once would damage it';
  if (isAlive) return `is open on another computer, ${name}, ${danger}. Close PhaseUp there, ${ELSEWHERE}`;
  return (
    `is open, or was left open, on another computer, ${name}, ${danger}. Close PhaseUp there, ${ELSEWHERE}. ` +
    `If you are sure that PhaseUp no longer runs there, as after a crash, delete ${prefix}${name}+* and try again`
  );
}

/** Clears this computer's abandoned claims, and throws if another computer has one. */
function checkClaims(libraryPath: string, prefix: string, self: Host): void {
  for (const { path, host } of claimsAt(prefix)) {
    if (host.kernel === self.kernel) clearIfAbandoned(path);
    else if (!(isOwnPast(host, self) && clearIfAbandoned(path)))
      throw libraryError(libraryPath, inUseFault(host, prefix, isLocked(path)));
  }
}

/** Reserves a library for this computer, without opening it. Throws a LibraryError if another has it. */
export function claimForHost(
  libraryPath: string,
  self = thisHost(dirname(realPathOf(libraryPath))),
): FileLock {
  const prefix = `${realPathOf(libraryPath)}-host-`;
  // Look first too: the passing claim of a computer that keeps trying would turn away the one that has the library.
  checkClaims(libraryPath, prefix, self);
  const claim = new FileLock(prefix + claimName(self));
  try {
    checkClaims(libraryPath, prefix, self);
    return claim;
  } catch (error) {
    claim.release();
    throw error;
  }
}

/** SQLite keeps its log beside the file that a link leads to. */
function realPathOf(path: string): string {
  return existsSync(path) ? realpathSync(path) : path;
}
