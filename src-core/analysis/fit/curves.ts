// The structure functions in time that a user compares: the record's and the fitted model's, treated alike.
import { logSpaced, range } from '../../numerics/grids.ts';
import { pairsOf } from './antennas.ts';
import type { WindowModel } from './likelihood.ts';
import { typicalSteps, type Series, type Stretch } from './series.ts';
import { onBaseline, StepModel } from './step-model.ts';
import type { Solution } from './surface.ts';

export interface BaselineCurve {
  /** Indices among the antennas of the fit. */
  pair: number[];
  /** The mean square change of the baseline's phase over each lag, less its trend. */
  measuredRad2: number[];
  /** What the model expects of that, with the averaging, the noise and the trend's removal. */
  modelRad2: number[];
}

const MOST_LAGS = 24;

/** Lags reach a third of a stretch, or this many steps: well past where the wind has crossed a baseline. */
const LONGEST_LAG = 256;

/** What a trend takes from the model is worked out on about this many times in a stretch. */
const TREND_GRID = 48;

/** Removes the least-squares polynomial from values at even times, some of which may be NaN. */
function detrender(isKnown: boolean[], terms: number): (values: number[]) => number[] {
  const basis: number[][] = [];
  const remove = (values: number[]) =>
    basis.reduce((rest, unit) => {
      const share = unit.reduce((sum, x, k) => sum + (isKnown[k] ? x * rest[k] : 0), 0);
      return rest.map((value, k) => value - share * unit[k]);
    }, values);
  let power = isKnown.map(Number);
  for (let term = 0; term < terms; term++) {
    const rest = remove(power);
    const length = Math.sqrt(rest.reduce((sum, x) => sum + x * x, 0));
    basis.push(rest.map((x) => x / length));
    power = power.map((x, k) => x * ((2 * k) / isKnown.length - 1));
  }
  return remove;
}

/** Each antenna's phase against the first, less its trend. */
function detrended({ steps, phases }: Stretch, baselines: number, terms: number): number[][] {
  const columns = range(baselines).map((b) => range(steps).map((step) => phases[step * baselines + b]));
  const isKnown = columns[0].map(Number.isFinite);
  if (isKnown.filter(Boolean).length <= terms) return range(baselines + 1).map(() => []);
  return [columns[0].map(() => 0), ...columns.map(detrender(isKnown, terms))];
}

function measuredChange(stretches: number[][][], [k, l]: number[], lag: number): number {
  let [sum, count] = [0, 0];
  for (const { [k]: first, [l]: second } of stretches) {
    for (let step = lag; step < first.length; step++) {
      const change = first[step] - second[step] - first[step - lag] + second[step - lag];
      if (Number.isNaN(change)) continue;
      sum += change * change;
      count++;
    }
  }
  return sum / count;
}

/** What removing a trend adds to a structure function that is given at lags of 0, 1, 2, …, over that span. */
function trendEffect(structure: number[], terms: number): (lag: number) => number {
  const times = range(structure.length);
  const remove = detrender(
    times.map(() => true),
    terms,
  );
  const half = times.map((i) => remove(times.map((j) => -structure[Math.abs(i - j)] / 2)));
  const left = times.map((j) => remove(half.map((row) => row[j])));
  const perSquare = (lag: number) => {
    const starts = times.slice(lag);
    const sum = starts.reduce(
      (all, t) => all + left[t][t] + left[t - lag][t - lag] - 2 * left[t][t - lag],
      0,
    );
    return (sum / starts.length - structure[lag]) / lag ** 2;
  };
  // A trend is smooth, so its effect goes nearly as the square of the lag.
  return (lag) => perSquare(Math.max(1, Math.round(lag))) * lag ** 2;
}

/** The variance of a baseline's change over some lags, in steps, for a record with no trend removed. */
export function modelChanges(model: WindowModel, series: Series, { wind, mix }: Solution, lags: number[]) {
  const { averagingS, noiseShape } = model.instrument;
  const [still, ...apart] = new StepModel(series, averagingS, [0, ...lags]).covariances(model.skyIn(wind));
  return ([k, l]: number[]) =>
    apart.map(
      (lagged, at) =>
        lags[at] &&
        2 * mix.turbulence * (onBaseline(still, k, l) - onBaseline(lagged, k, l)) +
          2 * mix.noise * onBaseline(noiseShape, k, l),
    );
}

export function curvesOf(model: WindowModel, series: Series, solution: Solution, trendTerms: number) {
  const steps = typicalSteps(series.stretches);
  const longest = Math.max(1, Math.min(LONGEST_LAG, Math.floor(steps / 3)));
  const stretches = series.stretches.map((stretch) => detrended(stretch, series.baselines, trendTerms));
  const lags = [...new Set(logSpaced(1, longest, MOST_LAGS).map(Math.round))].filter((lag) =>
    Number.isFinite(measuredChange(stretches, [0, 1], lag)),
  );
  const spacing = Math.max(1, Math.round(steps / TREND_GRID));
  const grid = range(Math.max(trendTerms + 1, Math.round(steps / spacing))).map((k) => k * spacing);
  const [atLags, onGrid] = [lags, grid].map((each) => modelChanges(model, series, solution, each));
  const baselines = pairsOf(series.baselines + 1).map((pair): BaselineCurve => {
    const effect = trendEffect(onGrid(pair), trendTerms);
    return {
      pair,
      measuredRad2: lags.map((lag) => measuredChange(stretches, pair, lag)),
      modelRad2: atLags(pair).map((value, k) => value + effect(lags[k] / spacing)),
    };
  });
  return { lagS: lags.map((lag) => lag * series.stepS), baselines };
}
