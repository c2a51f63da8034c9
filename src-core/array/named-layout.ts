import type { z } from 'zod';
import { list, number } from '../fields/fields.ts';
import { antennaSchema, positionsSchema, type Layout } from '../scenario/layout.ts';
import { LIMITS } from '../scenario/limits.ts';
import { section } from '../fields/section.ts';
import { describeLayout } from './describe-layout.ts';
import { PRESETS } from './presets.ts';
import { resolveLayout } from './resolve-layout.ts';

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

/** A layout as it is edited, saved and exported. Its site is the origin, where that is known. */
export const namedLayoutSchema = section({
  name: positionsSchema.shape.name.unwrap(),
  site: siteSchema.nullable().default(null),
  antennas: list(antennaSchema.extend({ name: antennaSchema.shape.name.unwrap() }), 1, LIMITS.antennas),
});

export type NamedLayout = z.output<typeof namedLayoutSchema>;

/** A name as files hold it: a line break in it becomes a blank. */
export function oneLine(name: string): string {
  return name.replace(/[\r\n]+/g, ' ');
}

export function toNamedLayout(layout: Layout): NamedLayout {
  const preset = layout.kind === 'preset' ? PRESETS[layout.name] : undefined;
  const site = preset && 'site' in preset ? preset.site : null;
  return { name: describeLayout(layout), site, antennas: resolveLayout(layout).antennas };
}

export function toPositions({ name, antennas }: NamedLayout): Layout {
  return { kind: 'positions', name, antennas };
}
