import type { MeasuredRecord } from '#core/atmosphere/record/record.ts';
import type { Figure, Series } from '../chart/figure.ts';

/** More traces than this could not be told apart. */
const MOST_TRACES = 8;

const SHOWN_AS = {
  phase: { label: 'Phase', unit: '°', scale: 180 / Math.PI },
  delay: { label: 'Delay', unit: 'ps', scale: 1e12 },
};

/** The first few columns against time. An empty cell leaves a break in its line. */
export function recordFigure({ quantity, columns, timesS, values }: MeasuredRecord): Figure {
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
  };
}
