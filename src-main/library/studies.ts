import { showValue } from '#core/base/show-value.ts';
import { kindNameOf } from '#core/study/kinds.ts';
import { followRename } from '#core/study/run-names.ts';
import { parseSweep } from '#core/study/study-file.ts';
import type { Sweep, SweepPlan } from '#core/study/study.ts';
import type { RunSummary, StudySummary } from '../api/types.ts';
import { MissingError } from './errors.ts';
import { newId, type Library } from './library.ts';
import { selectRuns } from './runs.ts';
import { hashOf } from './summarize.ts';
import { dropUnusedRecords } from './records.ts';

type Row = Record<'id' | 'name' | 'run_ids' | 'own_run_ids' | 'run_seconds' | 'plan', string> & {
  created_at: number;
};

const AMONG_IDS = 'id IN (SELECT value FROM json_each(?))';

function summaryOf(row: Row, { sweep, axes }: Pick<SweepPlan, 'sweep' | 'axes'>): StudySummary {
  return {
    id: row.id,
    name: row.name,
    createdAt: row.created_at,
    kind: kindNameOf(sweep),
    parameters: axes.map(({ parameter }) => parameter),
    runIds: JSON.parse(row.run_ids),
    ownRunIds: JSON.parse(row.own_run_ids),
    runSeconds: JSON.parse(row.run_seconds),
  };
}

export function listStudies(library: Library): StudySummary[] {
  // These parts of a plan can hold thousands of antennas, and a list needs none of them.
  const query = `SELECT id, name, created_at, run_ids, own_run_ids, run_seconds,
    json_remove(plan, '$.sweep.scenario', '$.sweep.vary', '$.sweep.pass.target', '$.sweep.pass.forecast', '$.runs')
    AS plan FROM studies ORDER BY rowid DESC`;
  const rows = library.read((db) => db.prepare<[], Row>(query).all());
  return rows.map((row) => summaryOf(row, JSON.parse(row.plan)));
}

/** Its plan bears its present name. */
export function readStudy(library: Library, id: string): StudySummary & { plan: SweepPlan } {
  const query = 'SELECT * FROM studies WHERE id = ?';
  const row = library.read((db) => db.prepare<[string], Row>(query).get(id));
  if (!row) throw new MissingError(`the library has no study ${showValue(id)}`);
  const { name } = row;
  const plan: SweepPlan = JSON.parse(row.plan);
  return {
    ...summaryOf(row, plan),
    plan: name === plan.name ? plan : { ...plan, name, sweep: { ...plan.sweep, name } },
  };
}

const contentHash = (sweep: Sweep) => hashOf({ ...sweep, name: undefined });

/**
 * One sweep is one study, however often it is started, under its first name or its present one.
 * A stored sweep is parsed afresh, to take the defaults of fields that were added since.
 */
export function findStudy(library: Library, { name, sweep }: SweepPlan): StudySummary | undefined {
  const query = `SELECT * FROM studies WHERE name = ? OR plan ->> '$.sweep.name' IS ? ORDER BY rowid`;
  const rows = library.read((db) => db.prepare<unknown[], Row>(query).all(name, sweep.name ?? null));
  const wanted = contentHash(sweep);
  const row = rows.find(({ plan }) => contentHash(parseSweep(JSON.parse(plan).sweep)) === wanted);
  return row && summaryOf(row, JSON.parse(row.plan));
}

/** Records which runs a study uses, and adds those in `madeIds` to its own. Returns its id. */
export function saveStudy(
  library: Library,
  plan: SweepPlan,
  { runIds, runSeconds, madeIds }: Pick<StudySummary, 'runIds' | 'runSeconds'> & { madeIds: string[] },
): string {
  // A study's first name stays in its plan, so that the file that started it goes on finding it.
  const upsert = `INSERT INTO studies (id, name, sweep_hash, created_at, run_ids, run_seconds, own_run_ids, plan)
    VALUES (?, ?, ?, ?, ?, ?, ?, ?) ON CONFLICT (id) DO UPDATE
    SET run_ids = excluded.run_ids, run_seconds = excluded.run_seconds, own_run_ids = excluded.own_run_ids,
      plan = json_set(excluded.plan, '$.name', plan -> '$.name', '$.sweep', plan -> '$.sweep')`;
  return library.write('studies', (db) => {
    const { id = newId(), ownRunIds = [] } = findStudy(library, plan) ?? {};
    const texts = [runIds, runSeconds, [...ownRunIds, ...madeIds], plan].map((value) =>
      JSON.stringify(value),
    );
    db.prepare(upsert).run(id, plan.name, hashOf(plan.sweep), Date.now(), ...texts);
    return id;
  });
}

/** Puts runs into a study's group, under these names. */
export function groupRuns(library: Library, group: string, runs: { id: string; name: string }[]): void {
  library.write('runs', (db, revision) => {
    const update = db.prepare('UPDATE runs SET group_name = ?, name = ?, revision = ? WHERE id = ?');
    for (const { id, name } of runs) update.run(group, name, revision, id);
  });
}

/** The runs that it made follow it. */
export function renameStudy(library: Library, id: string, name: string): void {
  library.write('studies', (db) => {
    const study = readStudy(library, id);
    db.prepare('UPDATE studies SET name = ? WHERE id = ?').run(name, id);
    const own = selectRuns(library, AMONG_IDS, JSON.stringify(study.ownRunIds));
    const renamed = own.map((run) => ({ id: run.id, name: followRename(run.name, study.name, name) }));
    groupRuns(library, name, renamed);
  });
}

/** Its runs stay. */
export function removeStudy(library: Library, id: string): void {
  library.write('studies', (db) => db.prepare('DELETE FROM studies WHERE id = ?').run(id));
  dropUnusedRecords(library);
}

/** Those of the runs that exist outside the trash, by id. */
export function liveRuns(library: Library, ids: string[]): Map<string, RunSummary> {
  const condition = `${AMONG_IDS} AND trashed_at IS NULL`;
  return new Map(selectRuns(library, condition, JSON.stringify(ids)).map((run) => [run.id, run]));
}
