import { InputError } from '../../../base/errors.ts';
import { badLine, listLines, tooManyCells, tooManyRows } from '../../../base/tables/rows.ts';
import { headedRoles } from '../headed-roles.ts';
import { roleOf } from '../headings.ts';
import { MAX_COLUMNS, type Role } from '../options.ts';
import { LAYOUT_LIMITS, makeSource, type Source } from '../source.ts';

/** A point on a map, as KML and GeoJSON give it. */
export interface Place {
  line: number;
  /** Longitude, latitude and perhaps a height. */
  coordinates: string[];
  properties: Map<string, string>;
}

/** The keys that any of the records has, in the order in which they first occur. */
export function keysOf(records: readonly Map<string, string>[]): string[] {
  const keys = [...new Set(records.flatMap((record) => [...record.keys()]))];
  if (keys.length > MAX_COLUMNS)
    throw new InputError(`the antennas have more than the limit of ${MAX_COLUMNS} keys`);
  if (records.length > LAYOUT_LIMITS.rows) throw tooManyRows(LAYOUT_LIMITS);
  if (keys.length * records.length > LAYOUT_LIMITS.cells) throw tooManyCells(LAYOUT_LIMITS);
  return keys;
}

/** Map programs write a height of 0 for a point that they lay on the ground, however high that is. */
const ABOVE_ANY_SLOPE_M = 100;

/** The source for a map's points. `shapes` are its lines, areas and the like, which are not antennas. */
export function placesSource(
  format: string,
  places: readonly Place[],
  shapes: readonly { line: number }[],
): Source {
  if (places.length === 0) throw new InputError(`no antennas found: the ${format} file has no points`);
  const bad = places.find(({ coordinates }) => coordinates.length < 2 || coordinates.length > 4);
  if (bad) throw badLine(bad.line, 'a point needs a longitude and a latitude, and may add a height');
  const keys = keysOf(places.map(({ properties }) => properties));
  const heights = places.map(({ coordinates }) => Number(coordinates[2] ?? 0));
  const zeroIsUnknown =
    heights.some((heightM) => heightM !== 0) &&
    heights.every((heightM) => heightM === 0 || heightM > ABOVE_ANY_SLOPE_M);
  const hasHeights = heights.some((heightM) => heightM !== 0) || !keys.some((key) => roleOf(key) === 'up');
  const headings = ['longitude', 'latitude', ...(hasHeights ? ['height'] : []), ...keys];
  const rows = places.map(({ line, coordinates: [longitude, latitude, height = ''], properties }, k) => ({
    line,
    cells: [
      longitude,
      latitude,
      ...(hasHeights ? [zeroIsUnknown && heights[k] === 0 ? '' : height] : []),
      ...keys.map((key) => properties.get(key) ?? ''),
    ],
  }));
  // The point places the antenna; coordinates among its properties must not.
  const usable: Role[] = [
    'skip',
    'name',
    'diameter',
    'gain',
    'gainDbi',
    'noiseK',
    ...(hasHeights ? [] : ['up' as const]),
  ];
  const offered = headings.map((heading, k) =>
    k < headings.length - keys.length || usable.includes(roleOf(heading)) ? heading : 'note',
  );
  return makeSource({
    format,
    rows,
    headings,
    ...headedRoles(offered, rows, 'latlon'),
    warnings:
      shapes.length > 0
        ? [`Left out, as not a point: ${shapes.length} in all, on ${listLines(shapes)}.`]
        : [],
  });
}
