import { InputError } from '../../../base/errors.ts';
import { showValue } from '../../../base/show-value.ts';
import { listSome, looksLikeData } from '../../../base/tables/rows.ts';
import { openWorkbook } from '../../../base/tables/workbook.ts';
import type { ImportOptions } from '../options.ts';
import { ask, LAYOUT_LIMITS, type Source } from '../source.ts';
import { readTable } from '../table.ts';
import { withDialect } from './text-table.ts';

/** An Excel workbook: the sheet asked for, or else the first whose header names coordinates. Lines are its row numbers. */
export function readWorkbook(bytes: Uint8Array, options: ImportOptions): Source {
  const { sheets, rowsOf } = openWorkbook(bytes, LAYOUT_LIMITS);
  if (options.sheet !== undefined && !sheets.includes(options.sheet)) {
    throw ask(
      'sheet',
      `${showValue(options.sheet)} is not in the workbook, which has ${listSome(sheets.map(showValue))}`,
    );
  }
  let chosen: Source | undefined;
  for (const sheet of sheets) {
    if (sheet !== (options.sheet ?? sheet)) continue;
    const grid = rowsOf(sheet);
    if (!grid.some((row) => !row.commented && looksLikeData(row))) continue;
    const table = { ...withDialect(readTable(grid, options)), format: 'Excel workbook', sheets, sheet };
    const headed = table.headings.length > 0 && !table.doubt;
    if (headed || !chosen) chosen = table;
    if (headed) break;
  }
  if (!chosen) throw new InputError('no antennas found: no row of the workbook holds two coordinates');
  if (sheets.length > 1)
    chosen.assumptions.unshift(`Sheet ${showValue(chosen.sheet)}, of ${listSome(sheets.map(showValue))}.`);
  return chosen;
}
