import { z } from 'zod';
import { ENGINE_VERSION } from '#core/metrics/result.ts';
import { InputError, messageOf } from '#core/base/errors.ts';
import { isObject } from '#core/base/is-object.ts';
import { columnsOf } from '#core/metrics/columns.ts';
import { realizationCount } from '#core/metrics/partial-sums.ts';
import { parseWith } from '#core/fields/parse-with.ts';
import { reportCount } from '#core/scenario/report-grid.ts';
import type { Scenario } from '#core/scenario/schema.ts';
import { receiveScenario } from '#core/scenario/stored.ts';
import type { ImportReport, RunSummary } from '../api/types.ts';
import { packWithRecords, unpackWithRecords, withArrivedData } from './archive-records.ts';
import { labelsSchema } from './labels.ts';
import type { Library } from './library.ts';
import { checkResult } from './result-check.ts';
import { insertRun, updateRun, type Checkpoint, type RunRecord } from './run-data.ts';
import {
  CODECS,
  decodeSumsOf,
  encodeParts,
  readEncodedPart,
  type EncodedParts,
  type PartName,
  type Parts,
} from './run-parts.ts';
import { isUnderWay, readRun, readScenario, selectRuns } from './runs.ts';
import { combinerSummaries, hashOf, scenarioHash } from './summarize.ts';
import { restoreRuns } from './trash.ts';
import { keepRecord, readWholeRecord } from './records.ts';
import { wholeOf } from '#core/atmosphere/record/pack.ts';
import { recordOf } from '#core/atmosphere/record/stretch.ts';
import { withoutRecordData } from '#core/scenario/record.ts';

/** Each run is a frame of its record as JSON, then a frame for each of these, empty where it has none. */
const PARTS = ['scenario', 'result', 'sums', 'theory'] as const;

const ID_LENGTH = 12;
const time = z.int().min(0).max(8.64e15);
const recordSchema = z.object({
  id: z.string().regex(new RegExp(`^[0-9a-f]{${ID_LENGTH}}$`)),
  ...labelsSchema.shape,
  group: z.string().nullable(),
  status: z.enum(['done', 'cancelled', 'interrupted', 'failed']),
  error: z.string().nullable(),
  createdAt: time,
  finishedAt: time.nullable(),
  elapsedS: z.number().min(0),
  realizationsDone: z.int().min(0),
  engineVersion: z.string(),
});

function* framesOf(record: object, part: (name: PartName) => Uint8Array | undefined) {
  yield Buffer.from(JSON.stringify(recordSchema.parse(record)));
  for (const name of PARTS) yield part(name) ?? new Uint8Array();
}

/** A run that is under way travels as interrupted at its last checkpoint. */
export function exportRuns(library: Library, ids: string[]): Uint8Array {
  function* frames(runs: RunSummary[]) {
    for (const run of runs) {
      const status = isUnderWay(run) ? 'interrupted' : run.status;
      yield* framesOf({ ...run, status }, (name) => readEncodedPart(library, run.id, name));
    }
  }
  return library.read(() => {
    const runs = [...new Set(ids)].map((id) => readRun(library, id));
    const userOfRecord = new Map(
      runs.flatMap(({ id, parameters: { record } }) => (record ? [[record.digest, id]] : [])),
    );
    const records = [...userOfRecord.values()].map((id) => recordOf(readScenario(library, id)));
    return packWithRecords(records, (record) => readWholeRecord(library, record), frames(runs));
  });
}

/**
 * The export of a finished run that is in no library, as on a cluster. Its id follows from its scenario, so
 * that a run that is merged twice is imported once.
 */
export function exportFinished(run: Omit<Parts, 'theory'> & Checkpoint): Uint8Array {
  const now = Date.now();
  const record: z.input<typeof recordSchema> = {
    id: hashOf([ENGINE_VERSION, withoutRecordData(run.scenario)]).slice(0, ID_LENGTH),
    name: run.scenario.name,
    tags: [],
    notes: '',
    colour: null,
    group: null,
    status: 'done',
    error: null,
    createdAt: now,
    finishedAt: now,
    elapsedS: 0,
    realizationsDone: realizationCount(run.sums),
    engineVersion: ENGINE_VERSION,
  };
  const parts = encodeParts(run);
  const measured = run.scenario.atmosphere.record;
  return packWithRecords(
    measured ? [measured] : [],
    wholeOf,
    framesOf(record, (name) => parts[name]),
  );
}

export interface Arrival {
  record: RunRecord;
  scenario: Scenario;
  parts: EncodedParts;
}

function readRecord(frame: Buffer): z.output<typeof recordSchema> {
  const record = JSON.parse(frame.toString());
  if (!isObject(record)) throw new Error('its record is missing');
  const [issue] = recordSchema.safeParse(record).error?.issues ?? [];
  const key = String(issue?.path[0]);
  if (issue && !(key in record)) throw new Error(`its ${key} is missing`);
  return parseWith(recordSchema, record);
}

function readArrival([head, ...frames]: Buffer[], dataOf: Map<string, string>): Arrival {
  const record = readRecord(head);
  const parts: EncodedParts = Object.fromEntries(
    PARTS.map((name, k) => [name, frames[k]?.length ? frames[k] : undefined]),
  );
  if (!parts.scenario || frames.length < PARTS.length) throw new Error('a part is missing');
  const scenario = withArrivedData(receiveScenario(CODECS.scenario.decode(parts.scenario)), dataOf);
  const result = parts.result && checkResult(CODECS.result.decode(parts.result), reportCount(scenario));
  if ((record.status === 'done') !== (result !== undefined))
    throw new Error('its curves do not fit its status');
  if (record.engineVersion === ENGINE_VERSION) {
    if (parts.theory) CODECS.theory.decode(parts.theory);
    const sums = parts.sums && decodeSumsOf(scenario, parts.sums);
    const fits = sums
      ? sums.columns === columnsOf(scenario).count && realizationCount(sums) === record.realizationsDone
      : record.realizationsDone === 0;
    if (!fits) throw new Error('its sums do not fit its scenario');
  }
  return { record: { ...record, combiners: result ? combinerSummaries(result) : [] }, scenario, parts };
}

/** Checks a whole export, and needs no library. */
export function readArrivals(bytes: Uint8Array): Arrival[] {
  const { frames, dataOf } = unpackWithRecords(bytes);
  const stride = 1 + PARTS.length;
  return Array.from({ length: Math.ceil(frames.length / stride) }, (_, k) => {
    try {
      return readArrival(frames.slice(k * stride, (k + 1) * stride), dataOf);
    } catch (error) {
      throw new InputError(`run ${k + 1} in the file cannot be read: ${messageOf(error)}`);
    }
  });
}

function receive(library: Library, { record, scenario, parts }: Arrival): keyof ImportReport {
  const [stored] = selectRuns(library, 'id = ?', record.id);
  if (!stored) {
    insertRun(library, scenario, record, parts);
    return 'added';
  }
  if (scenarioHash(readScenario(library, record.id)) !== scenarioHash(scenario))
    throw new InputError(`the library has a different run with the id ${record.id}`);
  if (scenario.atmosphere.record) keepRecord(library, scenario.atmosphere.record);
  const isStopped = ['cancelled', 'interrupted', 'failed'].includes(stored.status);
  const isAhead = record.status === 'done' || record.realizationsDone > stored.realizationsDone;
  if (isStopped && isAhead) updateRun(library, record.id, record, parts);
  if (stored.trashedAt !== null) restoreRuns(library, [record.id]);
  return isStopped && isAhead ? 'added' : stored.trashedAt === null ? 'skipped' : 'restored';
}

/** Imports every run or none. One that is there already keeps its name, tags, notes and colour. */
export function storeArrivals(library: Library, arrivals: Arrival[]): ImportReport {
  return library.write('runs', () => {
    const report: ImportReport = { added: [], restored: [], skipped: [] };
    for (const arrival of arrivals) report[receive(library, arrival)].push(arrival.record.id);
    return report;
  });
}

export function importRuns(library: Library, bytes: Uint8Array): ImportReport {
  return storeArrivals(library, readArrivals(bytes));
}
