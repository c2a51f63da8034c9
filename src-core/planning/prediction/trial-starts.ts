// A small array that overshoots can start near a state in which its weights sum to zero, and each turns half a
// circle at every update. Three antennas stay there, and four leave slowly. No linear theory tells how often.
import { EigenvalueDecomposition, Matrix } from 'ml-matrix';
import { withWorkspace } from '../../kernels/workspace.ts';
import { range } from '../../numerics/grids.ts';
import { atan2, cos, sin } from '../../numerics/math.ts';
import { RandomStream } from '../../numerics/random.ts';
import type { ArraySummary } from './array-summary.ts';

/** One start in this many that stays wrong costs about 0.004 dB. */
const STARTS = 1024;
/** A start that has not settled after this many updates counts as locked wrongly. */
export const TRIAL_UPDATES = 100;
/** Only the largest antennas take part. */
const MOST_ANTENNAS = 8;
/** Within this share of the power the loop is linear, and a start is followed no further. */
const CAPTURED = 0.02;

/** Rows that turn white noise into the phases of some antennas against the first of them. */
function colouring({ statistics }: ArraySummary, members: number[]): number[][] {
  const structure = (k: number, l: number) => (k === l ? 0 : statistics.structure(k, l));
  const [first] = members;
  const covariance = members.map((k) =>
    members.map((l) => (structure(k, first) + structure(l, first) - structure(k, l)) / 2),
  );
  const { realEigenvalues, eigenvectorMatrix } = new EigenvalueDecomposition(new Matrix(covariance), {
    assumeSymmetric: true,
  });
  return eigenvectorMatrix
    .to2DArray()
    .map((row) => row.map((value, column) => value * Math.sqrt(Math.max(0, realEigenvalues[column]))));
}

/** One update of SUMPLE without noise, on the weights' phase errors. Gives the share of the power lost before it. */
function update(errors: number[], shares: number[], gain: number): number {
  const [cosines, sines] = [errors.map((error) => cos(error)), errors.map((error) => sin(error))];
  const re = shares.reduce((sum, share, k) => sum + share * cosines[k], 0);
  const im = shares.reduce((sum, share, k) => sum + share * sines[k], 0);
  shares.forEach((share, k) => {
    errors[k] += gain * atan2(im * cosines[k] - re * sines[k], re * cosines[k] + im * sines[k] - share);
  });
  return 1 - re * re - im * im;
}

/** The mean share of the power lost to starts that are not yet captured, after 0, 1, 2, … updates. */
export function strayLosses(array: ArraySummary, gain: number): number[] {
  const shareOf = (k: number) => array.classes[array.classOf[k]].share;
  const members = range(array.antennas)
    .sort((k, l) => shareOf(l) - shareOf(k))
    .slice(0, MOST_ANTENNAS);
  const total = members.reduce((sum, k) => sum + shareOf(k), 0);
  const shares = members.map((k) => shareOf(k) / total);
  const rows = colouring(array, members);
  const losses = range(TRIAL_UPDATES + 1).map(() => 0);
  withWorkspace((workspace) => {
    const random = new RandomStream(workspace, 0, 'probe');
    for (let start = 0; start < STARTS; start++) {
      const white = members.map(() => random.normal());
      const errors = rows.map((row) => row.reduce((sum, value, k) => sum + value * white[k], 0));
      for (let done = 0; done <= TRIAL_UPDATES; done++) {
        const lost = update(errors, shares, gain);
        if (lost < CAPTURED) break;
        losses[done] += lost / STARTS;
      }
    }
  });
  return losses;
}
