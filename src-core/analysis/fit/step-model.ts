// What frozen flow predicts for phases that have been averaged over time.
import type { ArraySky } from '../../atmosphere/apertures.ts';
import { PhaseStatistics } from '../../atmosphere/phase-statistics.ts';
import type { Series } from './series.ts';

/** A step's averaging is taken as that of about this many instants. */
const INSTANTS = 256;

/** A lag of no time is a cusp. Panels shrink toward it by this ratio, down to the spacing of the instants. */
const GRADING = 4;

/** Up to this lag, in steps, the statistics bend enough to need panels of half a step. */
const NEAR_STEPS = 3;

/** How the times within two averaged steps differ, in steps, beyond the lag between them. The weights sum to 1. */
function timeDifferences(rowsPerStep: number, averagedShare: number): { offset: number; weight: number }[] {
  const rows = Math.min(rowsPerStep, INSTANTS);
  const instants = averagedShare > 0 ? Math.ceil(INSTANTS / rows) : 1;
  const differences = [];
  for (let row = 1 - rows; row < rows; row++) {
    for (let instant = 1 - instants; instant < instants; instant++) {
      differences.push({
        offset: (row + (averagedShare * instant) / instants) / rows,
        weight: ((rows - Math.abs(row)) * (instants - Math.abs(instant))) / (rows * instants) ** 2,
      });
    }
  }
  return differences;
}

function panelAround(lag: number): [number, number] {
  if (lag >= NEAR_STEPS) return [Math.floor(lag), Math.floor(lag) + 1];
  if (lag >= 0.5) return [Math.floor(2 * lag) / 2, Math.floor(2 * lag) / 2 + 0.5];
  let end = 0.5;
  while (end > 2 / INSTANTS && lag < end / GRADING) end /= GRADING;
  return [end > 2 / INSTANTS ? end / GRADING : 0, end];
}

/** The weights of a lag's statistics on those at some nodes, with a parabola through each panel. A node may be negative. */
function nodeWeights(lag: number, differences: ReturnType<typeof timeDifferences>): Map<number, number> {
  const weights = new Map<number, number>();
  for (const { offset, weight } of differences) {
    const [size, sign] = [Math.abs(lag + offset), lag + offset < 0 ? -1 : 1];
    const [from, to] = panelAround(size);
    const u = (size - from) / (to - from);
    const add = (node: number, share: number) =>
      share && weights.set(sign * node, (weights.get(sign * node) ?? 0) + weight * share);
    add(from, (1 - u) * (1 - 2 * u));
    add((from + to) / 2, 4 * u * (1 - u));
    add(to, u * (2 * u - 1));
  }
  return weights;
}

/**
 * The covariance of the baselines' phases y_a = β_a − β_0 at whole lags of averaged steps:
 *
 *   Γ_ab(τ) = Cov(y_a(t + τ), y_b(t)) = ½ [ B_a0(τ) + B_0b(τ) − B_ab(τ) − B_00(τ) ]
 *
 * where B_kl(τ) = Var(β_k(τ) − β_l(0)), and then the mean of that over the times within the two steps.
 */
export class StepModel {
  private readonly stepS: number;
  private readonly nodes: number[] = [];
  private readonly terms: { node: number; isNegative: boolean; weight: number }[][];

  constructor(series: Pick<Series, 'intervalS' | 'rowsPerStep'>, averagingS: number, lags: number[]) {
    this.stepS = series.rowsPerStep * series.intervalS;
    const differences = timeDifferences(series.rowsPerStep, averagingS / series.intervalS);
    const placeOf = (node: number) =>
      this.nodes.includes(node) ? this.nodes.indexOf(node) : this.nodes.push(node) - 1;
    this.terms = lags.map((lag) =>
      [...nodeWeights(lag, differences)].map(([node, weight]) => ({
        node: placeOf(Math.abs(node)),
        isNegative: node < 0,
        weight,
      })),
    );
  }

  /** Γ at each of the lags, row by row, in rad². */
  covariances(sky: ArraySky): Float64Array[] {
    const statistics = new PhaseStatistics(sky);
    const size = sky.layout.antennas.length - 1;
    const fromReference = new Float64Array(size);
    const atNodes = this.nodes.map((node) => {
      const { between } = statistics.over(node * this.stepS);
      const own = between(0, 0);
      const matrix = new Float64Array(size * size);
      for (let b = 0; b < size; b++) fromReference[b] = between(0, b + 1);
      for (let a = 0; a < size; a++) {
        const toReference = between(a + 1, 0);
        for (let b = 0; b < size; b++)
          matrix[a * size + b] = (toReference + fromReference[b] - between(a + 1, b + 1) - own) / 2;
      }
      return matrix;
    });
    return this.terms.map((terms) => {
      const matrix = new Float64Array(size * size);
      for (const { node, isNegative, weight } of terms) {
        const [values, down, across] = [atNodes[node], isNegative ? 1 : size, isNegative ? size : 1];
        for (let a = 0; a < size; a++)
          for (let b = 0; b < size; b++) matrix[a * size + b] += weight * values[a * down + b * across];
      }
      return matrix;
    });
  }
}

/** The variance of baseline k–l in a covariance of the baselines to antenna 0. */
export function onBaseline(covariance: Float64Array, k: number, l: number): number {
  const size = Math.sqrt(covariance.length);
  const at = (a: number, b: number) => (a && b ? covariance[(a - 1) * size + b - 1] : 0);
  return at(k, k) + at(l, l) - at(k, l) - at(l, k);
}
