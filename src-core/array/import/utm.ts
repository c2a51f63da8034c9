import proj4 from 'proj4';
import { showValue } from '../../base/show-value.ts';
import type { Ecef } from '../geodesy.ts';
import type { Site } from '../../scenario/site.ts';
import type { Position } from '../geometry.ts';
import { importOptionsSchema, type Datum } from './options.ts';
import { ask } from './source.ts';

/** Each datum's ellipsoid, and the shift of its centre to that of WGS84. */
const DATUMS: Record<Datum, { ellipsoid: string; shiftM: Ecef }> = {
  WGS84: { ellipsoid: 'WGS84', shiftM: [0, 0, 0] },
  SAM56: { ellipsoid: 'intl', shiftM: [-288, 175, -376] },
  NAD27: { ellipsoid: 'clrk66', shiftM: [-8, 160, 176] },
};

export function zoneOf({ latitudeDeg, longitudeDeg }: Site): string {
  return `${(Math.floor((longitudeDeg + 180) / 6) % 60) + 1}${latitudeDeg < 0 ? 'S' : 'N'}`;
}

/** Turns easting, northing and height on a datum's ellipsoid into Earth-centred WGS84 coordinates. */
export function utmConverter(zone: string, datum: string): (grid: Position) => Ecef {
  if (!importOptionsSchema.shape.zone.safeParse(zone).success) {
    throw ask('zone', `is needed: the file's ${showValue(zone)} is not a zone and a hemisphere, such as 19S`);
  }
  const known = Object.entries(DATUMS).find(([name]) => name === datum.toUpperCase());
  if (!known) {
    throw ask(
      'datum',
      `is needed: the file's ${showValue(datum)} is not one of ${Object.keys(DATUMS).join(', ')}`,
    );
  }
  const { ellipsoid, shiftM } = known[1];
  const south = /s$/i.test(zone) ? '+south' : '';
  const projection = proj4(
    `+proj=utm +zone=${parseInt(zone)} ${south} +ellps=${ellipsoid}`,
    `+proj=geocent +ellps=${ellipsoid} +units=m`,
  );
  return ({ eastM, northM, upM }) => {
    const [x, y, z] = projection.forward([eastM, northM, upM]);
    return [x + shiftM[0], y + shiftM[1], z + shiftM[2]];
  };
}
