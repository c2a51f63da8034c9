import type { RecordQuantity } from '../../scenario/record.ts';

/** Measured phases or delays, as read from a file: unwrapped, at the file's own times, with nothing filled in. */
export interface MeasuredRecord {
  name: string;
  /** Whether the values are phases in radians, or delays in seconds. */
  quantity: RecordQuantity;
  /** The antenna or baseline of each column, without its unit. `matchColumns` finds them in a layout. */
  columns: string[];
  /** The time of each row: 0 at the first, and rising. There are at least two. */
  timesS: Float64Array;
  /** Row after row: column k of row r is at r × columns + k. NaN where the cell was empty. */
  values: Float64Array;
  /** When the first row was taken, in ISO 8601, if the file says. */
  startUtc?: string;
}

/** A stretch in which some column has no value, from the row before it to the row after. */
export interface Gap {
  fromS: number;
  toS: number;
}

/** A step of more than this many usual intervals has lost a row. A shorter one is jitter. */
export const GAP_INTERVALS = 1.75;

/** The median time from one row to the next. */
export function usualIntervalS({ timesS }: Pick<MeasuredRecord, 'timesS'>): number {
  const steps = timesS.subarray(1).map((time, row) => time - timesS[row]);
  return steps.sort()[(steps.length - 1) >> 1];
}

/** Missing rows and empty cells, in order of time. Gaps that touch are one. */
export function findGaps(record: MeasuredRecord, intervalS = usualIntervalS(record)): Gap[] {
  const { timesS, values, columns } = record;
  const isWhole = (row: number) => {
    for (let k = 0; k < columns.length; k++) if (Number.isNaN(values[row * columns.length + k])) return false;
    return true;
  };
  const gaps: Gap[] = [];
  let wasWhole = isWhole(0);
  for (let row = 1; row < timesS.length; row++) {
    const [fromS, toS, whole] = [timesS[row - 1], timesS[row], isWhole(row)];
    const last = gaps.at(-1);
    if (!wasWhole && last) last.toS = toS;
    else if (!wasWhole || !whole || toS - fromS > GAP_INTERVALS * intervalS) gaps.push({ fromS, toS });
    wasWhole = whole;
  }
  return gaps;
}

/**
 * What turns a record's values into phase at a carrier. A delay gives 2π f τ. A phase is scaled by the ratio of the
 * frequencies if `measuredAtHz` is given, as the troposphere is not dispersive; otherwise it stands as it is.
 */
export function radiansPerValue(
  quantity: RecordQuantity,
  carrierHz: number,
  measuredAtHz = carrierHz,
): number {
  return quantity === 'delay' ? 2 * Math.PI * carrierHz : carrierHz / measuredAtHz;
}
