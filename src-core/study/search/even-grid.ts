import { STEADY_FROM } from '../../metrics/columns.ts';
import type { Scenario } from '../../scenario/schema.ts';
import { meanOf } from '../../numerics/sums.ts';

/**
 * Loss grows with the age of the weights, about as its first or second power. So the mean and the mean square
 * of the ages reported, as shares of the update interval, must be this near those of all ages.
 */
const AGE_TOLERANCE = { mean: 0.003, meanSquare: 0.008 };
/** The counts of report points to try. The fewest puts 16 in the steady state. */
const REPORT_POINTS = { fewest: 60, choices: 200 };
/** If no count will do, the steady state is lengthened by one update interval, up to this many times. */
const MOST_EXTRA_INTERVALS = 3;

/** How far some ages, in samples, are from covering an update interval evenly. Up to 1 is within tolerance. */
function unevenness(ages: number[], interval: number): number {
  const shares = ages.map((age) => (age + 0.5) / interval).sort((a, b) => a - b);
  // Over every whole age, the mean is 1/2 and the mean square 1/3 − 1/(12 interval²).
  const meanError = meanOf(shares) - 1 / 2;
  const squareError = meanOf(shares.map((share) => share * share)) - 1 / 3 + 1 / (12 * interval ** 2);
  // For the percentile, each of M ages must lie in its own M-th of the interval, give or take half a sample.
  const offCentre = Math.max(...shares.map((share, k) => Math.abs(share - (k + 0.5) / shares.length)));
  return Math.max(
    Math.abs(meanError) / AGE_TOLERANCE.mean,
    Math.abs(squareError) / AGE_TOLERANCE.meanSquare,
    offCentre / (0.5 / shares.length + 0.5 / interval),
  );
}

/**
 * The length, at least `least` samples, and the report spacing of a run whose steady state is a fair average.
 *
 * Loss is least just after an update and worst just before the next, so reports in step with the updates would
 * bias it. Cut the update interval into M equal slices, for the M reports of the steady state: each report should
 * fall in the middle of a different slice. A spacing of (whole intervals)/M puts them on the slices' edges. It is
 * stretched just enough that, summed from the start of the run, the stretch comes to half a slice, plus the part of
 * a slice by which a latency moves the edges.
 */
export function evenGrid(
  least: number,
  interval: number,
  latency: number,
): Pick<Scenario, 'samples' | 'reportEvery'> {
  const { fewest, choices } = REPORT_POINTS;
  const delay = latency % interval;
  let best = { samples: least, reportEvery: 1, unevenness: Infinity };
  // The spacing is rounded to whole samples, which can spoil it for a short interval; hence the search.
  for (let extra = 0; extra <= MOST_EXTRA_INTERVALS; extra++) {
    for (let reports = fewest; reports < fewest + choices && best.unevenness > 1; reports++) {
      const first = Math.ceil(STEADY_FROM * reports);
      const steady = reports - first + 1;
      const intervals = Math.ceil((least * steady) / (reports * interval)) + extra;
      const slices = (0.5 + (delay * steady) / interval) % 1;
      const ideal = (interval * (intervals + (2 * slices) / (first + reports))) / steady;
      for (const reportEvery of [Math.floor(ideal), Math.ceil(ideal)]) {
        const ages = Array.from(
          { length: steady },
          (_, k) => ((first + k) * reportEvery + interval - delay) % interval,
        );
        const trial = { samples: reports * reportEvery, reportEvery, unevenness: unevenness(ages, interval) };
        if (trial.samples >= least && trial.unevenness < best.unevenness) best = trial;
      }
    }
  }
  return { samples: best.samples, reportEvery: best.reportEvery };
}
