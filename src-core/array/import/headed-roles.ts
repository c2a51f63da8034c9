import { showValue } from '../../base/show-value.ts';
import { parseNumber } from '../../base/tables/numbers.ts';
import type { Row } from '../../base/tables/rows.ts';
import { isOnEarth } from './earth-axes.ts';
import { holdsDishSizes, holdsNames, isConstant } from './guess-roles.ts';
import { readHeadings, scaleOf, THIRD_AXES } from './headings.ts';
import type { Frame, Role } from './options.ts';
import type { Source } from './source.ts';

const REMARKS = /note|comment|remark|desc|source|origin|date|time|type|model|status|file|url/i;

type Roles = Pick<Source, 'roles' | 'doubt' | 'notDiameters'>;

/** Catalogues give exact Earth-centred coordinates beside a rounded latitude and longitude, often west-positive. */
function preferEarthCentred(headings: readonly string[], rows: readonly Row[]): Roles | undefined {
  const read = readHeadings(headings, 'ecef');
  const axes = (['x', 'y', 'z'] as const).map((role) => read?.roles.indexOf(role) ?? -1);
  const onEarth = ({ cells }: Row) => isOnEarth(axes.map((k) => parseNumber(cells[k] ?? '') ?? NaN));
  return rows.length > 0 && rows.every(onEarth) ? read : undefined;
}

/** A lone "D" is a diameter if its numbers could be. After north and east, with no height, it may be down. */
function settleLetterD(found: Roles, headings: readonly string[], rows: readonly Row[]): Roles {
  const column = found.roles.indexOf('diameter');
  if (!/^d(\W|_|$)/i.test(headings[column] ?? '')) return found;
  const fitsDishes = holdsDishSizes(rows, column, scaleOf(headings[column]).metres);
  const hasHeight = found.roles.some((role) => THIRD_AXES.includes(role));
  if (!hasHeight && found.roles.slice(Math.max(0, column - 2), column).join() === 'north,east') {
    if (!fitsDishes) return { ...found, roles: found.roles.with(column, 'down') };
    return { ...found, doubt: `${showValue(headings[column])} could be down, or the diameter` };
  }
  if (fitsDishes) return found;
  const notDiameters = { column, reason: 'its numbers are not the sizes of dishes' };
  return { ...found, roles: found.roles.with(column, 'skip'), notDiameters };
}

/** Where no heading marks the names, or the marked column is one word throughout, another column may hold them. */
function settleNames(roles: readonly Role[], headings: readonly string[], rows: readonly Row[]): Role[] {
  const marked = roles.indexOf('name');
  if (marked >= 0 && !isConstant(rows, marked)) return [...roles];
  const column = roles.findIndex(
    (role, k) => role === 'skip' && !REMARKS.test(headings[k]) && holdsNames(rows, k),
  );
  return roles.map((role, k) => (k === column ? 'name' : k === marked && column >= 0 ? 'skip' : role));
}

/** The roles under a header: what its headings say, checked against the cells where they leave room for doubt. */
export function headedRoles(headings: readonly string[], rows: readonly Row[], frame?: Frame): Roles {
  const said = readHeadings(headings, frame) ?? { roles: headings.map((): Role => 'skip') };
  const exact = !frame && said.roles.includes('latitude') ? preferEarthCentred(headings, rows) : undefined;
  const found = settleLetterD(exact ?? said, headings, rows);
  return { ...found, roles: settleNames(found.roles, headings, rows) };
}
