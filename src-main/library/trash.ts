import type { Library } from './library.ts';
import { interruptOrphans, requestCancel } from './ownership.ts';
import { LAST_PURGE } from './runs.ts';
import { dropUnusedRecords } from './records.ts';

function setTrashed(library: Library, ids: string[], trashedAt: number | null): void {
  const update = 'UPDATE runs SET trashed_at = ?, revision = ? WHERE id IN (SELECT value FROM json_each(?))';
  library.write('runs', (db, revision) => db.prepare(update).run(trashedAt, revision, JSON.stringify(ids)));
}

/** Runs that are under way are asked to stop. */
export function trashRuns(library: Library, ids: string[]): void {
  requestCancel(library, ids);
  setTrashed(library, ids, Date.now());
}

export function restoreRuns(library: Library, ids: string[]): void {
  setTrashed(library, ids, null);
}

/** Deletes for good, and returns how many. A run that another process has yet to stop stays in the trash. */
export function emptyTrash(library: Library): number {
  interruptOrphans(library);
  const deleted = library.write('runs', (db, revision) => {
    db.prepare('REPLACE INTO revisions VALUES (?, ?)').run(LAST_PURGE, revision);
    return db.prepare('DELETE FROM runs WHERE trashed_at IS NOT NULL AND owner IS NULL').run().changes;
  });
  dropUnusedRecords(library);
  library.shrink();
  return deleted;
}
