import { InputError } from '../base/errors.ts';
import {
  REACH_M,
  type Antenna,
  type Generator,
  type Layout,
  type ResolvedLayout,
} from '../scenario/layout.ts';
import { generate } from './generators.ts';
import { toNanometre } from './geometry.ts';
import { formatLength } from '../units/format.ts';
import { PRESETS } from './presets.ts';

export function defaultAntennaName(index: number): string {
  return `A${index}`;
}

function generateAntennas(spec: Generator): Antenna[] {
  const points = generate(spec);
  if (points.some(({ eastM, northM }) => Math.max(Math.abs(eastM), Math.abs(northM)) > REACH_M)) {
    const message = `puts antennas more than ${formatLength(REACH_M)} from the origin; lower it, or the count`;
    throw new InputError([{ path: 'layout.spacingM', message }]);
  }
  return points.map(({ eastM, northM }, k) => ({
    name: defaultAntennaName(k),
    eastM: toNanometre(eastM),
    northM: toNanometre(northM),
    upM: 0,
    ...(spec.diameterM !== undefined && { diameterM: spec.diameterM }),
  }));
}

/** Lists every antenna of a layout, with a name. Throws an InputError if a generator cannot place them. */
export function resolveLayout(layout: Layout): ResolvedLayout {
  if (layout.kind === 'positions') {
    const antennas = layout.antennas.map(({ name, ...rest }, k) => ({
      name: name ?? defaultAntennaName(k),
      ...rest,
    }));
    return { ...layout, antennas };
  }
  const recipe = layout.kind === 'preset' ? PRESETS[layout.name] : { generator: layout };
  const antennas =
    'generator' in recipe ? generateAntennas(recipe.generator) : recipe.antennas.map((each) => ({ ...each }));
  return { kind: 'positions', antennas, from: layout };
}
