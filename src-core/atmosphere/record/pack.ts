// Between a record's numbers and the form in which a scenario holds them.
import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex } from '@noble/hashes/utils.js';
import { InputError } from '../../base/errors.ts';
import { showValue } from '../../base/show-value.ts';
import {
  isWhole,
  LAG_RATIO,
  LISTED_GAPS,
  type ScenarioRecord,
  type WholeRecord,
} from '../../scenario/record.ts';
import { findGaps, usualIntervalS, type Gap, type MeasuredRecord } from './record.ts';

/** Few enough bytes to pass as arguments, and a multiple of three, so that the pieces of base64 join. */
const PIECE_BYTES = 3 * 4096;

function toBase64(bytes: Uint8Array): string {
  const pieces: string[] = [];
  for (let at = 0; at < bytes.length; at += PIECE_BYTES)
    pieces.push(btoa(Reflect.apply(String.fromCharCode, undefined, bytes.subarray(at, at + PIECE_BYTES))));
  return pieces.join('');
}

/** Empty if the text is not base64. */
function fromBase64(text: string): Uint8Array {
  try {
    const binary = atob(text);
    const bytes = new Uint8Array(binary.length);
    for (let at = 0; at < bytes.length; at++) bytes[at] = binary.charCodeAt(at);
    return bytes;
  } catch {
    return new Uint8Array();
  }
}

function digestOf(
  { quantity, columns }: Pick<MeasuredRecord, 'quantity' | 'columns'>,
  bytes: Uint8Array,
): string {
  const head = new TextEncoder().encode(JSON.stringify([quantity, columns]));
  return bytesToHex(sha256.create().update(head).update(bytes).digest());
}

function rmsChanges({ values, columns, timesS }: MeasuredRecord): number[] {
  const changes: number[] = [];
  for (let lag = 1; lag < timesS.length; lag *= LAG_RATIO) {
    let [sum, count] = [0, 0];
    for (let at = lag * columns.length; at < values.length; at++) {
      const change = values[at] - values[at - lag * columns.length];
      if (Number.isNaN(change)) continue;
      sum += change * change;
      count++;
    }
    changes.push(Math.sqrt(sum / count));
  }
  // Where empty cells leave no pair at a lag, the next longer one stands in.
  return changes.map((_, k) => changes.slice(k).find((change) => !Number.isNaN(change)) ?? 0);
}

export const longestFirst = (gaps: Gap[]) => gaps.toSorted((a, b) => b.toS - b.fromS - (a.toS - a.fromS));

/** A record in the form that `atmosphere.record` takes. */
export function packRecord(record: MeasuredRecord): WholeRecord {
  const { name, quantity, columns, timesS, values, startUtc } = record;
  const numbers = new Float64Array(timesS.length + values.length);
  numbers.set(timesS);
  numbers.set(values, timesS.length);
  const bytes = new Uint8Array(numbers.buffer);
  const intervalS = usualIntervalS(record);
  const gaps = longestFirst(findGaps(record, intervalS));
  return {
    name,
    digest: digestOf(record, bytes),
    quantity,
    columns: [...columns],
    rows: timesS.length,
    ...(startUtc && { startUtc }),
    durationS: timesS[timesS.length - 1],
    intervalS,
    gapCount: gaps.length,
    gaps: gaps.slice(0, LISTED_GAPS),
    rmsChanges: rmsChanges(record),
    data: toBase64(bytes),
  };
}

/** For a scenario that has a record's facts, where its values are needed and cannot be found. */
export function missingData({ name }: ScenarioRecord): InputError {
  const message = `the values of ${showValue(name)} are not here, only its description; read the record from its file again`;
  return new InputError([{ path: 'atmosphere.record', message }]);
}

export function wholeOf(record: ScenarioRecord): WholeRecord {
  if (!isWhole(record)) throw missingData(record);
  return record;
}

function damaged({ name }: ScenarioRecord): InputError {
  const message = `the values of ${showValue(name)} do not fit its description, so one has been changed; read the record from its file again`;
  return new InputError([{ path: 'atmosphere.record', message }]);
}

function isSound({ timesS, values, columns }: MeasuredRecord): boolean {
  const hasValue = (column: number) =>
    timesS.some((_, row) => !Number.isNaN(values[row * columns.length + column]));
  return (
    timesS.every((time, row) => (row === 0 ? time === 0 : time > timesS[row - 1])) &&
    !values.includes(Infinity) &&
    !values.includes(-Infinity) &&
    columns.every((_, column) => hasValue(column))
  );
}

/** The runs of a study follow each other on one record, so a thread keeps the last that it unpacked and checked. */
let last: { key: string; data: string; numbers: Float64Array } | undefined;

/** The numbers of a scenario's record, which must not be changed. Throws an InputError if they are absent or damaged. */
export function unpackRecord(record: ScenarioRecord): MeasuredRecord {
  const { name, digest, quantity, columns, rows, durationS, startUtc, data } = wholeOf(record);
  const measured = (numbers: Float64Array): MeasuredRecord => ({
    name,
    quantity,
    columns,
    timesS: numbers.subarray(0, rows),
    values: numbers.subarray(rows),
    ...(startUtc && { startUtc }),
  });
  const key = JSON.stringify([digest, quantity, columns, rows, durationS]);
  if (last?.key !== key || last.data !== data) {
    const bytes = fromBase64(data);
    const length = Float64Array.BYTES_PER_ELEMENT * rows * (1 + columns.length);
    if (bytes.length !== length || digestOf(record, bytes) !== digest) throw damaged(record);
    const numbers = new Float64Array(bytes.buffer);
    if (numbers[rows - 1] !== durationS || !isSound(measured(numbers))) throw damaged(record);
    last = { key, data, numbers };
  }
  // Equal texts are compared at once only if they are the very same one.
  last.data = data;
  return measured(last.numbers);
}
