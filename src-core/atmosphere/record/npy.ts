import { InputError } from '../../base/errors.ts';
import { numberCell } from '../../base/tables/numbers.ts';
import {
  tooManyCells,
  tooManyColumns,
  tooManyRows,
  type Row,
  type TableLimits,
} from '../../base/tables/rows.ts';
import { ask } from './options.ts';

/** The magic string and the version, then a uint16 that gives the length of the header. */
const PREFIX_BYTES = 10;
const VALUE_BYTES = 8;

/** One realization of the .npy file that `phaseup phases` writes: float64 [realization, sample, antenna]. */
export function readNpy(
  bytes: Uint8Array,
  realization: number,
  limits: TableLimits,
): { rows: Row[]; realizations: number } {
  const start = PREFIX_BYTES + bytes[8] + 256 * bytes[9];
  const header = new TextDecoder().decode(bytes.subarray(PREFIX_BYTES, start));
  const shape = /'descr': '<f8', 'fortran_order': False, 'shape': \((\d+), (\d+), ([1-9]\d*)\)/.exec(header);
  if (!shape)
    throw new InputError(
      'the file is a NumPy array, but not the float64 [realization, sample, antenna] that PhaseUp writes; save it as CSV',
    );
  const [realizations, length, width] = shape.slice(1).map(Number);
  if (length > limits.rows) throw tooManyRows(limits);
  if (width > limits.columns) throw tooManyColumns(1, limits);
  if (length * width > limits.cells) throw tooManyCells(limits);
  if (bytes.length < start + VALUE_BYTES * realizations * length * width)
    throw new InputError('the file is cut short');
  if (realization >= realizations)
    throw ask('realization', `must be below ${realizations}, the number in the file`);
  const view = new DataView(
    bytes.buffer,
    bytes.byteOffset + start + VALUE_BYTES * realization * length * width,
  );
  const rows = Array.from({ length }, (_, row) => ({
    line: row + 1,
    cells: Array.from({ length: width }, (_, k) =>
      numberCell(view.getFloat64(VALUE_BYTES * (row * width + k), true)),
    ),
  }));
  return { rows, realizations };
}
