import { number } from '../fields/fields.ts';
import { section } from '../fields/section.ts';

/** A place on the WGS84 ellipsoid. */
export interface Site {
  latitudeDeg: number;
  longitudeDeg: number;
  heightM: number;
}

export const siteSchema = section({
  latitudeDeg: number({
    label: 'Latitude',
    help: 'North is positive (WGS84).',
    dimension: 'angle',
    min: -90,
    max: 90,
  }),
  longitudeDeg: number({
    label: 'Longitude',
    help: 'East is positive.',
    dimension: 'angle',
    min: -180,
    max: 360,
  }),
  // The centroid of stations on several continents lies deep underground.
  heightM: number({
    label: 'Height',
    help: 'Above the ellipsoid.',
    dimension: 'length',
    min: -7e6,
    max: 1e8,
  }).default(0),
});

/** Such as "34.07872° N, 107.61833° W, 2116 m". A longitude past 180° east is shown as west. */
export function describeSite({ latitudeDeg, longitudeDeg, heightM }: Site): string {
  const angle = (degrees: number, sides: string) =>
    `${Math.abs(degrees).toFixed(5)}° ${sides[degrees < 0 ? 1 : 0]}`;
  const longitude = longitudeDeg > 180 ? longitudeDeg - 360 : longitudeDeg;
  return `${angle(latitudeDeg, 'NS')}, ${angle(longitude, 'EW')}, ${Math.round(heightM)} m`;
}
