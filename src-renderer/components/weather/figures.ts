import { formatQuantity } from '#core/units/format.ts';
import type { Distribution, SiteWeather } from '#core/weather/distribution.ts';
import { BASES, type Basis } from '#core/weather/tables.ts';
import type { Figure, Series } from '../chart/figure.ts';
import { PALETTE } from '../chart/palette.ts';

const POINT_COLORS: Record<Basis, string> = {
  entered: PALETTE.Green,
  measured: PALETTE.Green,
  'second-hand': PALETTE.Blue,
  'second-hand, unconfirmed': PALETTE.Purple,
  modelled: PALETTE.Vermilion,
};

const POINT_RADIUS = 4.5;

const capitalized = (words: string) => words[0].toUpperCase() + words.slice(1);

/** The dashed part runs on to the first point of the solid one, so that the two meet. */
function curveSeries({ curve }: Distribution): Series[] {
  const x = curve.map(({ percentile }) => percentile);
  const isBeyond = (k: number) => curve[k]?.way === 'extrapolated';
  const where = (isShown: (k: number) => boolean) => curve.map(({ value }, k) => (isShown(k) ? value : null));
  const line = { kind: 'line', x, color: PALETTE.Grey } as const;
  const within: Series = { ...line, name: 'Interpolated', y: where((k) => !isBeyond(k)) };
  const beyond: Series = {
    ...line,
    name: 'Extrapolated',
    dash: 'dashed',
    y: where((k) => [k - 1, k, k + 1].some(isBeyond)),
  };
  return [
    ...(curve.some(({ way }) => way === 'interpolated') ? [within] : []),
    ...(x.some((_, k) => isBeyond(k)) ? [beyond] : []),
  ];
}

function pointSeries({ points }: Distribution): Series[] {
  return BASES.flatMap((basis): Series[] => {
    const own = points.filter((point) => point.basis === basis);
    if (own.length === 0) return [];
    const [x, y] = [own.map(({ percentile }) => percentile), own.map(({ value }) => value)];
    return [
      { kind: 'scatter', name: capitalized(basis), x, y, color: POINT_COLORS[basis], size: POINT_RADIUS },
    ];
  });
}

export interface WeatherChart {
  figure: Figure;
  source: string[];
}

function chartOf(title: string, distribution: Distribution, percentile?: number): WeatherChart {
  const { site, label, unit, value, points, source } = distribution;
  const isChosen = percentile !== undefined && value !== undefined;
  const figure: Figure = {
    title: `${site}: ${title}`,
    note: isChosen ? `${label} at ${percentile}%: ${formatQuantity(value, unit, 3)}` : undefined,
    x: { label: 'Share of the year not exceeded', unit: '%', min: 0, max: 100 },
    y: { label, unit, log: points[0].value > 0 },
    series: [...curveSeries(distribution), ...pointSeries(distribution)],
    guides: isChosen ? [{ axis: 'x', at: percentile }] : [],
  };
  return { figure, source };
}

/** A chart for each of turbulence and attenuation that the site has, with a line at `percentile` if it is given. */
export function weatherCharts({ turbulence, attenuation }: SiteWeather, percentile?: number): WeatherChart[] {
  return [
    turbulence && chartOf('turbulence', turbulence, percentile),
    attenuation && chartOf(`attenuation, ${attenuation.band}`, attenuation, percentile),
  ].filter((chart) => chart !== undefined);
}
