import type { Axis, Figure, HeatMap, Range, Series } from './figure.ts';
import { Extent, isDrawable, Scale, straighten, unstraighten } from './scale.ts';
import { type Tick, ticksOf } from './ticks.ts';

export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

export interface Zoom {
  x?: Range;
  y?: Range;
}

/** Where a figure's plot lies, and what its axes span. */
export interface Frame {
  plot: Box;
  x: Scale;
  y: Scale;
  xTicks: Tick[];
  yTicks: Tick[];
  /** From the plot's left edge to the y axis's title. */
  yTitleGap: number;
  /** A heat map's values, along its colour bar. */
  color?: Scale;
}

export const CATEGORY_WIDTH = 140;
const DIGIT_WIDTH = 6.6;

/** The borders of cells with these centres: halfway between neighbours, as the axis measures it. */
export function cellEdges(axis: Axis, centres: number[]): number[] {
  const at = centres.map((centre) => straighten(axis, centre));
  const [before, after] =
    at.length === 1 ? [at[0] - 1, at[0] + 1] : [2 * at[0] - at[1], 2 * at[at.length - 1] - at[at.length - 2]];
  return [before, ...at].map((value, k) => unstraighten(axis, (value + (at[k] ?? after)) / 2));
}

export function barWidthOf({ x, barWidth }: Series): number {
  if (barWidth) return barWidth;
  let gap = Infinity;
  for (let k = 1; k < x.length; k++) gap = Math.min(gap, Math.abs((x[k] ?? NaN) - (x[k - 1] ?? NaN)) || gap);
  return 0.9 * (Number.isFinite(gap) ? gap : 1);
}

function xRange({ x: axis, heatMap }: Figure, series: Series[]): Range {
  const extent = new Extent(axis);
  if (heatMap) for (const edge of cellEdges(axis, heatMap.x)) extent.add(edge);
  for (const one of series) {
    const reach = one.kind === 'bars' ? barWidthOf(one) / 2 : 0;
    for (let k = 0; k < one.x.length; k++) {
      extent.add((one.x[k] ?? NaN) - reach);
      if (reach) extent.add((one.x[k] ?? NaN) + reach);
      if (one.from) extent.add(one.from[k]);
    }
  }
  const hasPoints = series.some(
    ({ kind, markers, error }) => kind === 'scatter' || kind === 'spans' || markers || error,
  );
  return extent.toRange(hasPoints && !heatMap ? 0.04 : 0);
}

/** Fits what lies within `visible`, so that zooming in on x also brings out the detail in y. */
function yRange(figure: Figure, series: Series[], visible: Range): Range {
  const { y: axis, heatMap } = figure;
  const extent = new Extent(axis);
  if (heatMap) for (const edge of cellEdges(axis, heatMap.y)) extent.add(edge);
  for (const { kind, x, y, low, high, error, fitFrom = -Infinity } of series) {
    // A view that ends before `fitFrom` is of the early points, and fits them.
    const from = fitFrom < visible[1] ? Math.max(fitFrom, visible[0]) : visible[0];
    if (kind === 'bars') extent.add(0);
    for (let k = 0; k < x.length; k++) {
      const at = x[k];
      if (at === null || at < from || at > visible[1]) continue;
      const value = y?.[k] ?? NaN;
      extent.add(value);
      if (!high && !error) continue;
      const lower = low?.[k] ?? value - (error?.[k] ?? NaN);
      // A band that all but touches zero would stretch a log axis over empty decades.
      extent.add(axis.log && lower < value / 10 ? value / 10 : lower);
      extent.add(high?.[k] ?? value + (error?.[k] ?? NaN));
    }
  }
  if (extent.isEmpty && visible[1] < Infinity) return yRange(figure, series, [-Infinity, Infinity]);
  for (const guide of figure.guides ?? []) if (guide.axis === 'y' && !heatMap) extent.add(guide.at);
  return extent.toRange(heatMap ? 0 : 0.05);
}

function colorRange({ values, scale, diverging }: HeatMap): Range {
  const extent = new Extent(scale);
  for (const row of values) for (let k = 0; k < row.length; k++) extent.add(row[k]);
  if (diverging) for (const end of [extent.min, extent.max]) extent.add(-end);
  return extent.toRange(0);
}

/** Widens one of the two ranges until a unit is as long on both. */
function equalize(x: Range, y: Range, { width, height }: Box): [Range, Range] {
  const perPixel = Math.max((x[1] - x[0]) / width, (y[1] - y[0]) / height);
  const span = ([min, max]: Range, pixels: number): Range => [
    (min + max - perPixel * pixels) / 2,
    (min + max + perPixel * pixels) / 2,
  ];
  return [span(x, width), span(y, height)];
}

export function frameOf(figure: Figure, series: Series[], area: Box, zoom: Zoom = {}): Frame {
  let x = zoom.x && isDrawable(figure.x, zoom.x) ? zoom.x : xRange(figure, series);
  let y = zoom.y && isDrawable(figure.y, zoom.y) ? zoom.y : yRange(figure, series, x);
  if (figure.sky) {
    [x, y] = equalize(x, y, area);
    const [across, upward]: Range[] = [
      [area.x, area.x + area.width],
      [area.y + area.height, area.y],
    ];
    return {
      plot: area,
      x: new Scale(figure.x, x, across),
      y: new Scale(figure.y, y, upward),
      xTicks: [],
      yTicks: [],
      yTitleGap: 0,
    };
  }
  const height = Math.max(area.height - 52, 20);
  const yTicksOf = () => ticksOf(figure.y, y, Math.max(4, height / 30));
  const longest = Math.max(...yTicksOf().map(({ label, exponent = '' }) => label.length + exponent.length));
  const yTitleGap = Math.round(Math.min(Math.max(longest, 4) * DIGIT_WIDTH, CATEGORY_WIDTH)) + 14;
  const left = yTitleGap + 20;
  const width = Math.max(area.width - left - (figure.heatMap ? 96 : 20), 20);
  const plot = { x: area.x + left, y: area.y + 10, width, height };
  if (figure.equalScale) [x, y] = equalize(x, y, plot);
  const upward: Range = [plot.y + height, plot.y];
  return {
    plot,
    x: new Scale(figure.x, x, [plot.x, plot.x + width]),
    y: new Scale(figure.y, y, upward),
    xTicks: ticksOf(figure.x, x, Math.max(3, width / 64)),
    yTicks: yTicksOf(),
    yTitleGap,
    color: figure.heatMap && new Scale(figure.heatMap.scale, colorRange(figure.heatMap), upward),
  };
}
