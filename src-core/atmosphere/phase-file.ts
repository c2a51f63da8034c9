import { csvLine } from '../base/csv.ts';
import { Workspace } from '../kernels/workspace.ts';
import type { Scenario } from '../scenario/schema.ts';
import { createAtmosphere } from './create-atmosphere.ts';

export type PhaseFormat = 'npy' | 'csv';

/** Which phases to write: samples 0, `every`, 2·`every`, … up to `samples`, of the first `realizations`. */
export interface PhaseSelection {
  realizations: number;
  samples: number;
  every: number;
}

const VALUES_PER_CHUNK = 32_768;
const CSV_BYTES_PER_VALUE = 20;

function rowCount({ samples, every }: PhaseSelection): number {
  return Math.floor(samples / every) + 1;
}

/** NumPy's format 1.0: a magic string, the header's length, and a Python dict padded to 64 bytes. */
function npyHeader(shape: number[]): Uint8Array<ArrayBuffer> {
  const dict = `{'descr': '<f8', 'fortran_order': False, 'shape': (${shape.join(', ')}), }`;
  const length = 64 * Math.ceil((dict.length + 11) / 64) - 10;
  const text = `\x93NUMPY\x01\x00${String.fromCharCode(length, 0)}${dict.padEnd(length - 1)}\n`;
  return Uint8Array.from(text, (character) => character.charCodeAt(0));
}

/** About how large the file will be. */
export function phaseFileBytes(scenario: Scenario, selection: PhaseSelection, format: PhaseFormat): number {
  const antennas = scenario.layout.antennas.length;
  const rowBytes = format === 'npy' ? 8 * antennas : CSV_BYTES_PER_VALUE * (antennas + 1);
  return selection.realizations * rowCount(selection) * rowBytes;
}

/**
 * The drawn phases in radians, as the pieces of a file, in constant memory. With `every` = 1 they are the
 * very phases that the sample engine draws. A `.npy` holds float64 [realization, sample, antenna]; a CSV has
 * a row for each realization and sample, and a column for each antenna.
 */
export function* phaseFile(
  scenario: Scenario,
  selection: PhaseSelection,
  format: PhaseFormat,
): Generator<Uint8Array<ArrayBuffer> | string> {
  const workspace = new Workspace();
  try {
    yield* pieces(workspace, scenario, selection, format);
  } finally {
    workspace.release();
  }
}

function* pieces(workspace: Workspace, scenario: Scenario, selection: PhaseSelection, format: PhaseFormat) {
  const names = scenario.layout.antennas.map(({ name }) => name);
  const rows = rowCount(selection);
  const chunkRows = Math.ceil(VALUES_PER_CHUNK / names.length);
  const stream = createAtmosphere(scenario).createStream(workspace, selection.every);
  const chunk = workspace.reals(chunkRows * names.length);
  const line = (realization: number, first: number, row: number) => {
    const sample = (first + row) * selection.every;
    const phases = chunk.subarray(row * names.length, (row + 1) * names.length);
    return csvLine([realization, sample, sample / scenario.signal.sampleRateHz, ...phases]);
  };

  yield format === 'npy'
    ? npyHeader([selection.realizations, rows, names.length])
    : csvLine(['realization', 'sample', 'timeS', ...names]);
  for (let realization = 0; realization < selection.realizations; realization++) {
    stream.start(realization);
    for (let first = 0; first < rows; first += chunkRows) {
      const length = Math.min(chunkRows, rows - first);
      stream.next(chunk.byteOffset, length);
      yield format === 'npy'
        ? new Uint8Array(chunk.slice(0, length * names.length).buffer)
        : Array.from({ length }, (_, row) => line(realization, first, row)).join('');
    }
  }
}
