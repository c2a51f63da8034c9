// Reads one record file off the page's thread, again for each change of the options.
import { interpretRecord, type ImportedRecord } from '#core/atmosphere/record/interpret.ts';
import {
  recordOptionsSchema,
  type ColumnRole,
  type RecordOptionsInput,
} from '#core/atmosphere/record/options.ts';
import { guessRoles } from '#core/atmosphere/record/roles.ts';
import { readRecordTable, SAMPLE_ROWS, type RecordTable } from '#core/atmosphere/record/table.ts';
import type { Issue } from '#core/base/errors.ts';
import { parseWith } from '#core/fields/parse-with.ts';
import { attempt, type Attempt } from '#renderer/lib/issues.ts';

export interface RecordFile {
  name: string;
  bytes: Uint8Array;
}

/** The first request brings the file. */
export interface ReadRequest {
  file?: RecordFile;
  /** As typed, valid or not. */
  typed: RecordOptionsInput;
}

export interface Reading {
  /** With only its first rows. */
  table?: RecordTable;
  roles: ColumnRole[];
  record?: ImportedRecord;
  issues: Issue[];
}

let file: RecordFile;

/** Splitting a large file is slow, so it is done again only for another sheet or realization. */
let split: (Attempt<RecordTable> & { key: string }) | undefined;

function read(typed: RecordOptionsInput): Reading {
  const { value: options, issues } = attempt(() => parseWith(recordOptionsSchema, typed));
  const part = { sheet: typed.sheet, realization: options?.realization };
  const key = JSON.stringify(part);
  if (split?.key !== key) split = { key, ...attempt(() => readRecordTable(file.bytes, part)) };
  const table = split.value;
  if (!table) return { roles: [], issues: [...split.issues, ...issues] };
  const outcome = options && attempt(() => interpretRecord(table, options, file.name));
  return {
    table: { ...table, rows: table.rows.slice(0, SAMPLE_ROWS) },
    roles: guessRoles(table, options),
    record: outcome?.value,
    issues: outcome?.issues ?? issues,
  };
}

addEventListener('message', ({ data }: MessageEvent<ReadRequest>) => {
  file = data.file ?? file;
  postMessage(read(data.typed));
});
