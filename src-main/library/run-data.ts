import { buildResult } from '#core/engine/build-result.ts';
import { ENGINE_VERSION, type Result } from '#core/metrics/result.ts';
import type { Theory } from '#core/engine/theory.ts';
import { realizationCount, type PartialSums } from '#core/metrics/partial-sums.ts';
import type { Scenario } from '#core/scenario/schema.ts';
import type { RunStatus, RunSummary } from '../api/types.ts';
import { newId, type Library } from './library.ts';
import { encodeParts, readPart, writeParts, type EncodedParts } from './run-parts.ts';
import { readRun, readScenario } from './runs.ts';
import { combinerSummaries, settingsOf, scenarioHash } from './summarize.ts';
import { keepRecord } from './records.ts';

/** What has been computed of a run, and all that is needed to go on with it. */
export interface Checkpoint {
  sums?: PartialSums;
  theory?: Theory;
}

export type RunRecord = Omit<RunSummary, 'colourIndex' | 'trashedAt' | 'parameters'>;

export function insertRun(
  library: Library,
  scenario: Scenario,
  record: Partial<RunRecord> & { owner?: string },
  parts = encodeParts({ scenario }),
): string {
  const row = {
    id: newId(),
    name: scenario.name,
    notes: '',
    colour: null,
    group: null,
    status: 'queued',
    error: null,
    owner: null,
    createdAt: Date.now(),
    finishedAt: null,
    elapsedS: 0,
    realizationsDone: 0,
    engineVersion: ENGINE_VERSION,
    ...record,
    tags: JSON.stringify(record.tags ?? []),
    combiners: JSON.stringify(record.combiners ?? []),
    parameters: JSON.stringify(settingsOf(scenario)),
    hash: scenarioHash(scenario),
  };
  library.write('runs', (db, revision) => {
    db.prepare(
      `INSERT INTO runs (id, revision, name, tags, notes, colour, group_name, status, error, owner, created_at,
        finished_at, elapsed_s, realizations_done, engine_version, scenario_hash, parameters, combiners)
      VALUES (:id, :revision, :name, :tags, :notes, :colour, :group, :status, :error, :owner, :createdAt,
        :finishedAt, :elapsedS, :realizationsDone, :engineVersion, :hash, :parameters, :combiners)`,
    ).run({ ...row, revision });
    writeParts(db, row.id, parts);
    if (scenario.atmosphere.record) keepRecord(library, scenario.atmosphere.record);
  });
  return row.id;
}

type Outcome = Pick<
  RunRecord,
  'status' | 'error' | 'finishedAt' | 'elapsedS' | 'realizationsDone' | 'engineVersion' | 'combiners'
>;

/** Stores a run's state and its data together, so that neither is ever seen without the other. */
export function updateRun(library: Library, id: string, outcome: Outcome, parts: EncodedParts): void {
  library.write('runs', (db, revision) => {
    db.prepare(
      `UPDATE runs SET status = :status, error = :error, finished_at = :finishedAt, elapsed_s = :elapsedS,
        realizations_done = max(realizations_done, :realizationsDone),
        engine_version = :engineVersion, combiners = :combiners,
        owner = CASE WHEN :status IN ('queued', 'running') THEN owner END, revision = :revision
      WHERE id = :id`,
    ).run({ ...outcome, combiners: JSON.stringify(outcome.combiners), id, revision });
    writeParts(db, id, parts);
  });
}

export type RunState = Checkpoint & { status: RunStatus; error?: string; elapsedS: number };

function encodeState(scenario: Scenario, { status, error, elapsedS, sums, theory }: RunState) {
  const result = status === 'done' && sums ? buildResult(scenario, sums, theory) : undefined;
  const outcome: Outcome = {
    status,
    error: error ?? null,
    finishedAt: result ? Date.now() : null,
    elapsedS: Math.round(elapsedS * 1000) / 1000,
    realizationsDone: sums ? realizationCount(sums) : 0,
    engineVersion: ENGINE_VERSION,
    combiners: result ? combinerSummaries(result) : [],
  };
  return { outcome, parts: encodeParts({ result, sums, theory }) };
}

export function saveState(library: Library, id: string, scenario: Scenario, state: RunState): void {
  const { outcome, parts } = encodeState(scenario, state);
  updateRun(library, id, outcome, parts);
}

/** Stores a run that was computed elsewhere, such as on a cluster. */
export function storeFinished(
  library: Library,
  scenario: Scenario,
  sums: PartialSums,
  theory?: Theory,
): string {
  const { outcome, parts } = encodeState(scenario, { status: 'done', elapsedS: 0, sums, theory });
  return insertRun(library, scenario, outcome, { ...parts, scenario: encodeParts({ scenario }).scenario });
}

/** Empty if another version of the engine made the run. */
export function readCheckpoint(library: Library, id: string): Checkpoint {
  return library.read(() =>
    readRun(library, id).engineVersion === ENGINE_VERSION
      ? { sums: readPart(library, id, 'sums'), theory: readPart(library, id, 'theory') }
      : {},
  );
}

/** The curves of the realizations that are stored, if any, under the run's present name. */
export function readResult(library: Library, id: string): Result | undefined {
  return library.read(() => {
    const scenario = readScenario(library, id);
    const result = readPart(library, id, 'result');
    if (result) return { ...result, scenario };
    const { sums, theory } = readCheckpoint(library, id);
    return sums && buildResult(scenario, sums, theory);
  });
}
