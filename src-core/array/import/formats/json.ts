import type { Node } from 'jsonc-parser';
import { InputError } from '../../../base/errors.ts';
import { showValue } from '../../../base/show-value.ts';
import { LENGTH_UNITS, parseAngle, parseNumber } from '../../../base/tables/numbers.ts';
import {
  badLine,
  listSome,
  looksLikeData,
  mostly,
  tooManyCells,
  tooManyRows,
  widthOf,
  type Row,
} from '../../../base/tables/rows.ts';
import { LIMITS } from '../../../scenario/limits.ts';
import { siteSchema, type Site } from '../../../scenario/site.ts';
import { headedRoles } from '../headed-roles.ts';
import { readHeadings, roleOf, scaleOf } from '../headings.ts';
import { MAX_COLUMNS, type ImportOptions, type Role } from '../options.ts';
import { LAYOUT_LIMITS, makeSource, type Source } from '../source.ts';
import { readTable } from '../table.ts';
import { readGeoJson } from './geojson.ts';
import {
  cellOf,
  entriesOf,
  isScalar,
  itemsOf,
  memberOf,
  parseDocument,
  type JsonDocument,
} from './json-tree.ts';
import { keysOf } from './places.ts';

/** The headings for a list of two or three numbers, by the key that holds it. The first match counts. */
const AXES_BY_KEY: [key: RegExp, headings: string[]][] = [
  [/err|sigma|unc|vel|pointing|orient|rot|normal/i, []],
  [/(^|[^a-z])enu|ENU|Enu/, ['east', 'north', 'up']],
  [/(^|[^a-z])neu|NEU|Neu/, ['north', 'east', 'up']],
  [/(^|[^a-z])ned|NED|Ned/, ['north', 'east', 'down']],
  [/lo?ng?(itude)?.?lat/i, ['longitude', 'latitude', 'height']],
  [/lat(itude)?.?lo?n|(^|[^a-z])ll[ah]/i, ['latitude', 'longitude', 'height']],
  [/ecef|itrf|geocentric/i, ['x ecef', 'y ecef', 'z ecef']],
  [/xy|pos|loc|coord|offset/i, ['x', 'y', 'z']],
];

const ANTENNAS_KEY = /ant|station|dish|element|pad|layout|pos/i;
const SITE_KEY = /^(site|origin|reference|cent(er|re)|(array_?|telescope_?)?location)$/i;

/** A list of antennas, or what may be one, somewhere in the document. */
interface Candidate {
  path: string;
  node: Node;
  count: number;
  read: () => Source;
}

/** Headings for the coordinates under a key, with any unit that the key names, as in `position_km`. */
function axesFor(key: string): string[] {
  const unit = key
    .split(/[^a-zA-Z]+|(?<=[a-z])(?=[A-Z])/)
    .find((word) => LENGTH_UNITS.has(word.toLowerCase()));
  const headings = AXES_BY_KEY.find(([pattern]) => pattern.test(key))?.[1] ?? [];
  return headings.map((heading) => (unit && !heading.endsWith('itude') ? `${heading} (${unit})` : heading));
}

const isFlatList = (node: Node) => node.type === 'array' && itemsOf(node).every(isScalar);
const isPosition = (node: Node) => isFlatList(node) && [2, 3].includes(itemsOf(node).length);

/** One antenna's object as cells by heading. A nested key is joined to the one around it. */
function flatten(node: Node, prefix = '', cells = new Map<string, string>()): Map<string, string> {
  for (const [key, value] of entriesOf(node)) {
    const [heading, axes] = [`${prefix} ${key}`.trim().slice(0, LIMITS.nameLength), axesFor(key)];
    const [size, unit] = [memberOf(value, 'value'), memberOf(value, 'unit') ?? memberOf(value, 'units')];
    if (size && unit && isScalar(size)) cells.set(heading, `${cellOf(size)} ${cellOf(unit)}`);
    else if (value.type === 'object') flatten(value, heading, cells);
    else if (isPosition(value) && axes.length > 0 && !prefix.includes(' ') && !cells.has(axes[0]))
      itemsOf(value).forEach((item, k) => cells.set(axes[k], cellOf(item)));
    else cells.set(heading, cellOf(value));
  }
  return cells;
}

function headedSource(headings: string[], rows: Row[], options: ImportOptions): Source | undefined {
  if (!readHeadings(headings)) return undefined;
  return makeSource({ format: 'JSON', rows, headings, ...headedRoles(headings, rows, options.frame) });
}

/** The ways in which one value may list antennas. */
function candidateAt(
  node: Node,
  path: string,
  { lineOf }: JsonDocument,
  options: ImportOptions,
): Candidate | undefined {
  const entries = entriesOf(node);
  const members = node.type === 'array' ? itemsOf(node) : entries.map(([, value]) => value);
  const nameAt = (k: number) => (entries.length > 0 ? [entries[k][0]] : []);
  const found = (source: Source | undefined) =>
    source && { path, node, count: source.rows.length, read: () => source };
  if (members.length === 0) return undefined;

  // A list for each coordinate: { "east": [0, 300], "north": [0, 0] }.
  const lists = entries.filter(([, value]) => isFlatList(value));
  if (readHeadings(lists.map(([key]) => key))) {
    const columns = lists.map(([, value]) => itemsOf(value));
    const count = columns[lists.findIndex(([key]) => !['skip', 'name'].includes(roleOf(key)))].length;
    const uneven = lists.find(([key], k) => roleOf(key) !== 'skip' && columns[k].length !== count);
    if (uneven)
      throw badLine(
        lineOf(uneven[1]),
        `${showValue(uneven[0])} has ${itemsOf(uneven[1]).length} values, where ${count} are expected`,
      );
    if (count * lists.length > LAYOUT_LIMITS.cells) throw tooManyCells(LAYOUT_LIMITS);
    const rows = Array.from({ length: count }, (_, k) => ({
      line: lineOf(columns[0][k] ?? node),
      cells: columns.map((items) => (items[k] ? cellOf(items[k]) : '')),
    }));
    return found(
      headedSource(
        lists.map(([key]) => key),
        rows,
        options,
      ),
    );
  }

  // An object for each antenna, in a list or under its name.
  if (members.every(({ type }) => type === 'object')) {
    const records = members.map((member) => flatten(member));
    const placed = (record: Map<string, string>) => readHeadings([...record.keys()]) !== undefined;
    if (!mostly(records.slice(0, LAYOUT_LIMITS.rows), placed)) return undefined;
    const keys = keysOf(records);
    const rows = records.map((record, k) => ({
      line: lineOf(members[k]),
      cells: [...nameAt(k), ...keys.map((key) => record.get(key) ?? '')],
    }));
    return found(headedSource([...(entries.length > 0 ? ['label'] : []), ...keys], rows, options));
  }

  // A list of numbers for each antenna, or for each coordinate.
  if (!members.every(isFlatList)) return undefined;
  if (members.length > LAYOUT_LIMITS.rows) throw tooManyRows(LAYOUT_LIMITS);
  const rows = members.map((member, k) => ({
    line: lineOf(member),
    cells: [...nameAt(k), ...itemsOf(member).map(cellOf)],
  }));
  if (!rows.some(looksLikeData)) return undefined;
  const read = () => {
    const table = { ...readTable(rows, options), format: 'JSON' };
    const axes = axesFor(path);
    if (axes.length === 0 || table.headings.length > 0 || table.doubt) return table;
    const headings = table.roles.map(
      (role) => axes[['x', 'y', 'z'].indexOf(role)] ?? (role === 'skip' ? '' : role),
    );
    return headedSource(headings, table.rows, options)
      ? { ...table, headings, ...headedRoles(headings, table.rows) }
      : table;
  };
  return { path, node, count: rows.length, read };
}

/** Adds a list of names, diameters or gains that stands beside the positions. Says whether it was one. */
function addColumn(source: Source, path: string, node: Node): boolean {
  const [key, items] = [path.slice(path.lastIndexOf('.') + 1), itemsOf(node)];
  const [role, width] = [roleOf(key), source.roles.length];
  if (!['name', 'diameter', 'gain', 'gainDbi', 'noiseK'].includes(role) || source.roles.includes(role))
    return false;
  if (items.length !== source.rows.length || source.rows.some((row) => widthOf(row) > width)) return false;
  const append = (cells: string[], cell: string) => [...source.roles.map((_, k) => cells[k] ?? ''), cell];
  source.rows = source.rows.map(({ line, cells }, k) => ({ line, cells: append(cells, cellOf(items[k])) }));
  source.headings = append(source.headings, key);
  source.roles = [...source.roles, role];
  return true;
}

function siteOf(node: Node): Site | undefined {
  const cells = [...flatten(node)];
  const find = (role: Role) => cells.find(([key]) => roleOf(key) === role);
  const [latitudeDeg, longitudeDeg] = (['latitude', 'longitude'] as const).map((role) => {
    const [key, cell] = find(role) ?? ['', ''];
    return scaleOf(key).radians || scaleOf(key).reversed ? undefined : parseAngle(cell)?.degrees;
  });
  const [key, height] = find('up') ?? ['', '0'];
  const heightM = (parseNumber(height) ?? NaN) * (scaleOf(key).metres ?? 1);
  return siteSchema.safeParse({ latitudeDeg, longitudeDeg, heightM }).data;
}

/** JSON: GeoJSON, or a list of positions or of objects, at any depth. Whatever else holds numbers is named. */
export function readJsonLayout(text: string, options: ImportOptions): Source {
  const document = parseDocument(text);
  const map = readGeoJson(document);
  if (map) return map;

  const candidates: Candidate[] = [];
  const others: { path: string; node: Node }[] = [];
  let site: Site | undefined;
  const visit = (node: Node, path: string): void => {
    const entries = entriesOf(node);
    // An object such as { "site": {…}, "antennas": {…} } holds a list, and is not one.
    const wraps = entries.some(
      ([key, value]) => !isScalar(value) && /^(antennas|stations|dishes|elements|site)$/i.test(key),
    );
    const candidate = wraps ? undefined : candidateAt(node, path, document, options);
    const [only, second] = itemsOf(node);
    if (candidate) candidates.push(candidate);
    else if (only && !second && !isScalar(only)) visit(only, path);
    else if (entries.length === 0) others.push({ path, node });
    for (const [key, value] of entries) {
      const place = !site && !candidate && SITE_KEY.test(key) ? siteOf(value) : undefined;
      if (place) site = place;
      else if (!candidate) visit(value, `${path && `${path}.`}${key}`.slice(-LIMITS.nameLength));
      else if (isScalar(value)) others.push({ path: key, node: value });
    }
  };
  visit(document.root, '');

  const rank = ({ path }: Candidate) => Number(ANTENNAS_KEY.test(path));
  const [chosen, ...rivals] = candidates.sort((a, b) => rank(b) - rank(a) || b.count - a.count);
  if (!chosen) {
    throw new InputError(
      'no antennas found: the JSON has no list of positions, such as [[0, 0, 0], [300, 0, 0]], nor of objects with keys such as east and north',
    );
  }
  const source = { ...chosen.read(), site };
  const unused = others.filter(({ path, node }) => !addColumn(source, path, node));
  const paths = (items: readonly { path: string }[]) =>
    listSome(
      items.map(({ path }) => showValue(path)),
      MAX_COLUMNS,
    );
  if (chosen.path) source.assumptions.unshift(`The antennas are those under ${showValue(chosen.path)}.`);
  if (rivals.length > 0) source.warnings.push(`Left out, though it may hold antennas too: ${paths(rivals)}.`);
  const withNumbers = unused.filter(
    ({ node }) => node.type === 'number' || itemsOf(node).some(({ type }) => type !== 'string'),
  );
  if (withNumbers.length > 0) source.assumptions.push(`Keys left out: ${paths(withNumbers)}.`);
  source.prose = others
    .filter(({ node }) => node.type === 'string')
    .map(({ path, node }) => ({
      line: document.lineOf(node),
      text: `${path.split('.').slice(-2).join(' ')}: ${cellOf(node)}`,
    }));
  return source;
}
