import { fieldsOf } from '../fields/fields.ts';
import {
  GENERATOR_LABELS,
  presetSchema,
  type Generator,
  type Layout,
  type PresetName,
} from '../scenario/layout.ts';
import { formatCount, formatLength } from '../units/format.ts';

export function presetLabel(name: PresetName): string {
  const field = fieldsOf(presetSchema).name;
  return field.type === 'choice' ? field.choices[name] : name;
}

export function countAntennas(count: number): string {
  return formatCount(count, 'antenna');
}

function describeSize(spec: Generator): string {
  if ('spacingM' in spec) return `${formatLength(spec.spacingM)} apart`;
  return spec.kind === 'y' ? `${formatLength(spec.armLengthM)} arms` : `${formatLength(spec.radiusM)} radius`;
}

/** A few words for a legend or a table, such as "Line of 50, 50 m apart". */
export function describeLayout(layout: Layout): string {
  if (layout.kind === 'preset') return presetLabel(layout.name);
  if (layout.kind !== 'positions') {
    return `${GENERATOR_LABELS[layout.kind]} of ${layout.count}, ${describeSize(layout)}`;
  }
  return layout.name || (layout.from ? describeLayout(layout.from) : countAntennas(layout.antennas.length));
}
