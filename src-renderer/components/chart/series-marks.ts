import { downsample, simplify } from './downsample.ts';
import type { Guide, Values } from './figure.ts';
import { barWidthOf, type Frame } from './frame.ts';
import type { StyledSeries } from './palette.ts';
import type { Scale } from './scale.ts';
import { type ChartTheme, dots, filled, label, type Mark, rectangle, stroked } from './shapes.ts';

/** Renderers drop or garble a path that strays much further than this. */
const FAR = 1e6;
const near = (pixel: number) => Math.min(Math.max(pixel, -FAR), FAR);

function project(scale: Scale, values: Values): Float64Array {
  const pixels = new Float64Array(values.length);
  for (let k = 0; k < values.length; k++) pixels[k] = near(scale.toPixel(values[k]));
  return pixels;
}

/** The lower end of a band or a bar. Where a log axis cannot show it, it runs off the bottom. */
function floorPixel(y: Scale, value: number | null): number {
  return y.axis.log && value !== null && value <= 0 ? y.pixels[0] + 5 : near(y.toPixel(value));
}

function pathOf(indices: number[], x: Float64Array, y: Float64Array): number[] {
  const path: number[] = [];
  for (const k of indices) path.push(x[k], y[k]);
  return path;
}

function thin(x: Float64Array, y: Float64Array, frame: Frame): number[][] {
  return downsample(x, y, ...frame.x.pixels).map((indices) => simplify(indices, x, y));
}

function bandMarks(series: StyledSeries, x: Float64Array, frame: Frame, shade: number) {
  const { low, high, color, kind, opacity = 1 } = series;
  if (!low || !high) return [];
  const upper = project(frame.y, high);
  const lower = new Float64Array(upper.length);
  for (let k = 0; k < lower.length; k++) {
    lower[k] = floorPixel(frame.y, low[k]);
    if (Number.isNaN(lower[k] + upper[k])) lower[k] = upper[k] = NaN;
  }
  const bottoms = thin(x, lower, frame);
  const outlines = thin(x, upper, frame).map((top, k) =>
    pathOf(top, x, upper).concat(pathOf(bottoms[k].reverse(), x, lower)),
  );
  return [filled(outlines, color, opacity * (kind === 'band' ? 0.2 : shade))];
}

function valueMarks(series: StyledSeries, x: Float64Array, frame: Frame): Mark[] {
  if (!series.y || series.kind === 'spans') return [];
  const { kind, color, size, opacity } = series;
  const y = project(frame.y, series.y);
  const shown = () => Array.from(x.keys()).filter((k) => !Number.isNaN(x[k] + y[k]));
  if (kind === 'scatter') return [dots(pathOf(shown(), x, y), color, size ?? 3, opacity)];
  if (kind === 'bars') {
    const half = barWidthOf(series) / 2;
    const side = (k: number, offset: number) => near(frame.x.toPixel((series.x[k] ?? NaN) + offset) || -FAR);
    const bars = shown().map((k) => rectangle(side(k, -half), y[k], side(k, half), floorPixel(frame.y, 0)));
    return [filled(bars, color, opacity ?? 0.85)];
  }
  const stretches = thin(x, y, frame);
  const paths = stretches.map((indices) => pathOf(indices, x, y));
  const points = series.markers ? shown() : stretches.filter(({ length }) => length === 1).flat();
  return [
    stroked(paths, color, size ?? 1.5, series.dash, opacity),
    dots(pathOf(points, x, y), color, series.markers ? 3 : 1.5, opacity),
  ];
}

function errorMarks({ y, error, color }: StyledSeries, x: Float64Array, frame: Frame): Mark[] {
  if (!y || !error) return [];
  const bars = Array.from(x).flatMap((at, k) => {
    const [value, reach] = [y[k] ?? NaN, error[k] ?? NaN];
    const [top, bottom] = [near(frame.y.toPixel(value + reach)), floorPixel(frame.y, value - reach)];
    if (Number.isNaN(at + top + bottom)) return [];
    return [[at, top, at, bottom], ...[top, bottom].map((end) => [at - 3, end, at + 3, end])];
  });
  return [stroked(bars, color)];
}

/** Every band lies under every line, and grows fainter as there are more of them. */
export function seriesMarks(series: StyledSeries[], frame: Frame): Mark[] {
  const xs = series.map(({ x }) => project(frame.x, x));
  const shade = Math.min(0.2, Math.max(0.05, 0.4 / Math.sqrt(series.length)));
  return [
    ...series.flatMap((one, k) => bandMarks(one, xs[k], frame, shade)),
    ...series.flatMap((one, k) => [...errorMarks(one, xs[k], frame), ...valueMarks(one, xs[k], frame)]),
  ];
}

/** Half a span's height, in rows; and its least length in pixels, so that a small one still shows. */
const SPAN = { halfHeight: 0.34, leastPx: 1.5 };
/** About the width of a letter of a label, in pixels. */
const LETTER_PX = 6.5;

/** Each span's text stands to its right, else to its left, else on it. */
export function spanMarks(
  { x, y, from, texts, color }: StyledSeries,
  frame: Frame,
  theme: ChartTheme,
): Mark[] {
  if (!y || !from) return [];
  const [first, last] = frame.x.pixels;
  return Array.from(x).flatMap((end, k) => {
    const ends = [from[k], end].map((value) => near(frame.x.toPixel(value)));
    const left = Math.min(...ends);
    const right = Math.max(...ends, left + SPAN.leastPx);
    const [top, middle, bottom] = [1, 0, -1].map((side) =>
      frame.y.toPixel(Number(y[k]) + side * SPAN.halfHeight),
    );
    const bar = filled([rectangle(left, top, right, bottom)], color, 0.6);
    const text = texts?.[k];
    if (!text || right < first || left > last) return [bar];
    const room = LETTER_PX * text.length + 4;
    const [at, align] =
      right + room < last
        ? [right + 4, 'left']
        : left - room > first
          ? [left - 4, 'right']
          : [Math.max(left, first) + 4, 'left'];
    return [bar, label(text, at, middle, theme, { align, fill: theme.ink })];
  });
}

export function guideMarks({ axis, at, to, label: text }: Guide, frame: Frame, theme: ChartTheme): Mark[] {
  const [left, right] = frame.x.pixels;
  const [bottom, top] = frame.y.pixels;
  const scale = frame[axis];
  const from = near(scale.toPixel(to !== undefined && scale.axis.log && at <= 0 ? scale.range[0] : at));
  const end = to === undefined ? from : near(scale.toPixel(to));
  if (Number.isNaN(from + end)) return [];
  const corners: [number, number, number, number] =
    axis === 'x' ? [from, top, end, bottom] : [left, from, right, end];
  const mark =
    to === undefined
      ? stroked([corners], theme.muted, 1, 'dashed')
      : filled([rectangle(...corners)], theme.muted, 0.13);
  if (!text) return [mark];
  if (axis === 'y')
    return [mark, label(text, right - 5, from + (from < top + 18 ? 9 : -8), theme, { align: 'right' })];
  const flipped = from > right - 7 * text.length;
  const row = to === undefined ? top + 10 : bottom - 10;
  const x = flipped ? Math.min(end, right) - 5 : Math.max(from, left) + 5;
  return end < left || from > right
    ? []
    : [mark, label(text, x, row, theme, { align: flipped ? 'right' : 'left' })];
}
