import { Matrix, pseudoInverse } from 'ml-matrix';
import { Workspace } from '../../kernels/workspace.ts';
import { fromDb, toDb } from '../../numerics/math.ts';
import { RandomStream } from '../../numerics/random.ts';

/** The steady loss, which is negative, measured with one window. */
export interface Trial {
  windowS: number;
  lossDb: number;
  stderrDb: number;
}

export interface Optimum {
  windowS: number;
  /** A 95% interval for `windowS`, within the range tried. */
  lowS: number;
  highS: number;
  /** Set where the interval reaches that end of the range, so that `lowS` or `highS` is no bound. */
  openBelow: boolean;
  openAbove: boolean;
  lossDb: number;
  /** The windows whose loss is within 0.1 dB of the least; null where that goes on beyond the range tried. */
  nearFromS: number | null;
  nearToS: number | null;
  /** Set if the least loss is at an end of the range, so that the true optimum may lie beyond it. */
  edge: 'shortest' | 'longest' | null;
}

/** A window whose loss is within this of the least counts as just as good. */
export const NEAR_DB = 0.1;

/** Fits to redrawn losses. This many leave ten beyond each end of the 95% interval. */
const RESAMPLES = 400;
const INTERVAL_QUANTILES = { low: 0.025, high: 0.975 };
/** The fit takes this many windows nearest the best, and any others within this factor of it: half a decade. */
const FITTED = { windows: 5, factor: 3.3 };
/** The powers of the window with which drift may grow: from 0.2, nearly saturated, to just past a steady drift's 2. */
const POWERS = Array.from({ length: 21 }, (_, k) => 0.2 + 0.1 * k);
/** The fit has three coefficients. With no more windows than that, the power is taken from theory. */
const COEFFICIENTS = 3;
const KOLMOGOROV_POWER = 5 / 3;
/** Allowance for interpolating, as a share of the spacing of the windows. */
const GRID_ERROR = 0.1;
/** The fit's form is approximate, so no trial counts as known to better than this share. */
const MISFIT = 0.02;
/** Keeps a loss of exactly zero from dividing by zero. */
const LEAST_ODDS = 1e-12;
/** The ends of the range within NEAR_DB are found to this share of the window, finer than they are shown. */
const CROSSING_STEP = 0.002;

/** The "odds" of a loss are the SNR lost over the SNR kept. Those of noise and of drift add up. */
const oddsOf = (lossDb: number) => Math.max(LEAST_ODDS, fromDb(-lossDb) - 1);
const dot = (a: number[], b: number[]) => a.reduce((sum, value, k) => sum + value * b[k], 0);

/** The minimum of the odds against x, the logarithm of the window. */
interface Valley {
  /** The logarithm of the best window. */
  at: number;
  least: number;
  /** The fitted odds, where the fit reaches. */
  oddsAt?(x: number): number | undefined;
}

/**
 * Fits the odds around one trial, by weighted least squares, with
 *
 *   c + a/T + b T^p      (noise falls with the window T, and drift grows as a power of it)
 */
function fitterAround(
  xs: number[],
  errors: number[],
  centre: number,
  driftPower: number,
): (odds: number[]) => Valley {
  const distance = (k: number) => Math.abs(xs[k] - xs[centre]);
  const near = [...xs.keys()]
    .sort((a, b) => distance(a) - distance(b))
    .filter((k, place) => place < FITTED.windows || distance(k) <= Math.log(FITTED.factor));
  const [first, last] = [xs[Math.min(...near)], xs[Math.max(...near)]];
  const terms = (x: number, power: number) => [
    1,
    Math.exp(xs[centre] - x),
    Math.exp(power * (x - xs[centre])),
  ];
  const designs = (near.length > COEFFICIENTS ? POWERS : [driftPower]).map((power) => {
    const rows = near.map((k) => terms(xs[k], power).map((term) => (term * errors[centre]) / errors[k]));
    return { power, rows, inverse: pseudoInverse(new Matrix(rows)).to2DArray() };
  });
  return (odds) => {
    const targets = near.map((k) => odds[k] / errors[k]);
    let valley: Valley = { at: xs[centre], least: odds[centre] };
    let leastMisfit = Infinity;
    for (const { power, rows, inverse } of designs) {
      const weights = inverse.map((row) => dot(row, targets));
      const misfit = rows.reduce((sum, row, k) => sum + (dot(row, weights) - targets[k]) ** 2, 0);
      const model = (x: number) => errors[centre] * dot(terms(x, power), weights);
      const at = xs[centre] + Math.log(weights[1] / (weights[2] * power)) / (1 + power);
      if (misfit >= leastMisfit || !(weights[1] > 0 && at > first && at < last && model(at) > 0)) continue;
      leastMisfit = misfit;
      valley = { at, least: model(at), oddsAt: (x) => (x >= first && x <= last ? model(x) : undefined) };
    }
    return valley;
  };
}

/** Where the odds first pass `limit` on the way from the valley to `end`. Beyond the fit they follow a power law. */
function crossing(xs: number[], odds: number[], valley: Valley, limit: number, end: number): number | null {
  const steps = Math.ceil(Math.abs(end - valley.at) / CROSSING_STEP);
  for (let step = 1; step <= steps; step++) {
    const x = valley.at + ((end - valley.at) * step) / steps;
    const k = Math.max(
      0,
      Math.min(
        xs.length - 2,
        xs.findLastIndex((each) => each <= x),
      ),
    );
    const between = odds[k] * (odds[k + 1] / odds[k]) ** ((x - xs[k]) / (xs[k + 1] - xs[k]));
    if ((valley.oddsAt?.(x) ?? between) > limit) return Math.exp(x);
  }
  return null;
}

/** The trial whose window differs from this one by the least factor. */
export function nearestTrial<Each extends Trial>(trials: Each[], windowS: number): Each {
  const distance = (trial: Trial) => Math.abs(Math.log(trial.windowS / windowS));
  return trials.reduce((one, other) => (distance(other) < distance(one) ? other : one));
}

let random: RandomStream | undefined;

/**
 * The window with the least loss, from three or more trials in ascending order. Its interval comes from
 * searching again with each loss redrawn from its standard error. Three trials cannot tell the power of the window
 * with which drift grows, so then it is `driftPower`.
 */
export function findOptimum(trials: Trial[], driftPower?: number): Optimum {
  const xs = trials.map(({ windowS }) => Math.log(windowS));
  const odds = trials.map(({ lossDb }) => oddsOf(lossDb));
  const shares = trials.map(({ lossDb, stderrDb }, k) => oddsOf(lossDb - stderrDb) / odds[k] - 1);
  const errors = odds.map((value, k) => value * Math.hypot(shares[k], MISFIT));
  const last = trials.length - 1;
  const fitters: ReturnType<typeof fitterAround>[] = [];
  const valleyOf = (values: number[]): Valley => {
    const k = values.lastIndexOf(Math.min(...values));
    const centre = Math.max(1, Math.min(last - 1, k));
    const fit = () =>
      (fitters[centre] ??= fitterAround(xs, errors, centre, driftPower ?? KOLMOGOROV_POWER))(values);
    if (k === centre) return fit();
    // Where the valley's shape is known, its bottom can be found between the last two trials too.
    const inside = driftPower === undefined ? undefined : fit();
    return inside?.oddsAt ? inside : { at: xs[k], least: values[k] };
  };
  const valley = valleyOf(odds);

  const stream = (random ??= new RandomStream(new Workspace(), 0, 'probe'));
  stream.start(0);
  const redraw = (value: number, k: number) => value * (1 + shares[k]) ** stream.normal();
  const again = Array.from({ length: RESAMPLES }, () => valleyOf(odds.map(redraw)).at).sort((a, b) => a - b);
  const allowance = (GRID_ERROR * (xs[last] - xs[0])) / last;
  const reach = (share: number) => Math.hypot(again[Math.floor(share * RESAMPLES)] - valley.at, allowance);

  const inRange = (x: number) =>
    x <= xs[0] ? trials[0].windowS : x >= xs[last] ? trials[last].windowS : Math.exp(x);
  const [low, high] = [valley.at - reach(INTERVAL_QUANTILES.low), valley.at + reach(INTERVAL_QUANTILES.high)];
  const lossDb = -toDb(1 + valley.least);
  const limit = oddsOf(lossDb - NEAR_DB);
  return {
    windowS: inRange(valley.at),
    lowS: inRange(low),
    highS: inRange(high),
    openBelow: low <= xs[0],
    openAbove: high >= xs[last],
    lossDb,
    nearFromS: crossing(xs, odds, valley, limit, xs[0]),
    nearToS: crossing(xs, odds, valley, limit, xs[last]),
    edge: valley.at === xs[0] ? 'shortest' : valley.at === xs[last] ? 'longest' : null,
  };
}
