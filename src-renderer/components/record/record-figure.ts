import { findGaps, type MeasuredRecord } from '#core/atmosphere/record/record.ts';
import type { Figure, Series } from '../chart/figure.ts';
import { longestFirst } from '#core/atmosphere/record/pack.ts';
import { LISTED_GAPS } from '#core/scenario/record.ts';

/** More traces than this could not be told apart. */
const MOST_TRACES = 8;

const SHOWN_AS = {
  phase: { label: 'Phase', unit: '°', scale: 180 / Math.PI },
  delay: { label: 'Delay', unit: 'ps', scale: 1e12 },
};

/** The first few columns against time. The longest gaps are shaded. */
export function recordFigure(record: MeasuredRecord): Figure {
  const { quantity, columns, timesS, values } = record;
  const { label, unit, scale } = SHOWN_AS[quantity];
  const series = columns.slice(0, MOST_TRACES).map((name, k): Series => ({
    kind: 'line',
    name,
    x: timesS,
    y: timesS.map((_, row) => scale * values[row * columns.length + k]),
    size: 1.25,
  }));
  return {
    title: 'The record as read',
    note:
      columns.length > MOST_TRACES ? `The first ${MOST_TRACES} of its ${columns.length} columns` : undefined,
    x: { label: 'Time', unit: 's' },
    y: { label, unit },
    series,
    guides: longestFirst(findGaps(record))
      .slice(0, LISTED_GAPS)
      .map(({ fromS, toS }) => ({ axis: 'x', at: fromS, to: toS })),
  };
}
