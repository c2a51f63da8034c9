import { accessSync, constants, existsSync, mkdirSync, renameSync, rmSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import Database from 'better-sqlite3';
import { messageOf } from '#core/base/errors.ts';
import { codeOf } from '../errors.ts';
import { loadAddon } from './addon.ts';
import { explain, FAULTS, LibraryError, libraryError } from './errors.ts';
import type { FileLock } from './file-lock.ts';
import { claimForHost } from './host-claim.ts';

/** "PhUp", in the file's header. */
const APPLICATION_ID = 0x50685570;
const BUSY_TIMEOUT_MS = 30_000;
/** Checking every page of a larger file would slow each start; its damage shows when it is read. */
const CHECKED_BYTES = 32 * 2 ** 20;

/** The file's version, if this release may use it. */
function checkedVersion(db: Database.Database, latest: number): number {
  const version = Number(db.pragma('user_version', { simple: true }));
  const id = db.pragma('application_id', { simple: true });
  const isEmpty = db.prepare('SELECT 1 FROM sqlite_schema').get() === undefined;
  if (version > latest) throw libraryError(db.name, FAULTS.newer);
  if (id !== APPLICATION_ID && !(isEmpty && id === 0)) throw libraryError(db.name, FAULTS.foreign);
  return version;
}

/** Refuses a file without changing it: closing a writable connection would fold a leftover log into it. */
function inspect(path: string, latest: number): void {
  // SQLite would take a file of one byte for an empty one.
  if (statSync(path).size === 1) throw libraryError(path, FAULTS.foreign);
  const db = new Database(path, { readonly: existsSync(`${path}-wal`), timeout: BUSY_TIMEOUT_MS });
  try {
    db.transaction(() => checkedVersion(db, latest))();
    if (statSync(path).size <= CHECKED_BYTES && db.pragma('quick_check(1)', { simple: true }) !== 'ok')
      throw libraryError(path, FAULTS.damaged);
  } finally {
    db.close();
  }
}

/** SQLite does not wait for this lock itself, and two processes may create one library at once. */
function useWriteAheadLog(db: Database.Database): void {
  const deadline = Date.now() + BUSY_TIMEOUT_MS;
  for (;;) {
    try {
      // Deleting runs then shrinks the file. It can only be chosen while the file is empty.
      if (db.pragma('page_count', { simple: true }) === 0) db.pragma('auto_vacuum = FULL');
      db.pragma('journal_mode = WAL');
      return;
    } catch (error) {
      if (!codeOf(error).startsWith('SQLITE_BUSY') || Date.now() > deadline) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10);
    }
  }
}

function backUp(path: string, version: number): void {
  const backup = `${path}.v${version}.backup`;
  const partial = `${backup}.partial`;
  const reader = new Database(path, { readonly: true, timeout: BUSY_TIMEOUT_MS });
  try {
    rmSync(partial, { force: true });
    reader.prepare('VACUUM INTO ?').run(partial);
    renameSync(partial, backup);
  } finally {
    reader.close();
    rmSync(partial, { force: true });
  }
}

/** Under the write lock, so that one process migrates, and the backup misses nothing. */
function migrate(db: Database.Database, migrations: readonly string[]): void {
  const version = checkedVersion(db, migrations.length);
  if (version === migrations.length) return;
  if (version > 0) backUp(db.name, version);
  try {
    for (const migration of migrations.slice(version)) db.exec(migration);
  } catch (error) {
    if (explain(db.name, error) instanceof LibraryError) throw error;
    const fault = `could not be brought up to date (${messageOf(error)}), and has been left as it was`;
    throw libraryError(db.name, fault, error);
  }
  db.pragma(`application_id = ${APPLICATION_ID}`);
  db.pragma(`user_version = ${migrations.length}`);
}

export interface Connection {
  db: Database.Database;
  /** Keeps other computers out. Release it only once the database is closed. */
  claim: FileLock;
}

/** Opens a library at the latest version, creating or migrating it as needed. */
export function openDatabase(path: string, migrations: readonly string[]): Connection {
  loadAddon(path);
  let db: Database.Database | undefined;
  let claim: FileLock | undefined;
  try {
    mkdirSync(dirname(path), { recursive: true });
    accessSync(dirname(path), constants.W_OK);
    if (existsSync(path)) {
      if (!statSync(path).isFile()) throw libraryError(path, FAULTS.unreachable);
      accessSync(path, constants.R_OK | constants.W_OK);
    }
    claim = claimForHost(path);
    if (existsSync(path)) inspect(path, migrations.length);
    db = new Database(path, { timeout: BUSY_TIMEOUT_MS });
    useWriteAheadLog(db);
    db.pragma('synchronous = FULL');
    db.pragma('foreign_keys = ON');
    if (db.pragma('user_version', { simple: true }) !== migrations.length)
      db.transaction(migrate).immediate(db, migrations);
    return { db, claim };
  } catch (error) {
    db?.close();
    claim?.release();
    throw explain(path, error);
  }
}
