import { InputError } from '../../../base/errors.ts';
import { contentRows } from '../../../base/tables/comments.ts';
import { isValue } from '../../../base/tables/numbers.ts';
import { listLines, readRows, type Row } from '../../../base/tables/rows.ts';
import { makeSource, type Source, type TextFile } from '../source.ts';

const FOOTNOTE = /^\{[\d,]+\}$/;

function isStation({ cells }: Row): boolean {
  return /^DSS\d*$/i.test(cells[0]) && !Number.isNaN(parseInt(cells[1]));
}

/** The Deep Space Network's handbook: `DSS 13  34-m R & D  x y z {footnote}`, between a caption and notes. */
export function readDsn({ lines }: TextFile): Source | undefined {
  const rows = contentRows(lines, (text) =>
    text
      .replace(/[";]/g, ' ')
      .trim()
      .replace(/^DSS[\s-]*/i, 'DSS')
      .split(/\s+/)
      .filter((cell) => !FOOTNOTE.test(cell)),
  );
  const stations = rows.filter(isStation);
  if (!stations.some(({ cells }) => /^\d+-m$/i.test(cells[1]))) return undefined;

  const [first, last] = [stations[0].line, stations[stations.length - 1].line];
  const inTable = (row: Row) =>
    (row.line >= first && row.line <= last) ||
    /^DSS\d/i.test(row.cells[0]) ||
    row.cells.slice(-3).filter(isValue).length > 1;
  const prose = rows.filter((row) => !inTable(row));
  return makeSource({
    format: 'DSN station table',
    rows: readRows(rows.filter(inTable), (row) => {
      if (!isStation(row) || row.cells.length < 5)
        throw new InputError('a row needs a station, its diameter, and x, y and z');
      return {
        line: row.line,
        cells: [`DSS ${row.cells[0].slice(3)}`, row.cells[1], ...row.cells.slice(-3)],
      };
    }),
    roles: ['name', 'diameter', 'x', 'y', 'z'],
    frame: 'ecef',
    assumptions: prose.length > 0 ? [`Skipped as caption or notes: ${listLines(prose)}.`] : [],
  });
}
