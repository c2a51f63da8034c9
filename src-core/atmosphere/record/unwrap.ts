import type { Remarks } from './options.ts';
import type { MeasuredRecord } from './record.ts';

const TURN = 2 * Math.PI;

/** Rounding lets wrapped phases span a little more than a turn, as from −3.142 to 3.142. */
const WRAPPED_SPAN = 1.005 * TURN;

/** A step of over a quarter turn is near enough to a half that it may have been taken the wrong way round. */
const DOUBTFUL_STEP = TURN / 4;

/** Calls `visit` with the place of each value that has one before it in its column, and with that one's. */
function forEachStep({ values, columns }: MeasuredRecord, visit: (at: number, before: number) => void): void {
  const last = columns.map(() => -1);
  for (let at = 0; at < values.length; at++) {
    if (Number.isNaN(values[at])) continue;
    const column = at % columns.length;
    if (last[column] >= 0) visit(at, last[column]);
    last[column] = at;
  }
}

function staysWithinTurn({ values, columns }: MeasuredRecord): boolean {
  const [low, high] = [columns.map(() => Infinity), columns.map(() => -Infinity)];
  values.forEach((value, at) => {
    const column = at % columns.length;
    if (value < low[column]) low[column] = value;
    if (value > high[column]) high[column] = value;
  });
  return columns.every((_, k) => high[k] - low[k] <= WRAPPED_SPAN);
}

/**
 * Unwraps a record of phases in place, by taking each step the shorter way round. Unless `wrapped` says, the
 * phases are wrapped if no column spans more than a turn. Returns whether any value was changed.
 */
export function unwrap(record: MeasuredRecord, wrapped: boolean | undefined, remarks: Remarks): boolean {
  const { values } = record;
  let [jumps, doubtful] = [0, 0];
  forEachStep(record, (at, before) => (jumps += Number(Math.abs(values[at] - values[before]) > TURN / 2)));
  if (jumps === 0 || wrapped === false) return false;
  if (!(wrapped ?? staysWithinTurn(record))) {
    remarks.warnings.push(
      `The phases span more than a turn, so they were taken as unwrapped, yet ${jumps} of their steps pass half a turn. Check the unit, and whether they are wrapped.`,
    );
    return false;
  }
  forEachStep(record, (at, before) => {
    values[at] -= TURN * Math.round((values[at] - values[before]) / TURN);
    doubtful += Number(Math.abs(values[at] - values[before]) > DOUBTFUL_STEP);
  });
  remarks.assumptions.push(`The phases are wrapped. Jumps of a turn that were taken out: ${jumps}.`);
  if (doubtful > 0)
    remarks.warnings.push(
      `After unwrapping, ${doubtful} of the steps from row to row pass a quarter of a turn, so whole turns may be miscounted.`,
    );
  return true;
}
