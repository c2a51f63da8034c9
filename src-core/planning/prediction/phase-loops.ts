// SUMPLE and SIMPLE: loops that set the phases of the weights, and keep their sizes.
import { exp } from '../../numerics/math.ts';
import { loopGainOf } from '../../scenario/combiner-kinds.ts';
import type { ArraySummary } from './array-summary.ts';
import type { DriftTable } from './drift-table.ts';
import { LagWeights, type LagTerms } from './lag-weights.ts';
import { usefulSamples, type ModelOf } from './loss-model.ts';
import { noiseGain, scatterInWindow, staleness } from './memory.ts';
import { detectorSlope, excessNoise } from './phase-detector.ts';
import { simpleSettling, sumpleSettling } from './settling.ts';
import { LEAST_REST, sumpleModes } from './sumple-modes.ts';

/** A loop is taken to keep no more of its error than this in either sense, so that its memory has an end. */
const POLES = { least: -0.96, most: 0.9999 };
const poleOf = (pull: number) => Math.max(POLES.least, Math.min(POLES.most, 1 - pull));

/** The mean slope of the classes' phase detectors, by their shares of the signal. */
function meanSlope({ classes }: ArraySummary, variances: number[]): number {
  return classes.reduce((sum, { count, share }, g) => sum + count * share * detectorSlope(variances[g]), 0);
}

/** The mean cosine that drift leaves on each baseline of the sample. */
function driftCoherences(
  array: ArraySummary,
  drift: DriftTable | undefined,
  terms: (place: number) => LagTerms,
) {
  return array.baselines.map((_, place) => drift?.coherence(place, terms(place)) ?? 1);
}

/**
 * The SNR ratio, from the variance n of the noise in each class's phases and the drift σ² on each baseline:
 *
 *   Σ Σ π_k π_l exp(−(σ²_kl + n_k + n_l)/2)      (the exponential is 1 for k = l)
 */
function ratioOf(array: ArraySummary, noises: number[], coherences: number[]): number {
  const { classes, classOf, baselines, floor } = array;
  const kept = noises.map((noise) => exp(-noise / 2));
  // Noise is summed over all pairs of antennas, and drift over the sample.
  let [noisy, clean] = [0, 0];
  classes.forEach((one, g) =>
    classes.forEach((other, h) => {
      const weight = one.count * (other.count - (g === h ? 1 : 0)) * one.share * other.share;
      noisy += weight * kept[g] * kept[h];
      clean += weight;
    }),
  );
  let [drifting, still] = [0, 0];
  baselines.forEach(({ k, l, weight }, place) => {
    const share = weight * kept[classOf[k]] * kept[classOf[l]];
    drifting += share * coherences[place];
    still += share;
  });
  return floor + (1 - floor) * (noisy / clean) * (still > 0 ? Math.min(1, drifting / still) : 0);
}

/** A phase that moves within the window weakens a correlation. It is taken to leave at least exp(−this). */
const MOST_SCATTER_RAD2 = 20;

function snrLeft(array: ArraySummary, drift: DriftTable | undefined, scatter: LagTerms): number {
  return array.snr * exp(-Math.min(MOST_SCATTER_RAD2, drift?.variance('differential', scatter) ?? 0));
}

/**
 * With K samples and an SNR of q_k at antenna k, the reference adds the noise 1/(2 K q_0) to every other
 * antenna alike, as if it were its own. Each of those has 1/(2 K q_k), times 1 + 1/q_0 for a noisy reference.
 */
export const simpleModel: ModelOf<'simple'> = (spec, array) => {
  const gain = loopGainOf(spec, array.antennas);
  return {
    settlingUpdates: () => simpleSettling(gain),
    at(timing) {
      const samples = usefulSamples(timing, array);
      const readings = (snr: number) => {
        const noisyReference = 1 + (1 - 1 / timing.window) / (snr * array.classes[0].share);
        return array.classes.map(
          ({ share }, g) => (g === 0 ? 1 : noisyReference) / (2 * samples * snr * share),
        );
      };
      const stale = staleness(timing, poleOf(gain * meanSlope(array, readings(array.snr))));
      const [scatter, kept] = [scatterInWindow(timing), noiseGain(timing, 1 - gain)];
      return (drift) => {
        const noises = readings(snrLeft(array, drift, scatter)).map((x) => kept * x * excessNoise(x, gain));
        return {
          ratio: ratioOf(
            array,
            noises,
            driftCoherences(array, drift, () => stale),
          ),
        };
      };
    },
  };
};

/** The reference and the loss depend on each other. From a perfect reference, this many rounds settle both. */
const REFERENCE_ROUNDS = 3;
/** Modes whose poles agree to this many parts share their sums. */
const POLE_PARTS = 1e6;

/**
 * Each mode is a loop of its own. A reading has two noises, for K samples, an array SNR Q, and a share π:
 * 1/(2 K Q π) from the antenna's noise against the signal, which the other antennas follow as they would a true
 * phase; and 1/(2 K Q² π (1 − π) r) from noise against noise, where r is the SNR ratio of the reference.
 */
export const sumpleModel: ModelOf<'sumple'> = (spec, array) => {
  const { classes, classOf, baselines, floor } = array;
  const gain = loopGainOf(spec, array.antennas);
  const modes = sumpleModes(classes);
  const settling = sumpleSettling(array, modes, gain);
  // The reference leaves one antenna out, and a single antenna is always in phase with itself.
  const referenceShare = 1 - 1 / Math.max(1, 1 / floor - 1) ** 2;
  return {
    settlingUpdates: settling.updates,
    at(timing) {
      const samples = usefulSamples(timing, array);
      const readings = (snr: number, reference: number) =>
        classes.map(({ share }) => {
          const own = 1 / (2 * samples * snr * share);
          const rest = snr * Math.max(LEAST_REST, 1 - share) * reference;
          return { own, crossed: (own * (1 - 1 / timing.window)) / rest };
        });
      const totals = readings(array.snr, 1).map(({ own, crossed }) => own + crossed);
      const slope = meanSlope(array, totals);
      const known = new Map<number, LagTerms>();
      const stale = modes.map(({ pull }) => {
        const pole = Math.round(POLE_PARTS * poleOf(gain * slope * pull)) / POLE_PARTS;
        if (!known.has(pole)) known.set(pole, staleness(timing, pole));
        return known.get(pole) ?? [];
      });
      const byClasses: (LagTerms | undefined)[] = [];
      const staleOn = (place: number) => {
        const [g, h] = [classOf[baselines[place].k], classOf[baselines[place].l]];
        return (byClasses[g * classes.length + h] ??= modes
          .reduce((sum, mode, m) => sum.addTerms(stale[m], mode.ofBaseline(g, h)), new LagWeights())
          .terms());
      };
      const gains = modes.map(({ pull }) => noiseGain(timing, poleOf(gain * pull)));
      const kept = classes.map((_, g) => ({
        own: modes.reduce((sum, mode, m) => sum + gains[m] * mode.ofAntenna(g), 0),
        crossed: modes.reduce((sum, mode, m) => sum + (gains[m] * mode.ofAntenna(g)) / mode.pull, 0),
      }));
      const scatter = scatterInWindow(timing);
      return (drift) => {
        const [snr, coherences] = [snrLeft(array, drift, scatter), driftCoherences(array, drift, staleOn)];
        let ratio = 1;
        for (let round = 0; round < REFERENCE_ROUNDS; round++) {
          const noises = readings(snr, 1 - referenceShare * (1 - ratio)).map(
            ({ own, crossed }, g) =>
              (kept[g].own * own + kept[g].crossed * crossed) * excessNoise(own + crossed, gain),
          );
          ratio = ratioOf(array, noises, coherences);
        }
        return { ratio, doubt: settling.fault(ratio) };
      };
    },
  };
};
