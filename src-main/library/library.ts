import { randomBytes } from 'node:crypto';
import { existsSync, realpathSync } from 'node:fs';
import type { Database } from 'better-sqlite3';
import { codeOf } from '../errors.ts';
import { explain, FAULTS, libraryError } from './errors.ts';
import type { FileLock } from './file-lock.ts';
import { MIGRATIONS } from './migrations.ts';
import { openDatabase } from './open.ts';

/** Random, so that libraries can exchange their contents; short enough to type. */
export function newId(): string {
  return randomBytes(6).toString('hex');
}

/** One connection to the database of runs. Any number of processes on one computer may hold one at once. */
export class Library {
  readonly path: string;
  readonly #db: Database;
  readonly #claim: FileLock;
  readonly #version: number;
  readonly #transaction;
  #isDamaged = false;

  constructor(path: string, migrations = MIGRATIONS) {
    const { db, claim } = openDatabase(path, migrations);
    this.#db = db;
    this.#claim = claim;
    this.#version = migrations.length;
    this.#transaction = this.#db.transaction((work: () => unknown) => work());
    this.path = realpathSync(path);
  }

  /** Reads from one consistent state. */
  read<Value>(query: (db: Database) => Value): Value {
    return this.#explained(() => this.#transaction.deferred(() => query(this.#db)) as Value);
  }

  /** Writes all or nothing, and raises the topic's revision, by which open windows learn of it. */
  write<Value>(topic: string, change: (db: Database, revision: number) => Value): Value {
    if (this.#isDamaged) throw libraryError(this.path, FAULTS.damaged);
    if (!existsSync(this.#claim.path)) throw libraryError(this.path, FAULTS.unclaimed);
    const db = this.#db;
    const work = () => {
      if (db.pragma('user_version', { simple: true }) !== this.#version)
        throw libraryError(this.path, FAULTS.newer);
      const raise = `INSERT INTO revisions VALUES (?, 1)
        ON CONFLICT DO UPDATE SET revision = revision + 1 RETURNING revision`;
      return change(db, Number(db.prepare(raise).pluck().get(topic)));
    };
    return this.#explained(() => this.#transaction.immediate(work) as Value);
  }

  revisions(): Record<string, number> {
    const query = 'SELECT topic, revision FROM revisions';
    return Object.fromEntries(this.read((db) => db.prepare<[], [string, number]>(query).raw().all()));
  }

  /** Gives the space of deleted data back to the disk now. */
  shrink(): void {
    this.#explained(() => this.#db.pragma('wal_checkpoint(TRUNCATE)'));
  }

  close(): void {
    this.#db.close();
    this.#claim.release();
  }

  #explained<Value>(work: () => Value): Value {
    try {
      return work();
    } catch (error) {
      this.#isDamaged ||= codeOf(error).startsWith('SQLITE_CORRUPT');
      throw explain(this.#db.name, error);
    }
  }
}
