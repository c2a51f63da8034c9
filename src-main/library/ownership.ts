import { rmSync } from 'node:fs';
import { ENGINE_VERSION } from '#core/metrics/result.ts';
import { explain } from './errors.ts';
import { FileLock, isLocked } from './file-lock.ts';
import { newId, type Library } from './library.ts';

/** A process that computes runs shows that it is alive by a lock on this file. */
const lockPath = (library: Library, owner: string) => `${library.path}-live-${owner.replace(/\W/g, '')}`;

export class Owner {
  readonly id = newId();
  readonly #lock: FileLock;

  constructor(library: Library) {
    try {
      this.#lock = new FileLock(lockPath(library, this.id));
    } catch (error) {
      throw explain(library.path, error);
    }
  }

  release(): void {
    this.#lock.release();
  }
}

/** Marks the runs of processes that have died as interrupted. */
export function interruptOrphans(library: Library, self?: Owner): void {
  const query = 'SELECT DISTINCT owner FROM runs WHERE owner IS NOT NULL';
  for (const owner of library.read((db) => db.prepare<[], string>(query).pluck().all())) {
    if (owner === self?.id || isLocked(lockPath(library, owner))) continue;
    const update = "UPDATE runs SET status = 'interrupted', owner = NULL, revision = ? WHERE owner = ?";
    library.write('runs', (db, revision) => db.prepare(update).run(revision, owner));
    rmSync(lockPath(library, owner), { force: true });
  }
}

/** Queues a stopped run under a new owner. What another version of the engine computed of it is dropped. */
export function claimRun(library: Library, id: string, owner: Owner): void {
  library.write('runs', (db, revision) => {
    const reset = `UPDATE runs SET realizations_done = 0, elapsed_s = 0, engine_version = :version
      WHERE id = :id AND engine_version != :version`;
    if (db.prepare(reset).run({ id, version: ENGINE_VERSION }).changes > 0)
      db.prepare("DELETE FROM run_parts WHERE run_id = ? AND part != 'scenario'").run(id);
    db.prepare(
      "UPDATE runs SET status = 'queued', error = NULL, cancel_requested = 0, owner = ?, revision = ? WHERE id = ?",
    ).run(owner.id, revision, id);
  });
}

export function markRunning(library: Library, id: string): void {
  const update = "UPDATE runs SET status = 'running', revision = ? WHERE id = ? AND status = 'queued'";
  library.write('runs', (db, revision) => db.prepare(update).run(revision, id));
}

/** Takes runs that have computed nothing new out of the queue. */
export function dequeueRuns(library: Library, ids: string[], status: 'cancelled' | 'interrupted'): void {
  const update = `UPDATE runs SET status = ?, owner = NULL, revision = ?
    WHERE id IN (SELECT value FROM json_each(?))`;
  library.write('runs', (db, revision) => db.prepare(update).run(status, revision, JSON.stringify(ids)));
}

/** Asks whichever process computes these runs to stop. */
export function requestCancel(library: Library, ids: string[]): void {
  const update = `UPDATE runs SET cancel_requested = 1
    WHERE owner IS NOT NULL AND id IN (SELECT value FROM json_each(?))`;
  library.write('runs', (db) => db.prepare(update).run(JSON.stringify(ids)));
}

export function cancelRequests(library: Library, owner: Owner): string[] {
  const query = 'SELECT id FROM runs WHERE owner = ? AND cancel_requested';
  return library.read((db) => db.prepare<[string], string>(query).pluck().all(owner.id));
}
