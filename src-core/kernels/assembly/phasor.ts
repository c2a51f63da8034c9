// exp(jθ) as a tabulated point of the circle, turned through a small remainder by Taylor's series.
import { firsts, fma, fms, seconds } from './simd';

const POINTS = 256;
/** 2π / POINTS, and what rounding drops from it. */
const STEP = 6.283185307179586 / POINTS;
const STEP_ERROR = 2.4492935982947064e-16 / POINTS;

const CIRCLE = memory.data(16 * POINTS, 64);

function tabulateCircle(): void {
  for (let k = 0; k < POINTS / 4; k++) {
    let re = Math.cos(STEP * k);
    let im = Math.sin(STEP * k);
    for (let point = k; point < POINTS; point += POINTS / 4) {
      v128.store(CIRCLE + 16 * point, f64x2(re, im));
      const turned = -im;
      im = re;
      re = turned;
    }
  }
}
tabulateCircle();

// The reduction's four constants, then the coefficients of the sine and of the cosine.
// Read from memory, because the JavaScript engine rebuilds a literal vector at every use.
const CONSTANTS = memory.data<f64>(
  [1 / STEP, 6755399441055744.0, STEP, STEP_ERROR, 1 / 120.0, -1 / 6.0, -1 / 720.0, 1 / 24.0, -0.5],
  16,
);

/**
 * Splits each pair of angles into remainders, in the first half of its place in `out`, and counts of steps, in the
 * second. With `shaped`, each angle first gets its offset. @inline
 */
function reducePairs(out: usize, angles: usize, pairs: i32, shaped: bool, shape: usize): void {
  const perStep = v128.load64_splat(CONSTANTS);
  const rounder = v128.load64_splat(CONSTANTS + 8);
  const step = v128.load64_splat(CONSTANTS + 16);
  const stepError = v128.load64_splat(CONSTANTS + 24);
  for (; pairs > 0; pairs--, out += 32, angles += 16, shape += 32) {
    let angle = v128.load(angles);
    if (shaped) angle = f64x2.add(angle, v128.load(shape));
    // Adding 1.5·2⁵² rounds to a whole number of steps, and leaves that number in the low bits.
    const shifted = fma(angle, perStep, rounder);
    const steps = f64x2.sub(shifted, rounder);
    v128.store(out, fms(steps, stepError, fms(steps, step, angle)));
    v128.store(out, shifted, 16);
  }
}

/** Replaces what `reducePairs` left with the phasors. With `shaped`, each gets its length. @inline */
function turnPairs(out: usize, pairs: i32, shaped: bool, shape: usize): void {
  const fifth = v128.load64_splat(CONSTANTS + 32);
  const third = v128.load64_splat(CONSTANTS + 40);
  const sixth = v128.load64_splat(CONSTANTS + 48);
  const fourth = v128.load64_splat(CONSTANTS + 56);
  const second = v128.load64_splat(CONSTANTS + 64);
  for (; pairs > 0; pairs--, out += 32, shape += 32) {
    const rest = v128.load(out);
    const square = f64x2.mul(rest, rest);
    const sine = fma(f64x2.mul(fma(fifth, square, third), square), rest, rest);
    const cosineLess1 = f64x2.mul(fma(fma(sixth, square, fourth), square, second), square);
    const near0 = v128.load((load<i32>(out, 16) & (POINTS - 1)) << 4, CIRCLE);
    const near1 = v128.load((load<i32>(out, 24) & (POINTS - 1)) << 4, CIRCLE);
    const nearRe = firsts(near0, near1);
    const nearIm = seconds(near0, near1);
    let re = fms(nearIm, sine, fma(nearRe, cosineLess1, nearRe));
    let im = fma(nearRe, sine, fma(nearIm, cosineLess1, nearIm));
    if (shaped) {
      const lengths = v128.load(shape, 16);
      re = f64x2.mul(re, lengths);
      im = f64x2.mul(im, lengths);
    }
    v128.store(out, firsts(re, im));
    v128.store(out, seconds(re, im), 16);
  }
}

/** Two short loops are faster than one long one: the processor overlaps more of their turns. @inline */
function storePairs(out: usize, angles: usize, pairs: i32, shaped: bool, shape: usize): void {
  reducePairs(out, angles, pairs, shaped, shape);
  turnPairs(out, pairs, shaped, shape);
}

const LAST_PAIR = memory.data(32, 16);

/** Good to two ulps for |θ| up to 1e12. @inline */
function storeAll(out: usize, angles: usize, count: i32, shaped: bool, shape: usize): void {
  storePairs(out, angles, count >> 1, shaped, shape);
  if (count & 1) {
    const last = <usize>count - 1;
    v128.store(LAST_PAIR, v128.load64_splat(angles + last * 8));
    storePairs(LAST_PAIR, LAST_PAIR, 1, shaped, shape + last * 16);
    v128.store(out + last * 16, v128.load(LAST_PAIR));
  }
}

export function phasors(out: usize, angles: usize, count: i32): void {
  storeAll(out, angles, count, false, 0);
}

export function shapedPhasors(out: usize, angles: usize, shape: usize, count: i32): void {
  storeAll(out, angles, count, true, shape);
}
