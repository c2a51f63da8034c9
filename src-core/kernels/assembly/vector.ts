// Complex vectors. The plain versions in ../plain/algebra.ts give each kernel's equation.
import { conjugate, firsts, fma, seconds, swap, timesJ, total } from './simd';

/** a†b, from the lane by lane sums Σ a ∘ b and Σ a ∘ swap(b). @inline */
export function productFrom(direct: v128, crossed: v128): v128 {
  return f64x2.add(firsts(direct, crossed), conjugate(seconds(direct, crossed)));
}

/** a†b. @inline */
export function innerProduct(a: usize, b: usize, count: i32): v128 {
  let direct0 = f64x2.splat(0);
  let direct1 = direct0;
  let crossed0 = direct0;
  let crossed1 = direct0;
  for (; count >= 2; count -= 2, a += 32, b += 32) {
    const a0 = v128.load(a);
    const b0 = v128.load(b);
    direct0 = fma(a0, b0, direct0);
    crossed0 = fma(a0, swap(b0), crossed0);
    const a1 = v128.load(a, 16);
    const b1 = v128.load(b, 16);
    direct1 = fma(a1, b1, direct1);
    crossed1 = fma(a1, swap(b1), crossed1);
  }
  if (count) {
    direct0 = fma(v128.load(a), v128.load(b), direct0);
    crossed0 = fma(v128.load(a), swap(v128.load(b)), crossed0);
  }
  return productFrom(f64x2.add(direct0, direct1), f64x2.add(crossed0, crossed1));
}

export function dot(out: usize, a: usize, b: usize, count: i32): void {
  v128.store(out, innerProduct(a, b, count));
}

export function energy(a: usize, count: i32): f64 {
  let even = f64x2.splat(0);
  let odd = even;
  for (; count >= 2; count -= 2, a += 32) {
    even = fma(v128.load(a), v128.load(a), even);
    odd = fma(v128.load(a, 16), v128.load(a, 16), odd);
  }
  if (count) even = fma(v128.load(a), v128.load(a), even);
  return total(f64x2.add(even, odd));
}

/** `dot` and `energy` in one pass, which takes little longer than either. Each sums in its usual order. */
export function dotAndEnergy(out: usize, a: usize, b: usize, count: i32): f64 {
  let direct0 = f64x2.splat(0);
  let direct1 = direct0;
  let crossed0 = direct0;
  let crossed1 = direct0;
  let even = direct0;
  let odd = direct0;
  for (; count >= 2; count -= 2, a += 32, b += 32) {
    const a0 = v128.load(a);
    const b0 = v128.load(b);
    direct0 = fma(a0, b0, direct0);
    crossed0 = fma(a0, swap(b0), crossed0);
    even = fma(a0, a0, even);
    const a1 = v128.load(a, 16);
    const b1 = v128.load(b, 16);
    direct1 = fma(a1, b1, direct1);
    crossed1 = fma(a1, swap(b1), crossed1);
    odd = fma(a1, a1, odd);
  }
  if (count) {
    const last = v128.load(a);
    direct0 = fma(last, v128.load(b), direct0);
    crossed0 = fma(last, swap(v128.load(b)), crossed0);
    even = fma(last, last, even);
  }
  v128.store(out, productFrom(f64x2.add(direct0, direct1), f64x2.add(crossed0, crossed1)));
  return total(f64x2.add(even, odd));
}

/** sum + factor·element, where `direct` is (re, re) of the factor and `crossed` is (−im, im). @inline */
function plusProduct(sum: v128, direct: v128, crossed: v128, element: v128): v128 {
  return fma(swap(element), crossed, fma(element, direct, sum));
}

/** y += factor·x. @inline */
export function accumulate(y: usize, factor: v128, x: usize, count: i32): void {
  const direct = firsts(factor, factor);
  const crossed = timesJ(seconds(factor, factor));
  for (; count >= 4; count -= 4, x += 64, y += 64) {
    v128.store(y, plusProduct(v128.load(y), direct, crossed, v128.load(x)));
    v128.store(y, plusProduct(v128.load(y, 16), direct, crossed, v128.load(x, 16)), 16);
    v128.store(y, plusProduct(v128.load(y, 32), direct, crossed, v128.load(x, 32)), 32);
    v128.store(y, plusProduct(v128.load(y, 48), direct, crossed, v128.load(x, 48)), 48);
  }
  for (; count > 0; count--, x += 16, y += 16) {
    v128.store(y, plusProduct(v128.load(y), direct, crossed, v128.load(x)));
  }
}

export function addScaled(y: usize, re: f64, im: f64, x: usize, count: i32): void {
  accumulate(y, f64x2(re, im), x, count);
}

export function scale(out: usize, factor: f64, x: usize, count: i32): void {
  const factors = f64x2.splat(factor);
  for (const end = x + <usize>count * 16; x < end; x += 16, out += 16) {
    v128.store(out, f64x2.mul(factors, v128.load(x)));
  }
}

export function multiply(out: usize, a: usize, b: usize, count: i32): void {
  const signs = conjugate(f64x2.splat(-1));
  for (const end = a + <usize>count * 16; a < end; a += 16, b += 16, out += 16) {
    const right = v128.load(b);
    const crossed = f64x2.mul(v128.load64_splat(a, 8), f64x2.mul(swap(right), signs));
    v128.store(out, fma(v128.load64_splat(a), right, crossed));
  }
}

export function addPowers(sums: usize, weight: f64, x: usize, count: i32): void {
  const weights = f64x2.splat(weight);
  for (const end = x + <usize>count * 16; x < end; x += 16, sums += 8) {
    const squares = f64x2.mul(v128.load(x), v128.load(x));
    const power = f64x2.add(firsts(squares, squares), swap(squares));
    v128.store64_lane(sums, fma(power, weights, v128.load64_splat(sums)), 0);
  }
}
