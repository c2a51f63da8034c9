import { existsSync, rmSync } from 'node:fs';
import Database from 'better-sqlite3';
import { codeOf } from '../errors.ts';

/**
 * A lock on an empty file, which the system releases however the process ends. Unlike a heartbeat or a
 * process id, it tells the truth about a process that is suspended, starved of time, or in another container.
 */
export class FileLock {
  readonly path: string;
  readonly #db: Database.Database;

  constructor(path: string) {
    this.path = path;
    for (;;) {
      const db = new Database(path);
      try {
        db.exec('PRAGMA journal_mode = MEMORY; BEGIN EXCLUSIVE');
        this.#db = db;
        // Between its making and its locking, another process may have cleared the file away as abandoned.
        if (existsSync(path)) return;
      } catch (error) {
        if (existsSync(path)) {
          db.close();
          tryToRemove(path);
          throw error;
        }
      }
      db.close();
    }
  }

  release(): void {
    this.#db.close();
    tryToRemove(this.path);
  }
}

function tryToRemove(path: string): boolean {
  try {
    rmSync(path, { force: true });
    return true;
  } catch {
    return false;
  }
}

/** Runs `whileFree` at a moment when no process holds the lock or can take it. False if one holds it. */
function ifFree(path: string, whileFree?: () => void): boolean {
  let probe: Database.Database | undefined;
  try {
    probe = new Database(path, { readonly: true, timeout: 0 });
    probe.exec('BEGIN; SELECT 1 FROM sqlite_schema');
    whileFree?.();
    return true;
  } catch (error) {
    return !codeOf(error).startsWith('SQLITE_BUSY') && !existsSync(path);
  } finally {
    probe?.close();
  }
}

export const isLocked = (path: string) => !ifFree(path);

/** Removes the file of a process that has died. False if its process lives. */
export function clearIfAbandoned(path: string): boolean {
  let isRemoved = true;
  const isFree = ifFree(path, () => (isRemoved = tryToRemove(path)));
  // Windows removes no file that is open, even by the probe.
  if (!isRemoved) tryToRemove(path);
  return isFree;
}
