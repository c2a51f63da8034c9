import { showValue } from '#core/base/show-value.ts';
import type { SweepPlan } from '#core/study/expand.ts';
import type { RunSummary, StudySummary } from '../api/types.ts';
import { MissingError } from './errors.ts';
import { newId, type Library } from './library.ts';
import { selectRuns } from './runs.ts';
import { hashOf } from './summarize.ts';

type Row = Record<'id' | 'name' | 'run_ids' | 'run_seconds', string> & { created_at: number };

function fromRow({ id, name, created_at, run_ids, run_seconds }: Row): StudySummary {
  return {
    id,
    name,
    createdAt: created_at,
    runIds: JSON.parse(run_ids),
    runSeconds: JSON.parse(run_seconds),
  };
}

export function listStudies(library: Library): StudySummary[] {
  const query = 'SELECT id, name, created_at, run_ids, run_seconds FROM studies ORDER BY rowid DESC';
  return library.read((db) => db.prepare<[], Row>(query).all()).map(fromRow);
}

export function readStudy(library: Library, id: string): StudySummary & { plan: SweepPlan } {
  const query = 'SELECT * FROM studies WHERE id = ?';
  const row = library.read((db) => db.prepare<[string], Row & { plan: string }>(query).get(id));
  if (!row) throw new MissingError(`the library has no study ${showValue(id)}`);
  return { ...fromRow(row), plan: JSON.parse(row.plan) };
}

/** One sweep is one study, however often it is started. Runs that are in no group yet join the study's. */
export function saveStudy(library: Library, plan: SweepPlan, runIds: string[], runSeconds: number[]): string {
  const upsert = `INSERT INTO studies VALUES (?, ?, ?, ?, ?, ?, ?) ON CONFLICT (sweep_hash) DO UPDATE
    SET run_ids = excluded.run_ids, run_seconds = excluded.run_seconds, plan = excluded.plan RETURNING id`;
  const join = `UPDATE runs SET group_name = ?, revision = ?
    WHERE group_name IS NULL AND id IN (SELECT value FROM json_each(?))`;
  const [ids, ...rest] = [runIds, runSeconds, plan].map((value) => JSON.stringify(value));
  return library.write('studies', (db) => {
    library.write('runs', (_, revision) => db.prepare(join).run(plan.name, revision, ids));
    return String(
      db
        .prepare(upsert)
        .pluck()
        .get(newId(), plan.name, hashOf(plan.sweep), Date.now(), ids, ...rest),
    );
  });
}

/** Its runs stay. */
export function removeStudy(library: Library, id: string): void {
  library.write('studies', (db) => db.prepare('DELETE FROM studies WHERE id = ?').run(id));
}

/** Those of the runs that exist outside the trash, by id. */
export function liveRuns(library: Library, ids: string[]): Map<string, RunSummary> {
  const condition = 'id IN (SELECT value FROM json_each(?)) AND trashed_at IS NULL';
  return new Map(selectRuns(library, condition, JSON.stringify(ids)).map((run) => [run.id, run]));
}
