import { formatFixed, formatNumber, formatQuantity } from '#core/units/format.ts';
import { formatTimeOfDay } from '#core/units/utc.ts';
import type { Scene } from './draw.ts';
import type { Axis, HeatMap, Picked, Values } from './figure.ts';
import type { StyledSeries } from './palette.ts';
import type { Scale } from './scale.ts';
import { directionAt } from './sky.ts';

export interface ReadoutRow {
  name: string;
  value: string;
  series?: StyledSeries;
  /** In pixels. */
  x: number;
  y: number;
  picked: Picked;
}

/** What a figure holds under the cursor. */
export interface Readout {
  heading: string;
  /** From the highest value down. */
  rows: ReadoutRow[];
  nearest: ReadoutRow;
  /** How many more curves there are than rows. */
  omitted: number;
}

const MAX_ROWS = 10;
const MARK_REACH_PX = 4;

function describe(axis: Axis, value: number): string {
  if (axis.clock) return formatTimeOfDay(value);
  return axis.categories?.[value] ?? formatQuantity(value, axis.unit, 5);
}

/** The index with the least distance, or -1 if all are NaN. */
function closest(count: number, distance: (index: number) => number): number {
  let [best, least] = [-1, Infinity];
  for (let k = 0; k < count; k++) {
    const candidate = distance(k);
    if (candidate < least) [best, least] = [k, candidate];
  }
  return best;
}

const closestAlong = (scale: Scale, values: Values, pixel: number) =>
  closest(values.length, (k) => Math.abs(scale.toPixel(values[k]) - pixel));

function cellReadout({ frame }: Scene, map: HeatMap, x: number, y: number): Readout | undefined {
  const [column, row] = [closestAlong(frame.x, map.x, x), closestAlong(frame.y, map.y, y)];
  if (column < 0 || row < 0) return undefined;
  const value = map.values[row][column];
  const nearest: ReadoutRow = {
    name: map.scale.label,
    value: value === null || Number.isNaN(value) ? 'no value' : describe(map.scale, value),
    x: frame.x.toPixel(map.x[column]),
    y: frame.y.toPixel(map.y[row]),
    picked: { kind: 'cell', row, column },
  };
  const place = ({ axis }: Scale, at: number) => `${axis.label}: ${describe(axis, at)}`;
  const heading = `${place(frame.x, map.x[column])}, ${place(frame.y, map.y[row])}`;
  return { heading, rows: [nearest], nearest, omitted: 0 };
}

function seriesRow({ frame }: Scene, series: StyledSeries, x: number, y?: number): ReadoutRow[] {
  const { y: values, low, high, error } = series;
  // A span has its value written beside it.
  if (!values || series.kind === 'spans') return [];
  const offset = (k: number) => frame.x.toPixel(series.x[k]) - x;
  const index =
    series.kind === 'scatter' && y !== undefined
      ? closest(values.length, (k) => Math.hypot(offset(k), frame.y.toPixel(values[k]) - y))
      : closestAlong(frame.x, series.x, x);
  const value = values[index];
  const [left, right] = [offset(0), offset(values.length - 1)];
  const beyondLine = series.kind === 'line' && (Math.min(left, right) > 24 || Math.max(left, right) < -24);
  if (value == null || Number.isNaN(value) || beyondLine) return [];
  const [from, to, reach] = [low?.[index], high?.[index], error?.[index]];
  const spread = reach == null ? '' : ` ± ${formatQuantity(reach, frame.y.axis.unit, 2)}`;
  const band = from == null || to == null ? '' : ` (${formatNumber(from, 4)} to ${formatNumber(to, 4)})`;
  return [
    {
      name: series.name,
      value: describe(frame.y.axis, value) + spread + band,
      series,
      x: x + offset(index),
      y: frame.y.toPixel(value),
      picked: { kind: 'point', series: series.position, index },
    },
  ];
}

/** The nearest point of any series on the sky. A marked point wins over the line through it. */
function skyReadout({ frame, series }: Scene, x: number, y?: number): Readout | undefined {
  const [nearest] = series
    .flatMap((one) => {
      const pixels = (k: number) => ({ x: frame.x.toPixel(one.x[k]), y: frame.y.toPixel(one.y?.[k]) });
      const distance = (k: number) => Math.hypot(pixels(k).x - x, y === undefined ? 0 : pixels(k).y - y);
      const index = closest(one.x.length, distance);
      return index < 0
        ? []
        : {
            one,
            index,
            at: pixels(index),
            distance: distance(index) - (one.kind === 'scatter' ? MARK_REACH_PX : 0),
          };
    })
    .sort((a, b) => a.distance - b.distance);
  if (!nearest) return undefined;
  const { one, index, at } = nearest;
  const { azimuthDeg, elevationDeg } = directionAt(Number(one.x[index]), Number(one.y?.[index]));
  const value = `azimuth ${formatFixed(azimuthDeg, 1)}°, elevation ${formatFixed(elevationDeg, 1)}°`;
  const row: ReadoutRow = {
    name: one.name,
    value,
    series: one,
    ...at,
    picked: { kind: 'point', series: one.position, index },
  };
  return { heading: one.texts?.[index] ?? '', rows: [row], nearest: row, omitted: 0 };
}

/** Reads a scene at a pixel. Without `y`, as for a linked cursor, only `x` decides what is nearest. */
export function readoutAt(scene: Scene, x: number, y?: number): Readout | undefined {
  const { figure, frame } = scene;
  if (figure.sky) return skyReadout(scene, x, y);
  if (figure.heatMap) return cellReadout(scene, figure.heatMap, x, y ?? frame.y.pixels[0]);
  const distance = (row: ReadoutRow) => Math.hypot(row.x - x, y === undefined ? 0 : row.y - y) || 0;
  const all = scene.series
    .flatMap((series) => seriesRow(scene, series, x, y))
    .sort((a, b) => distance(a) - distance(b));
  const [nearest] = all;
  if (!nearest?.series || nearest.picked.kind !== 'point') return undefined;
  const at = nearest.series.x[nearest.picked.index];
  const xOf = ({ series, picked }: ReadoutRow) => (picked.kind === 'point' && series?.x[picked.index]) || 0;
  const related = all.filter((row) => row.series?.kind === 'line' || xOf(row) === at);
  const rows = related.slice(0, MAX_ROWS).sort((a, b) => a.y - b.y);
  for (const row of rows) if (xOf(row) !== at) row.value += ` at ${describe(figure.x, xOf(row))}`;
  const heading = `${figure.x.label}: ${describe(figure.x, at ?? 0)}`;
  return { heading, rows, nearest, omitted: related.length - rows.length };
}
