import { isValue, parseNumber } from '../../../base/tables/numbers.ts';
import { listLines, mostly, widthOf } from '../../../base/tables/rows.ts';
import { splitTable } from '../../../base/tables/split-text.ts';
import { isOnEarth } from '../earth-axes.ts';
import { holdsNumbers, MOUNT } from '../guess-roles.ts';
import { readHeadings, THIRD_AXES } from '../headings.ts';
import type { ImportOptions } from '../options.ts';
import type { Source, TextFile } from '../source.ts';
import { readTable } from '../table.ts';

function isHeaded({ headings }: Source, ...names: string[]): boolean {
  return (
    headings
      .map((heading) => heading.toLowerCase())
      .sort()
      .join() === names.sort().join()
  );
}

/** simms: `x y z diameter name mount`, with no header and no frame. */
function simms(table: Source): Partial<Source> | undefined {
  const fits =
    table.headings.length === 0 &&
    mostly(table.rows, ({ cells }) => cells.slice(0, 4).every(isValue) && MOUNT.test(cells[5] ?? ''));
  return fits
    ? {
        format: 'simms table',
        roles: ['x', 'y', 'z', 'diameter', 'name', ...table.roles.slice(5).fill('skip')],
        doubt: undefined,
      }
    : undefined;
}

function pyuvsim(table: Source): Partial<Source> | undefined {
  return isHeaded(table, 'name', 'number', 'beamid', 'e', 'n', 'u')
    ? { format: 'pyuvsim layout' }
    : undefined;
}

/** pyuvdata: offsets along Earth-centred axes, from a site that is not in the file. */
function pyuvdata(table: Source): Partial<Source> | undefined {
  if (!isHeaded(table, 'name', 'number', 'x', 'y', 'z')) return undefined;
  const axes = (['x', 'y', 'z'] as const).map((role) => table.roles.indexOf(role));
  const absolute = mostly(table.rows, ({ cells }) =>
    isOnEarth(axes.map((k) => parseNumber(cells[k] ?? '') ?? 0)),
  );
  return absolute ? undefined : { format: 'pyuvdata antenna positions', frame: 'ecef-relative' };
}

/** Adds what is known of a table that one of these programs wrote. */
export function withDialect(table: Source): Source {
  return { ...table, ...(simms(table) ?? pyuvsim(table) ?? pyuvdata(table)) };
}

/** Any table in a text file, whatever parts its cells. */
export function readTextTable({ lines }: TextFile, options: ImportOptions): Source {
  const { rows, separator } = splitTable(lines, (cells) => readHeadings(cells) !== undefined);
  const table = withDialect({
    ...readTable(rows, options, separator === 'blanks'),
    semicolons: separator === ';',
  });
  // Text at the end of a row may be missing; a missing number may have shifted the others.
  const needed = table.roles.findLastIndex((role, k) => role !== 'skip' || holdsNumbers(table.rows, k)) + 1;
  const short = separator === 'blanks' ? table.rows.filter((row) => widthOf(row) < needed) : [];
  if (short.length > 0 && !THIRD_AXES.includes(table.roles[needed - 1])) {
    table.warnings.push(
      `Fewer values than columns on ${listLines(short)}; the last ones were taken to be missing.`,
    );
  }
  return table;
}
