import { symbolErrorRate, type Keying } from '#core/link/error-rate.ts';
import { CONSTELLATIONS, type Modulation, type Point } from '#core/link/modulation.ts';
import { fromDb } from '#core/numerics/math.ts';
import type { ErrorRate } from '#core/replay/error-rates.ts';
import type { Decisions, Stretch } from '#core/replay/tally.ts';
import type { Figure, Series } from '#renderer/components/chart/figure.ts';
import { PALETTE } from '#renderer/components/chart/palette.ts';
import { formatCount, formatNumber } from '#core/units/format.ts';

export const SIGNAL_NAMES = { before: 'First antenna', after: 'Combined' };

const COLORS = { before: PALETTE.Vermilion, after: PALETTE.Blue };
const CURVE_STEPS = 120;
/** The two constellations share one scale, unless one is more than this many times wider. */
const SHARED_SCALE = 3;

const coordinates = (points: Point[]) => ({ x: points.map(({ re }) => re), y: points.map(({ im }) => im) });

function reachOf({ points }: Decisions): number {
  return points.reduce((most, { re, im }) => Math.max(most, Math.abs(re), Math.abs(im)), 1.25);
}

export function constellationFigure(
  side: 'before' | 'after',
  stretch: Stretch,
  modulation: Modulation,
  scaling: string,
): Figure {
  const { points, symbols } = stretch[side];
  const shown = points.length < symbols ? `${formatNumber(points.length)} of ` : '';
  const reaches = [reachOf(stretch.before), reachOf(stretch.after)];
  const widest = Math.max(...reaches);
  const reach = widest <= SHARED_SCALE * Math.min(...reaches) ? widest : reachOf(stretch[side]);
  const range = { min: -1.05 * reach, max: 1.05 * reach };
  return {
    title: side === 'before' ? 'Before combining' : 'After combining',
    note: `${scaling} ${shown}${formatCount(symbols, modulation === 'tone' ? 'sample' : 'symbol')}.`,
    x: { label: 'In phase', ...range },
    y: { label: 'Quadrature', ...range },
    equalScale: true,
    series: [
      {
        kind: 'scatter',
        name: 'Received',
        ...coordinates(points),
        color: COLORS[side],
        size: 1.6,
        opacity: 0.75,
      },
      { kind: 'scatter', name: 'Sent', ...coordinates(CONSTELLATIONS[modulation]), color: 'ink', size: 2.6 },
    ],
  };
}

export function errorRateFigure(rates: ErrorRate[], modulation: Keying): Figure {
  const snrsDb = rates.map(({ snrDb }) => snrDb);
  const [min, max] = [Math.floor(Math.min(...snrsDb) - 3), Math.ceil(Math.max(...snrsDb) + 3)];
  const x = Array.from({ length: CURVE_STEPS + 1 }, (_, k) => min + ((max - min) * k) / CURVE_STEPS);
  const y = x.map((snrDb) => symbolErrorRate(modulation, fromDb(snrDb)));
  // The axis stops short of rates far too small to be counted, and of those that nothing reaches.
  const countable = 0.01 / Math.max(1, ...rates.map(({ symbols }) => symbols));
  const lowest = Math.min(y[CURVE_STEPS], ...rates.map(({ measured }) => measured?.interval[0] ?? 1));
  const floor = 10 ** Math.floor(Math.log10(Math.max(countable, lowest)));
  const marks = rates.flatMap(({ side, snrDb, measured }): Series[] => {
    if (!measured) return [];
    const [name, color] = [SIGNAL_NAMES[side], COLORS[side]];
    const ends = measured.interval.map((end) => Math.max(end, floor));
    return [
      { kind: 'scatter', name, color, x: [snrDb], y: [measured.rate], size: 4 },
      { kind: 'line', name, color, x: [snrDb, snrDb], y: ends, size: 2 },
    ];
  });
  return {
    title: 'Error rate against theory',
    note: 'Bars are 95% intervals. With no errors, the bar alone shows the upper limit.',
    x: { label: 'SNR of a symbol with perfect combining', unit: 'dB', min, max },
    y: { label: 'Symbol error rate', log: true, min: floor, max: 1 },
    series: [{ kind: 'line', name: 'Theory', color: 'ink', size: 1.25, x, y }, ...marks],
  };
}
