import { EigenvalueDecomposition, Matrix } from 'ml-matrix';
import type { GainClass } from './array-summary.ts';

/** A pattern of phase errors that keeps its shape in a loop. Its shares of anything sum to 1 over the modes. */
export interface LoopMode {
  /** The share of the error that an update of gain 1 corrects. Above 1 it overshoots. */
  pull: number;
  /** Its share of the drift on a baseline between antennas of two classes. */
  ofBaseline(first: number, second: number): number;
  /** Its share of the noise at an antenna of one class. */
  ofAntenna(place: number): number;
}

/** Keeps the sum of the others above zero where one dish has all the signal, to rounding. */
export const LEAST_REST = 1e-12;

/**
 * SUMPLE turns antenna k toward the others, so for small errors e an update of gain g gives
 *
 *   e ← e − g (I − P) e      P_kl = π_l / (1 − π_k) for l ≠ k,  π the antennas' shares of the signal
 *
 * The loss is eᵀ M (I − P) e with M = diag(π (1 − π)), so the eigenvectors of P add their losses with no cross
 * terms. P is similar to z zᵀ − diag(z²), with z² = π/(1 − π). Equal dishes have one pull, N/(N − 1).
 */
export function sumpleModes(classes: GainClass[]): LoopMode[] {
  const z = classes.map(({ share }) => Math.sqrt(share / Math.max(LEAST_REST, 1 - share)));
  /** `projector` gives the element for two different antennas, or else for one with itself. */
  const modeOf = (pull: number, projector: (g: number, h: number, isOne: boolean) => number): LoopMode => ({
    pull,
    ofBaseline: (g, h) => (-pull * projector(g, h, false)) / (z[g] * z[h]),
    ofAntenna: (g) => pull * projector(g, g, true),
  });

  const within = classes.flatMap(({ count }, place) =>
    count > 1
      ? modeOf(1 + z[place] ** 2, (g, h, isOne) => (g === place && h === place ? +isOne - 1 / count : 0))
      : [],
  );
  const roots = classes.map(({ count }) => Math.sqrt(count));
  const reduced = z.map((one, g) =>
    z.map((other, h) => (g === h ? classes[g].count - 1 : roots[g] * roots[h]) * one * other),
  );
  const { realEigenvalues, eigenvectorMatrix } = new EigenvalueDecomposition(new Matrix(reduced), {
    assumeSymmetric: true,
  });
  // They come in ascending order. The last, which is 1, turns all antennas together and costs nothing.
  const between = realEigenvalues.slice(0, -1).map((value, column) => {
    const vector = roots.map((root, g) => eigenvectorMatrix.get(g, column) / root);
    return modeOf(1 - value, (g, h) => vector[g] * vector[h]);
  });
  return [...within, ...between];
}
