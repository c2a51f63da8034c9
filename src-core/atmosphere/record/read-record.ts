import { parseWith } from '../../fields/parse-with.ts';
import { interpretRecord, type ImportedRecord } from './interpret.ts';
import { recordOptionsSchema, type RecordOptionsInput } from './options.ts';
import { readRecordTable } from './table.ts';

/**
 * Reads measured phases or delays from a file's bytes or text. Throws an InputError, whose path names an option
 * if that would settle it: `unit`, for a file that states none.
 */
export function readRecord(
  content: Uint8Array | string,
  { name = 'Record', ...given }: RecordOptionsInput & { name?: string } = {},
): ImportedRecord {
  const options = parseWith(recordOptionsSchema, given);
  const bytes = typeof content === 'string' ? new TextEncoder().encode(content) : content;
  return interpretRecord(readRecordTable(bytes, options), options, name);
}
