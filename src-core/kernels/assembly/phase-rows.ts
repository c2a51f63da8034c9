// Steps in time for rows of phases: copying, autoregression, rotating waves and interpolation.
import { fma, swap } from './simd';

export function copyRows(out: usize, from: usize, rows: i32, count: usize, spacing: usize): void {
  const paired: usize = 8 * (count & ~1);
  for (; rows > 0; rows--, out += 8 * count, from += 8 * spacing) {
    let at: usize = 0;
    for (; at + 64 <= paired; at += 64) {
      v128.store(out + at, v128.load(from + at));
      v128.store(out + at, v128.load(from + at, 16), 16);
      v128.store(out + at, v128.load(from + at, 32), 32);
      v128.store(out + at, v128.load(from + at, 48), 48);
    }
    for (; at < paired; at += 16) v128.store(out + at, v128.load(from + at));
    if (count & 1) store<f64>(out + paired, load<f64>(from + paired));
  }
}

/** Adds the noise and the pull toward zero to what the earlier increments predict. @inline */
function finishStep(
  out: usize,
  previous: usize,
  increment: usize,
  deviation: v128,
  pull: v128,
  predicted: v128,
): void {
  const value = v128.load(previous);
  const change = fma(deviation, v128.load(increment), fma(pull, value, predicted));
  v128.store(increment, change);
  v128.store(out, f64x2.add(value, change));
}

/** One step of eight pairs of processes, or of nine. `step` is the length of a row in bytes. @inline */
function stepGroup(
  out: usize,
  previous: usize,
  increment: usize,
  step: usize,
  predictor: usize,
  last: usize,
  hasNinth: bool,
): void {
  let s0 = f64x2.splat(0),
    s1 = s0,
    s2 = s0,
    s3 = s0,
    s4 = s0,
    s5 = s0,
    s6 = s0,
    s7 = s0,
    s8 = s0;
  for (let tap = predictor + 16, past = increment - step; tap <= last; tap += 8, past -= step) {
    const weight = v128.load64_splat(tap);
    s0 = fma(weight, v128.load(past), s0);
    s1 = fma(weight, v128.load(past, 16), s1);
    s2 = fma(weight, v128.load(past, 32), s2);
    s3 = fma(weight, v128.load(past, 48), s3);
    s4 = fma(weight, v128.load(past, 64), s4);
    s5 = fma(weight, v128.load(past, 80), s5);
    s6 = fma(weight, v128.load(past, 96), s6);
    s7 = fma(weight, v128.load(past, 112), s7);
    if (hasNinth) s8 = fma(weight, v128.load(past, 128), s8);
  }
  const deviation = v128.load64_splat(predictor);
  const pull = v128.load64_splat(predictor + 8);
  finishStep(out, previous, increment, deviation, pull, s0);
  finishStep(out + 16, previous + 16, increment + 16, deviation, pull, s1);
  finishStep(out + 32, previous + 32, increment + 32, deviation, pull, s2);
  finishStep(out + 48, previous + 48, increment + 48, deviation, pull, s3);
  finishStep(out + 64, previous + 64, increment + 64, deviation, pull, s4);
  finishStep(out + 80, previous + 80, increment + 80, deviation, pull, s5);
  finishStep(out + 96, previous + 96, increment + 96, deviation, pull, s6);
  finishStep(out + 112, previous + 112, increment + 112, deviation, pull, s7);
  if (hasNinth) finishStep(out + 128, previous + 128, increment + 128, deviation, pull, s8);
}

export function autoregress(
  out: usize,
  previous: usize,
  increment: usize,
  width: usize,
  predictor: usize,
  order: usize,
): void {
  const step: usize = 8 * width;
  const last = predictor + 8 * order;
  let at: usize = 0;
  // A pair on its own takes as long as eight, since each term waits for the last. So groups of nine take up the odd ones.
  for (; (step - at) % 128 !== 0 && at + 144 <= step; at += 144) {
    stepGroup(out + at, previous + at, increment + at, step, predictor, last, true);
  }
  for (; at + 128 <= step; at += 128) {
    stepGroup(out + at, previous + at, increment + at, step, predictor, last, false);
  }
  for (; at < step; at += 16) {
    let sum = f64x2.splat(0);
    for (let tap = predictor + 16, past = increment + at - step; tap <= last; tap += 8, past -= step) {
      sum = fma(v128.load64_splat(tap), v128.load(past), sum);
    }
    finishStep(
      out + at,
      previous + at,
      increment + at,
      v128.load64_splat(predictor),
      v128.load64_splat(predictor + 8),
      sum,
    );
  }
}

const FULL_TURN = memory.data<f64>([2 * Math.PI]);

export function waveAngles(out: usize, along: usize, across: usize, count: usize, x: f64, y: f64): void {
  const xs = f64x2.splat(x);
  const ys = f64x2.splat(y);
  for (let at: usize = 0; at < 8 * count; at += 16) {
    const turns = fma(v128.load(along + at), xs, f64x2.mul(v128.load(across + at), ys));
    v128.store(out + at, f64x2.mul(f64x2.sub(turns, f64x2.nearest(turns)), v128.load64_splat(FULL_TURN)));
  }
}

export function rotateWaves(out: usize, rows: usize, present: usize, rotation: usize, count: usize): void {
  const step: usize = 16 * count;
  for (let at: usize = 0; at < step; at += 16) {
    const sine = load<f64>(rotation + at, 8);
    const cosines = v128.load64_splat(rotation + at);
    const sines = f64x2.replace_lane(f64x2.splat(sine), 0, -sine);
    let value = v128.load(present + at);
    for (let to = out + at, end = out + rows * step; to < end; to += step) {
      v128.store(to, value);
      value = fma(swap(value), sines, f64x2.mul(value, cosines));
    }
    v128.store(present + at, value);
  }
}

/** Lagrange's weights on eight rows for the positions 3¼, 3½ and 3¾. */
const WEIGHTS = memory.data(8 * 24, 16);
for (let entry = 0; entry < 24; entry++) {
  const position = 3.25 + 0.25 * <f64>(entry >> 3);
  let weight: f64 = 1;
  for (let other = 0; other < 8; other++) {
    if (other !== entry % 8) weight *= (position - <f64>other) / <f64>((entry % 8) - other);
  }
  store<f64>(WEIGHTS + 8 * entry, weight);
}

/** Row 3, the base, plus the weighted differences from it: so a constant comes through exactly. @inline */
function blend(
  weights: usize,
  d0: v128,
  d1: v128,
  d2: v128,
  base: v128,
  d4: v128,
  d5: v128,
  d6: v128,
  d7: v128,
): v128 {
  let sum = f64x2.mul(v128.load64_splat(weights), d0);
  sum = fma(v128.load64_splat(weights, 8), d1, sum);
  sum = fma(v128.load64_splat(weights, 16), d2, sum);
  sum = fma(v128.load64_splat(weights, 32), d4, sum);
  sum = fma(v128.load64_splat(weights, 40), d5, sum);
  sum = fma(v128.load64_splat(weights, 48), d6, sum);
  return f64x2.add(fma(v128.load64_splat(weights, 56), d7, sum), base);
}

export function upsampleRows(out: usize, from: usize, intervals: i32, width: usize): void {
  const step: usize = 8 * width;
  for (; intervals > 0; intervals--, out += 3 * step) {
    for (const end = from + step; from < end; from += 16, out += 16) {
      const base = v128.load(from + 3 * step);
      const d0 = f64x2.sub(v128.load(from), base);
      const d1 = f64x2.sub(v128.load(from + step), base);
      const d2 = f64x2.sub(v128.load(from + 2 * step), base);
      const d4 = f64x2.sub(v128.load(from + 4 * step), base);
      const d5 = f64x2.sub(v128.load(from + 5 * step), base);
      const d6 = f64x2.sub(v128.load(from + 6 * step), base);
      const d7 = f64x2.sub(v128.load(from + 7 * step), base);
      v128.store(out, base);
      v128.store(out + step, blend(WEIGHTS, d0, d1, d2, base, d4, d5, d6, d7));
      v128.store(out + 2 * step, blend(WEIGHTS + 64, d0, d1, d2, base, d4, d5, d6, d7));
      v128.store(out + 3 * step, blend(WEIGHTS + 128, d0, d1, d2, base, d4, d5, d6, d7));
    }
  }
}
