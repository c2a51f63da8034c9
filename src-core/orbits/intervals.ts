import type { Interval } from './ephemeris/ephemeris.ts';

/** By default times are found to this, in which a low satellite overhead moves 0.001°. */
const RESOLUTION_S = 0.001;
const GOLDEN = (Math.sqrt(5) - 1) / 2;

type Curve = (timeS: number) => number;
type Sample = { timeS: number; value: number };

/** An interval in which a curve is at or above a level, with its highest point there. */
export interface Excursion extends Interval {
  peak: Sample;
}

/** The highest point of a curve that has one hump between two times, by golden section. It may be a cusp. */
function summit(curve: Curve, fromS: number, toS: number, resolutionS: number): number {
  let [low, high] = [fromS, toS];
  let [left, right] = [high - GOLDEN * (high - low), low + GOLDEN * (high - low)];
  let [atLeft, atRight] = [curve(left), curve(right)];
  while (high - low > resolutionS) {
    if (atLeft > atRight) {
      [high, right, atRight] = [right, left, atLeft];
      atLeft = curve((left = high - GOLDEN * (high - low)));
    } else {
      [low, left, atLeft] = [left, right, atRight];
      atRight = curve((right = low + GOLDEN * (high - low)));
    }
  }
  return (low + high) / 2;
}

/** The last time at which the curve is still at or above the level, going from `insideS` toward `outsideS`. */
function edge(curve: Curve, level: number, insideS: number, outsideS: number, resolutionS: number): number {
  let [inside, outside] = [insideS, outsideS];
  while (Math.abs(inside - outside) > resolutionS) {
    const middle = (inside + outside) / 2;
    if (curve(middle) >= level) inside = middle;
    else outside = middle;
  }
  return inside;
}

/** Even samples, and every hump's top and every dip's bottom among them, so that the curve is monotonic between. */
function withTurns(
  curve: Curve,
  { fromS, toS }: Interval,
  stepS: number,
  level: number,
  resolutionS: number,
): Sample[] {
  const sample = (timeS: number) => ({ timeS, value: curve(timeS) });
  const steps = Math.max(2, Math.ceil((toS - fromS) / stepS));
  const even = Array.from({ length: steps + 1 }, (_, k) =>
    sample(k < steps ? fromS + (k * (toS - fromS)) / steps : toS),
  );
  const turns = even.flatMap(({ value }, k) => {
    const [before, after] = [even[Math.max(0, k - 1)], even[Math.min(steps, k + 1)]];
    // A curve that stands still has no turn; a dip that is below the level already hides nothing.
    const isHump =
      value >= Math.max(before.value, after.value) && value > Math.min(before.value, after.value);
    const isDip =
      value >= level &&
      value <= Math.min(before.value, after.value) &&
      value < Math.max(before.value, after.value);
    if (!isHump && !isDip) return [];
    return sample(summit(isHump ? curve : (timeS) => -curve(timeS), before.timeS, after.timeS, resolutionS));
  });
  return [...even, ...turns].sort((a, b) => a.timeS - b.timeS);
}

/**
 * When a smooth curve is at or above a level. It must turn at most once in `stepS`, but an excursion may be far
 * shorter than that, and need not hold a turn. One that the interval cuts begins or ends with it.
 */
export function excursions(
  curve: Curve,
  level: number,
  interval: Interval,
  stepS: number,
  resolutionS = RESOLUTION_S,
): Excursion[] {
  const found: Excursion[] = [];
  let open: Excursion | undefined;
  withTurns(curve, interval, stepS, level, resolutionS).forEach((sample, k, samples) => {
    const { timeS, value } = sample;
    if (value < level) {
      if (open) open.toS = edge(curve, level, samples[k - 1].timeS, timeS, resolutionS);
      open = undefined;
    } else if (!open) {
      const fromS = k === 0 ? timeS : edge(curve, level, timeS, samples[k - 1].timeS, resolutionS);
      found.push((open = { fromS, toS: interval.toS, peak: sample }));
    } else if (value > open.peak.value) open.peak = sample;
  });
  return found;
}
