import type { FitCurve, RecordFit } from '#core/analysis/fit/result.ts';
import { STRENGTH_UNIT } from '#core/analysis/fit/table.ts';
import { range } from '#core/numerics/grids.ts';
import { formatDuration, formatLength } from '#core/units/format.ts';
import type { Figure, Series } from '#renderer/components/chart/figure.ts';
import { strokeAt } from '#renderer/components/chart/palette.ts';

/** More curves than this hide each other. */
const MOST_CURVES = 6;

const HOUR_S = 3600;
const STRENGTH = { label: 'Strength C', unit: STRENGTH_UNIT, log: true };

/** From the shortest baseline to the longest. */
function spread(curves: FitCurve[]): FitCurve[] {
  const sorted = [...curves].sort((a, b) => a.lengthM - b.lengthM);
  if (sorted.length <= MOST_CURVES) return sorted;
  return range(MOST_CURVES).map((k) => sorted[Math.round((k * (sorted.length - 1)) / (MOST_CURVES - 1))]);
}

function structure({ lagS, curves }: RecordFit): Figure {
  const shown = spread(curves);
  const some = shown.length < curves.length ? `, on ${shown.length} of ${curves.length} baselines` : '';
  return {
    title: 'Measured over the model',
    note: `Points are the record’s and lines the model’s${some}. Long lags scatter widely by chance`,
    x: { label: 'Lag', unit: 's', log: true },
    y: { label: 'Structure function in time', unit: 'rad²', log: true },
    series: shown.flatMap(({ antennas, lengthM, measuredRad2, modelRad2 }, k): Series[] => {
      const style = {
        name: `${antennas.join('–')}, ${formatLength(Math.round(lengthM) || lengthM)}`,
        color: strokeAt(k).color,
        x: lagS,
      };
      return [
        { kind: 'scatter', ...style, y: measuredRad2, size: 2.5 },
        { kind: 'line', ...style, y: modelRad2 },
      ];
    }),
  };
}

function overTime({ blocks, blockS }: RecordFit): Figure {
  // An empty point stands in for blocks that were left out, so that the line breaks there.
  const points = blocks.flatMap((block, k) =>
    k > 0 && block.startS - blocks[k - 1].startS > 1.5 * blockS
      ? [{ startS: block.startS - blockS, strength: null, low: null, high: null }, block]
      : [block],
  );
  return {
    title: 'Strength block by block',
    note: `Blocks of ${formatDuration(blockS)}, with 95% intervals that take the wind and the noise as known`,
    x: { label: 'Time from the first row', unit: 'h' },
    y: STRENGTH,
    series: [
      {
        kind: 'line',
        name: 'Strength',
        x: points.map(({ startS }) => (startS + blockS / 2) / HOUR_S),
        y: points.map(({ strength }) => strength),
        low: points.map(({ low }) => low),
        high: points.map(({ high }) => high),
      },
    ],
  };
}

function percentiles({ site }: RecordFit): Figure[] {
  if (!site) return [];
  const [x, y] = [
    site.rows.map(({ percentile }) => percentile),
    site.rows.map(({ strength }) => strength ?? null),
  ];
  return [
    {
      title: 'Percentiles of the strength',
      note: 'Of this record’s blocks, which need not stand for a year',
      x: { label: 'Share of the blocks not above it', unit: '%', min: 0, max: 100 },
      y: STRENGTH,
      series: [{ kind: 'line', name: 'Strength', x, y, markers: true }],
    },
  ];
}

export function fitFigures(fit: RecordFit): Figure[] {
  return [structure(fit), ...(fit.blocks.length > 0 ? [overTime(fit)] : []), ...percentiles(fit)];
}
