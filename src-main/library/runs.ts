import { restoreSettings } from '#core/analysis/restore-settings.ts';
import { ENGINE_VERSION } from '#core/metrics/result.ts';
import { showValue } from '#core/base/show-value.ts';
import type { Scenario } from '#core/scenario/schema.ts';
import { restoreScenario } from '#core/scenario/stored.ts';
import type { RunSummary } from '../api/types.ts';
import { MissingError } from './errors.ts';
import { JsonText } from './json-text.ts';
import type { Library } from './library.ts';
import { readPart } from './run-parts.ts';

const JSON_OF_FIELD: Record<keyof RunSummary, string> = {
  id: 'json_quote(id)',
  name: 'json_quote(name)',
  status: 'json_quote(status)',
  tags: 'tags',
  notes: 'json_quote(notes)',
  colour: 'json_quote(colour)',
  colourIndex: 'serial - 1',
  group: 'json_quote(group_name)',
  error: 'json_quote(error)',
  createdAt: 'created_at',
  finishedAt: 'json_quote(finished_at)',
  trashedAt: 'json_quote(trashed_at)',
  elapsedS: 'elapsed_s',
  realizationsDone: 'realizations_done',
  engineVersion: 'json_quote(engine_version)',
  parameters: 'parameters',
  combiners: 'combiners',
};

/** SQL for a row's RunSummary, as JSON. */
const SUMMARY = `concat(${Object.entries(JSON_OF_FIELD)
  .map(([field, sql], k) => `'${k === 0 ? '{' : ','}"${field}":', ${sql}`)
  .join(', ')}, '}')`;

/** A topic whose revision is that of `runs` when rows were last deleted. */
export const LAST_PURGE = 'runs.purged';

/** The runs that meet an SQL condition, oldest first. */
export function selectRuns(library: Library, condition: string, ...values: unknown[]): RunSummary[] {
  const query = `SELECT ${SUMMARY} FROM runs WHERE ${condition} ORDER BY +serial`;
  const rows = library.read((db) => db.prepare<unknown[], string>(query).pluck().all(values));
  const runs: RunSummary[] = rows.map((row) => JSON.parse(row));
  for (const { parameters } of runs) restoreSettings(parameters);
  return runs;
}

export function readRun(library: Library, id: string): RunSummary {
  const [run] = selectRuns(library, 'id = ?', id);
  if (!run) throw new MissingError(`the library has no run ${showValue(id)}`);
  return run;
}

export interface RunChanges {
  revision: number;
  /** Whether these are all the runs, and not only those that changed. */
  complete: boolean;
  runs: RunSummary[];
}

/** For speed the rows are sent as they were stored, so the receiver applies `restoreSettings` to each. */
export function listChanges(library: Library, since?: number): JsonText<RunChanges> {
  return library.read((db) => {
    const { runs: revision = 0, [LAST_PURGE]: purged = 0 } = library.revisions();
    const complete = since === undefined || since < purged || since > revision;
    const query = `SELECT group_concat(${SUMMARY}) FROM runs ${complete ? '' : 'WHERE revision > ?'}`;
    const rows = db
      .prepare(query)
      .pluck()
      .get(complete ? [] : [since]);
    return new JsonText(`{"revision":${revision},"complete":${complete},"runs":[${rows ?? ''}]}`);
  });
}

export const isUnderWay = ({ status }: RunSummary) => status === 'queued' || status === 'running';

/** The run of a scenario that leaves the least to do: one that is done, else under way, else the furthest. */
export function findReusable(library: Library, scenarioHash: string): RunSummary | undefined {
  const condition = 'scenario_hash = ? AND engine_version = ? AND trashed_at IS NULL';
  const runs = selectRuns(library, condition, scenarioHash, ENGINE_VERSION);
  return (
    runs.find(({ status }) => status === 'done') ??
    runs.find(isUnderWay) ??
    runs.sort((a, b) => b.realizationsDone - a.realizationsDone).at(0)
  );
}

/** Under the run's present name, and without the values of any record: `withRecordData` adds those. */
export function readScenario(library: Library, id: string): Scenario {
  return library.read(() => {
    const { name } = readRun(library, id);
    return { ...restoreScenario(readPart(library, id, 'scenario') as Scenario), name };
  });
}
