import { distanceM, toward, type Position } from '#core/array/geometry.ts';
import { createAtmosphere } from '#core/atmosphere/create-atmosphere.ts';
import { offsetToward } from '#core/atmosphere/geometry.ts';
import { phaseChangeOver, structureFunction } from '#core/atmosphere/structure-function.ts';
import { withWorkspace } from '#core/kernels/workspace.ts';
import type { Scenario } from '#core/scenario/schema.ts';
import type { Figure, Series } from '#renderer/components/chart/figure.ts';
import { strokeAt } from '#renderer/components/chart/palette.ts';
import { formatSi } from '#renderer/lib/format.ts';
import { BOTH_MODELS, MODELS, STILL, type Model } from '../models.ts';
import { drawer, logSpaced, probe, range } from './support.ts';

const REALIZATIONS = 500;
const ROWS = 1501;
const LAGS = [1, 2, 5, 10, 20, 50, 100, 200, 500, 1000];
const THEORY_LAGS = [...new Set(logSpaced(1, 1000, 70).map(Math.round))];
const DISTANCES_M = logSpaced(0.01, 10_000, 13);

/** Means over realizations, and twice their standard errors. */
interface Estimates {
  y: number[];
  error: number[];
}

function estimate(draws: number[][]): Estimates {
  const mean = (value: (draw: number[]) => number) =>
    draws.reduce((sum, draw) => sum + value(draw), 0) / draws.length;
  const y = draws[0].map((_, k) => mean((draw) => draw[k]));
  return {
    y,
    error: y.map((centre, k) => 2 * Math.sqrt(mean((draw) => (draw[k] - centre) ** 2) / (draws.length - 1))),
  };
}

/** The mean of value(n)² over a spread of times n below `end`. */
function meanSquare(end: number, value: (n: number) => number): number {
  let [sum, count] = [0, 0];
  for (let n = 0; n < end; n += 7, count++) sum += value(n) ** 2;
  return sum / count;
}

/** Draws from the model at a pair of antennas, and at probes in a line toward the source. */
function measure(scenario: Scenario, model: Model, pair: Position[]) {
  const line = [0, ...DISTANCES_M].map((distance) => ({
    ...toward(scenario.source.azimuthDeg, distance),
    upM: 0,
  }));
  const probed = probe(scenario, model, [...pair, ...line]);
  const width = pair.length + line.length;
  const draws = withWorkspace((workspace) => {
    const draw = drawer(workspace, probed, ROWS);
    return range(REALIZATIONS).map((realization) => {
      const phases = draw(realization);
      const change = (n: number, lag: number, k: number) =>
        phases[(n + lag) * width + k] - phases[n * width + k];
      return {
        space: DISTANCES_M.map((_, k) =>
          meanSquare(ROWS, (n) => phases[n * width + 3 + k] - phases[n * width + 2]),
        ),
        time: LAGS.map((lag) => meanSquare(ROWS - lag, (n) => change(n, lag, 0))),
        baseline: LAGS.map((lag) => meanSquare(ROWS - lag, (n) => change(n, lag, 0) - change(n, lag, 1))),
      };
    });
  });
  const atmosphere = createAtmosphere(probed);
  return {
    style: { name: MODELS[model], color: strokeAt(BOTH_MODELS.indexOf(model)).color },
    theory: THEORY_LAGS.map((lag) => atmosphere.changeOver(lag)),
    space: estimate(draws.map((one) => one.space)),
    time: estimate(draws.map((one) => one.time)),
    baseline: estimate(draws.map((one) => one.baseline)),
  };
}

/** What each model draws, as points, over what it should draw, as lines. */
export function drawnFigures(scenario: Scenario): Figure[] {
  const [first, second = { ...first, eastM: first.eastM + 50 }] = scenario.layout.antennas;
  const models = BOTH_MODELS.map((model) => measure(scenario, model, [first, second]));
  const seconds = (lags: number[]) => lags.map((lag) => lag / scenario.signal.sampleRateHz);
  const truth = (lags: number[]) => seconds(lags).map((time) => phaseChangeOver(scenario, time));
  const overTruth = (values: number[], lags: number[]) => truth(lags).map((value, k) => values[k] / value);
  const overLags = (
    title: string,
    note: string,
    y: Figure['y'],
    curves: (model: (typeof models)[0]) => [number[], Estimates],
  ): Figure => ({
    title,
    note: truth([1])[0] > 0 ? note : STILL,
    x: { label: 'Lag', unit: 's', log: true },
    y,
    series: models.flatMap((model): Series[] => {
      const [line, points] = curves(model);
      return [
        {
          kind: 'line',
          ...model.style,
          name: `${model.style.name}, theory`,
          x: seconds(THEORY_LAGS),
          y: line,
        },
        { kind: 'scatter', ...model.style, x: seconds(LAGS), ...points },
      ];
    }),
  });
  const variance = { label: 'Variance', unit: 'rad²', log: true };
  const distances = logSpaced(0.01, 10_000, 61);
  const structure = distances.map((distance) =>
    structureFunction(scenario, offsetToward(scenario, scenario.source.azimuthDeg, distance)),
  );
  const [reach] = seconds([scenario.atmosphere.arOrder]);
  const ratio = overLags(
    'Where the AR fit departs',
    'One antenna’s variance over the true D(wind · lag)',
    { label: 'Ratio to the true value', min: 0 },
    ({ theory, time }) => [
      overTruth(
        theory.map(({ antenna }) => antenna),
        THEORY_LAGS,
      ),
      { y: overTruth(time.y, LAGS), error: overTruth(time.error, LAGS) },
    ],
  );
  return [
    {
      title: 'Phase difference over distance',
      note: 'The structure function, along the source’s azimuth',
      x: { label: 'Distance', unit: 'm', log: true },
      y: variance,
      series: [
        { kind: 'line', name: 'Theory', color: 'ink', size: 1, x: distances, y: structure },
        ...models.map(({ style, space }, k): Series => ({
          kind: 'scatter',
          ...style,
          size: 4.5 - 2 * k,
          x: DISTANCES_M,
          ...space,
        })),
      ],
    },
    overLags(
      'Phase change at one antenna',
      'The temporal structure function',
      variance,
      ({ theory, time }) => [theory.map(({ antenna }) => antenna), time],
    ),
    { ...ratio, guides: [{ axis: 'x', at: reach, label: 'AR order' }] },
    overLags(
      'Phase change across a baseline',
      `On a ${formatSi(distanceM(first, second), 'm')} baseline: this is what costs combining gain`,
      variance,
      ({ theory, baseline }) => [theory.map((change) => change.baseline(0, 1)), baseline],
    ),
  ];
}
