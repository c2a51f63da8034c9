import { showValue } from '../../base/show-value.ts';
import { isAngle, parseAngle } from '../../base/tables/numbers.ts';
import { listSome, mostly, type Row } from '../../base/tables/rows.ts';
import { oneLine } from '../named-layout.ts';
import { defaultAntennaName } from '../resolve-layout.ts';
import { holdsNumbers } from './guess-roles.ts';
import { PAIRS, THIRD_AXES } from './headings.ts';
import { ROLES, type ImportOptions, type Role } from './options.ts';
import { ask, type Remarks, type Source } from './source.ts';

const HOW = 'Say what each column holds, in order, such as name,east,north,up';

function checkRoles(roles: readonly Role[]): void {
  const twice = roles.find((role, k) => role !== 'skip' && roles.indexOf(role) < k);
  if (twice) throw ask('columns', `names ${twice} twice`);
  const pairs = PAIRS.filter((pair) => pair.some((role) => roles.includes(role)));
  if (pairs.length !== 1 || !pairs[0].every((role) => roles.includes(role))) {
    throw ask(
      'columns',
      'must name one pair of coordinates: east and north, x and y, or latitude and longitude',
    );
  }
  if (THIRD_AXES.filter((role) => roles.includes(role)).length > 1)
    throw ask('columns', 'must name only one of up, down and z');
}

/** Tells latitude from longitude in two unnamed columns, by a hemisphere's letter or a value beyond 90°. */
function nameAngles(roles: readonly Role[], { rows, headings }: Source): Role[] {
  const [first, second] = PAIRS.flatMap((pair) => pair.map((role) => roles.indexOf(role))).filter(
    (k) => k >= 0,
  );
  const shows = (k: number, axis: string) =>
    mostly(rows, ({ cells }) => {
      const angle = parseAngle(cells[k] ?? '');
      return (angle?.axis ?? (Math.abs(angle?.degrees ?? 0) > 90 ? 'longitude' : undefined)) === axis;
    });
  const latitudeFirst = shows(first, 'latitude') || shows(second, 'longitude');
  // Under a header, x or east is longitude, as in a GIS.
  const longitudeFirst =
    shows(first, 'longitude') || shows(second, 'latitude') || (headings.length > 0 && !latitudeFirst);
  if (latitudeFirst === longitudeFirst) {
    throw ask(
      'columns',
      'is needed: the file does not show whether latitude or longitude comes first. Say what each column holds, in order, such as name,latitude,longitude,up',
    );
  }
  const [latitude, longitude] = latitudeFirst ? [first, second] : [second, first];
  return roles.map((role, k) => (k === latitude ? 'latitude' : k === longitude ? 'longitude' : role));
}

/** The role of each column: the user's, or else the file's. */
export function settleRoles(source: Source, options: ImportOptions): Role[] {
  if (!options.columns && source.doubt) throw ask('columns', `is needed: ${source.doubt}. ${HOW}`);
  const given = options.columns ?? source.roles;
  checkRoles(given);
  const roles = [...given, ...source.roles.slice(given.length).map((): Role => 'skip')];
  const holdsAngles = (role: Role, k: number) =>
    role === 'x' && mostly(source.rows, ({ cells }) => isAngle(cells[k] ?? ''));
  if (!roles.includes('latitude')) {
    return options.frame === 'latlon' || (!options.frame && roles.some(holdsAngles))
      ? nameAngles(roles, source)
      : roles;
  }
  if (options.frame && options.frame !== 'latlon') {
    throw ask('frame', `cannot be ${options.frame} while the columns are latitude and longitude`);
  }
  return roles;
}

/** Headings of numbers that are surely no heights. */
const NO_HEIGHT = /id$|^n[or]?$|num|index|^#|^$|err|sig|year|lat|lon|^[xy]|^east|^north/i;

/** Says what each column was read as, and names every one that was left out. */
export function accountForColumns(roles: readonly Role[], source: Source, options: ImportOptions): Remarks {
  const { headings, rows, notDiameters } = source;
  const nameOf = (k: number) => (headings[k] ? showValue(headings[k]) : String(k + 1));
  const used = [...roles.keys()].filter((k) => roles[k] !== 'skip');
  const skipped = [...roles.keys()].filter((k) => roles[k] === 'skip' && rows.some(({ cells }) => cells[k]));
  const numeric = skipped.filter((k) => holdsNumbers(rows, k));
  const assumptions = [
    `Columns: ${used.map((k) => `${nameOf(k)} as ${ROLES[roles[k]].toLowerCase()}`).join(', ')}.`,
  ];
  if (skipped.length > 0) {
    const parts = skipped.map((k) => `${nameOf(k)} (${numeric.includes(k) ? 'numbers' : 'text'})`);
    assumptions.push(`Columns left out: ${parts.join(', ')}.`);
  }
  if (options.columns) return { assumptions, warnings: [] };

  const warnings: string[] = [];
  if (notDiameters && roles[notDiameters.column] === 'skip') {
    warnings.push(
      `Column ${nameOf(notDiameters.column)} was left out, and not taken for diameters: ${notDiameters.reason}. Set the columns if it holds them.`,
    );
  }
  const unexplained = numeric.filter((k) => !NO_HEIGHT.test(headings[k] ?? ''));
  if (unexplained.length > 0 && !THIRD_AXES.some((role) => roles.includes(role))) {
    warnings.push(
      `No column was read as heights, and numbers were left out under ${listSome(unexplained.map(nameOf))}. Set the columns if those are heights.`,
    );
  }
  return { assumptions, warnings };
}

export interface NamedRow extends Row {
  name: string;
}

export function nameRows(rows: readonly Row[], roles: readonly Role[]): NamedRow[] {
  const column = roles.indexOf('name');
  return rows.map((row, k) => ({
    ...row,
    name: oneLine(row.cells[column] ?? '') || defaultAntennaName(k),
  }));
}

/** The rows that the user named, in the file's order. Failing an exact match, "dss-24" finds "DSS 24". */
export function pickStations(rows: NamedRow[], stations: readonly string[] | undefined): NamedRow[] {
  if (!stations) return rows;
  const loosen = (name: string) => name.toLowerCase().replace(/[\s_-]/g, '');
  const names = new Set(rows.map(({ name }) => name));
  const loose = [...names].map((name) => [name, loosen(name)]);
  const picked = new Set(
    stations.flatMap((station) => {
      if (names.has(station)) return [station];
      const wanted = loosen(station);
      const found = loose.filter(([, key]) =>
        wanted.endsWith('*') ? key.startsWith(wanted.slice(0, -1)) : key === wanted,
      );
      if (found.length === 0)
        throw ask(
          'stations',
          `${showValue(station)} is not in the file, which has ${listSome([...names], 20)}`,
        );
      return found.map(([name]) => name);
    }),
  );
  return rows.filter(({ name }) => picked.has(name));
}
