import type { z } from 'zod';
import { list } from '../fields/fields.ts';
import { antennaSchema, positionsSchema, type Layout } from '../scenario/layout.ts';
import { LIMITS } from '../scenario/limits.ts';
import { siteSchema, type Site } from '../scenario/site.ts';
import { section } from '../fields/section.ts';
import { describeLayout } from './describe-layout.ts';
import { PRESETS } from './presets.ts';
import { resolveLayout } from './resolve-layout.ts';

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

/** Where a layout stands on the Earth, if that is known. */
export function siteOfLayout(layout: Layout): Site | undefined {
  if (layout.kind === 'positions') return layout.site ?? (layout.from && siteOfLayout(layout.from));
  const preset = layout.kind === 'preset' ? PRESETS[layout.name] : undefined;
  return preset && 'site' in preset ? preset.site : undefined;
}

export function toNamedLayout(layout: Layout): NamedLayout {
  const site = siteOfLayout(layout) ?? null;
  return { name: describeLayout(layout), site, antennas: resolveLayout(layout).antennas };
}

export function toPositions({ name, site, antennas }: NamedLayout): Layout {
  return { kind: 'positions', name, ...(site && { site }), antennas };
}
