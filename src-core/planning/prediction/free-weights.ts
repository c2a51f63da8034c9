// Eigen, matched and SMI: combiners that estimate the sizes of their weights as well as the phases.
import { exp, expm1, pow } from '../../numerics/math.ts';
import { gaussRule } from '../../numerics/quadrature.ts';
import type { ArraySummary } from './array-summary.ts';
import type { DriftTable } from './drift-table.ts';
import type { LagTerms } from './lag-weights.ts';
import { usefulSamples, type LossModel, type ModelOf } from './loss-model.ts';
import { effectiveSamples, scatterInWindow, shapesInWindow, staleness, unevenness } from './memory.ts';
import type { DeclineCode } from './reasons.ts';

/**
 * `aligned` is the share of the weights' power that lies along the window's mean signal, and `fresh` the share
 * of the present signal that does. The rest of each lies anywhere in the other N − 1 directions.
 */
function ratioOf({ antennas }: ArraySummary, aligned: number, fresh: number): number {
  const share = Math.max(1 / antennas, aligned);
  return share * fresh + ((1 - share) * (1 - fresh)) / (antennas - 1);
}

/** A correlation that has faded further than this is scattered rather than smaller, and its weight shrinks no more. */
const LEAST_COHERENCE = 0.6;

/**
 * An antenna whose phase moves against the array's within the window gets a smaller weight, which spares some of
 * its error. A large dish moves with the array: if a baseline keeps the coherence C within the window, a share π
 * gets about C^(Σπ² − π) times its weight. For any such factors u, 1 − ratio = ½ Σ Σ π_k π_l |u_k − u_l|².
 */
function eigenFreshness(array: ArraySummary, drift: DriftTable, stale: LagTerms, scatter: LagTerms): number {
  const { baselines, classes, classOf, floor } = array;
  const lost = baselines.reduce((sum, { k, l, weight }, place) => {
    const within = Math.max(LEAST_COHERENCE, drift.coherence(place, scatter));
    const [a, b] = [k, l].map((each) => Math.min(1, pow(within, floor - classes[classOf[each]].share)));
    return sum + weight * ((a * a + b * b) / 2 - a * b * drift.coherence(place, stale));
  }, 0);
  return 1 - (1 - floor) * Math.max(0, lost);
}

/**
 * The dominant eigenvector of a sample covariance with one signal, of array SNR Q, has
 *
 *   cos² = (1 − γ/Q²) / (1 + γ/Q)      γ = (N − 1)/K
 */
export const eigenModel: ModelOf<'eigen'> = (_, array) => ({
  at(timing) {
    const gamma = (array.antennas - 1) / usefulSamples(timing, array);
    const [stale, scatter] = [staleness(timing), scatterInWindow(timing)];
    return (drift) => {
      const snr = array.snr * (drift?.ratio(scatter) ?? 1);
      const aligned = (1 - (gamma * (1 - 1 / timing.window)) / snr ** 2) / (1 + gamma / snr);
      return { ratio: ratioOf(array, aligned, drift ? eigenFreshness(array, drift, stale, scatter) : 1) };
    };
  },
});

/** Beyond this variance within a window, in rad², the common phase often cancels the correlation altogether. */
const FADING_RAD2 = 0.5;

/** A ramp of variance c leaves sinc √3c of the correlation, whose logarithm has a squared slope of c (1 + ⅖ c + …). */
const SINC_STEEPENING = 2 / 5;

/** The square of a standard normal value, as a quadrature out to this many standard deviations. */
const NORMAL_REACH = 4.5;
const NORMAL_SQUARES = (() => {
  const nodes = gaussRule(8).map(({ node, weight }) => {
    const square = ((NORMAL_REACH * (1 + node)) / 2) ** 2;
    return { square, weight: weight * exp(-square / 2) };
  });
  const total = nodes.reduce((sum, { weight }) => sum + weight, 0);
  return nodes.map(({ square, weight }) => ({ square, weight: weight / total }));
})();

/** A χ² value over its mean, as three points: its cube root is nearly normal (Wilson and Hilferty). */
function chiSquarePoints(freedom: number): { factor: number; weight: number }[] {
  const variance = 2 / (9 * freedom);
  return [-1, 0, 1].map((side) => ({
    factor: pow(Math.max(0, 1 - variance + side * Math.sqrt(3 * variance)), 3),
    weight: side === 0 ? 2 / 3 : 1 / 6,
  }));
}

/**
 * 1/Λ, where Λ is the noise power plus the loading, in units of the noise. Few samples act as more loading:
 * Λ = 1 + κ, with κ = loading + γ κ/(1 + κ).
 */
function inverseLoad(loading: number, gamma: number): number {
  const half = (loading + gamma - 1) / 2;
  return 1 / (1 + half + Math.sqrt(half * half + loading));
}

/**
 * Weights fitted to a known reference by least squares. The matched combiner is SMI with endless loading, u = 0.
 * With u = 1/Λ and an array SNR Q, the power of the weights off the signal, over that along it, has two parts:
 *
 *   noise:       γ/(1 − γu² (3 − 2 · unevenness)) · (1 + Qu² + c Qu (Qu + 2 − u)) / (Q m²)
 *   cancelling:  Σ_i c_i b_i (1 + Qu)² / (1 + Qu b_i)²
 *
 * Within a window the phase common to all antennas has the variance c, which the reference does not follow, and
 * leaves the share m² of the correlation. SMI then spends the antennas' differences in phase on cancelling it:
 * c_i and b_i are the common and the differential variance that have the window's i-th shape.
 */
function trainedModel(array: ArraySummary, loading: number): LossModel {
  const { antennas, floor, snr } = array;
  const spreads = chiSquarePoints(Math.max(1, 1 / floor - 1));
  return {
    at(timing) {
      const gamma = (antennas - 1) / usefulSamples(timing, array);
      const isSingular = loading === 0 && (gamma >= 1 || effectiveSamples(timing) < antennas);
      if (isSingular) return () => ({ ratio: 1 / antennas, doubt: 'few-samples' });
      const u = loading === Infinity ? 0 : inverseLoad(loading, gamma);
      const contrast = snr * u;
      const crowding = gamma * u * u * (3 - 2 * unevenness(timing));
      const noiseOdds = (common: number) =>
        (gamma / (1 - crowding) / snr) * (1 + contrast * (u - expm1(-common) * (contrast + 2 - u)));
      const [stale, scatter, shapes] = [staleness(timing), scatterInWindow(timing), shapesInWindow(timing)];
      return (drift) => {
        const common = drift?.variance('common', scatter) ?? 0;
        const fresh = drift?.ratio(stale) ?? 1;
        if (!drift || common === 0) return { ratio: ratioOf(array, 1 / (1 + noiseOdds(0)), fresh) };
        const commons = shapes.map((shape) => drift.variance('common', shape));
        const differentials = shapes.map((shape) => drift.variance('differential', shape));
        const rest = Math.max(
          0,
          commons.reduce((left, part) => left - part, common),
        );
        const focus = drift.ratio(scatter);
        // The ramp holds most of the common phase, and varies too much between windows for its mean to serve.
        let aligned = 0;
        for (const { square, weight } of NORMAL_SQUARES) {
          const correlation = focus * exp(commons[0] * (1 - square) - common);
          const steepening = exp(SINC_STEEPENING * commons[0] * square);
          for (const spread of spreads) {
            let [left, cancelling] = [rest, 0];
            for (let i = 0; i < shapes.length; i++) {
              const [c, b] = [commons[i] * (i === 0 ? square : 1), differentials[i] * spread.factor];
              left += c / (1 + contrast * b);
              cancelling += (i === 0 ? steepening : 1) * c * b * ((1 + contrast) / (1 + contrast * b)) ** 2;
            }
            aligned += (weight * spread.weight) / (1 + noiseOdds(left) / correlation + cancelling);
          }
        }
        let doubt: DeclineCode | undefined;
        if (common > FADING_RAD2) doubt = 'fading';
        else if (contrast * differentials[shapes.length - 1] > 1) doubt = 'self-cancelling';
        return { ratio: ratioOf(array, aligned, fresh), doubt };
      };
    },
  };
}

export const matchedModel: ModelOf<'matched'> = (_, array) => trainedModel(array, Infinity);
export const smiModel: ModelOf<'smi'> = ({ loading }, array) => trainedModel(array, loading);
