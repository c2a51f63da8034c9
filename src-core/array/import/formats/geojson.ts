import type { Node } from 'jsonc-parser';
import { InputError } from '../../../base/errors.ts';
import { showValue } from '../../../base/show-value.ts';
import type { Source } from '../source.ts';
import { cellOf, entriesOf, itemsOf, memberOf, type JsonDocument } from './json-tree.ts';
import { placesSource, type Place } from './places.ts';

const TYPES = /^(Feature(Collection)?|GeometryCollection|(Multi)?(Point|LineString|Polygon))$/;

const typeOf = (node: Node | undefined) => String(memberOf(node, 'type')?.value ?? '');

/** GeoJSON is in longitude and latitude, but older files may name another system. Of those, WGS84's UTM is read. */
function inItsSystem(source: Source, crs: Node | undefined): Source {
  const name = String(memberOf(memberOf(crs, 'properties'), 'name')?.value ?? 'CRS84');
  if (/(CRS84h?|:4326|:4979)$/i.test(name)) return source;
  const [, hemisphere, zone] = /:32([67])(\d\d)$/.exec(name) ?? [];
  if (!zone)
    throw new InputError(
      `the coordinate system ${showValue(name)} is not read; save it in WGS84 (EPSG:4326)`,
    );
  return {
    ...source,
    roles: ['east', 'north', ...source.roles.slice(2)],
    headings: ['easting', 'northing', ...source.headings.slice(2)],
    frame: 'utm',
    zone: `${Number(zone)}${hemisphere === '6' ? 'N' : 'S'}`,
  };
}

/** GeoJSON: each point, with its feature's properties. Undefined for other JSON. */
export function readGeoJson({ root, lineOf }: JsonDocument): Source | undefined {
  const tops = root.type === 'array' ? itemsOf(root) : [root];
  if (tops.length === 0 || !tops.every((top) => TYPES.test(typeOf(top)))) return undefined;
  const [places, shapes]: [Place[], { line: number }[]] = [[], []];
  const visit = (node: Node, properties: Map<string, string>): void => {
    const [type, coordinates, geometry] = [
      typeOf(node),
      memberOf(node, 'coordinates'),
      memberOf(node, 'geometry'),
    ];
    if (type === 'Feature' && geometry) {
      const entries = [
        ...entriesOf(node).filter(([key]) => key === 'id'),
        ...entriesOf(memberOf(node, 'properties')),
      ];
      visit(geometry, new Map(entries.map(([key, value]) => [key, cellOf(value)])));
    } else if (type.endsWith('Collection')) {
      for (const each of itemsOf(memberOf(node, 'features') ?? memberOf(node, 'geometries')))
        visit(each, properties);
    } else if (type.endsWith('Point') && coordinates) {
      for (const point of type === 'Point' ? [coordinates] : itemsOf(coordinates))
        places.push({ line: lineOf(point), coordinates: itemsOf(point).map(cellOf), properties });
    } else shapes.push({ line: lineOf(node) });
  };
  for (const top of tops) visit(top, new Map());
  return inItsSystem(placesSource('GeoJSON', places, shapes), memberOf(root, 'crs'));
}
