// A rank-one update of a Hermitian matrix and its product with a vector, in one pass over the panels that
// hermitian.ts describes. SMI at every sample spends half of its time here.
import { firsts, fma, fms, seconds, swap, total } from './simd';
import { accumulate, productFrom } from './vector';

/** A column's scratch is six vectors: each part of g_j and of x_j in both lanes, then y_j as two lanes to be added. */
const G_RE = 0;
const G_IM = 16;
const X_RE = 32;
const X_IM = 48;
const Y_RE = 64;
const Y_IM = 80;
const COLUMN: usize = 96;

/** @inline */
function spread(column: usize, g: v128, x: v128): void {
  v128.store(column, firsts(g, g), G_RE);
  v128.store(column, seconds(g, g), G_IM);
  v128.store(column, firsts(x, x), X_RE);
  v128.store(column, seconds(x, x), X_IM);
}

/** The real parts of A_ij + g_i conj(g_j), for a panel's two rows i. @inline */
function updatedRe(elements: usize, column: usize, gRe: v128, gIm: v128): v128 {
  return fma(gIm, v128.load(column, G_IM), fma(gRe, v128.load(column, G_RE), v128.load(elements)));
}

/** Their imaginary parts. @inline */
function updatedIm(elements: usize, column: usize, gRe: v128, gIm: v128): v128 {
  return fms(gRe, v128.load(column, G_IM), fma(gIm, v128.load(column, G_RE), v128.load(elements, 16)));
}

/** Stores two rows' elements, and adds conj(A_ij) x_i to y_j: the upper triangle's part of the product. @inline */
function storeColumn(elements: usize, column: usize, re: v128, im: v128, xRe: v128, xIm: v128): void {
  v128.store(elements, re);
  v128.store(elements, im, 16);
  v128.store(column, fma(im, xIm, fma(re, xRe, v128.load(column, Y_RE))), Y_RE);
  v128.store(column, fms(im, xRe, fma(re, xIm, v128.load(column, Y_IM))), Y_IM);
}

/** A += weight·g g†, and leaves y = A x in the scratch. */
function sweep(matrix: usize, weight: f64, g: usize, x: usize, size: i32, scratch: usize): void {
  const zero = f64x2.splat(0);
  for (let own = scratch; size > 0; size -= 2, g += 32, x += 32, own += 2 * COLUMN) {
    const g0 = v128.load(g);
    const x0 = v128.load(x);
    let g1 = zero;
    let x1 = zero;
    if (size > 1) {
      g1 = v128.load(g, 16);
      x1 = v128.load(x, 16);
    }
    spread(own, g0, x0);
    spread(own + COLUMN, g1, x1);
    const gRe = f64x2.mul(f64x2.splat(weight), firsts(g0, g1));
    const gIm = f64x2.mul(f64x2.splat(weight), seconds(g0, g1));
    const xRe = firsts(x0, x1);
    const xIm = seconds(x0, x1);
    // The four real sums of Σ_j A_ij x_j, named for the parts of A and of x that each multiplies.
    let reRe = zero;
    let imIm = zero;
    let reIm = zero;
    let imRe = zero;
    for (let column = scratch; column < own; column += COLUMN, matrix += 32) {
      const re = updatedRe(matrix, column, gRe, gIm);
      const im = updatedIm(matrix, column, gRe, gIm);
      const otherRe = v128.load(column, X_RE);
      const otherIm = v128.load(column, X_IM);
      reRe = fma(re, otherRe, reRe);
      imRe = fma(im, otherRe, imRe);
      reIm = fma(re, otherIm, reIm);
      imIm = fma(im, otherIm, imIm);
      storeColumn(matrix, column, re, im, xRe, xIm);
    }
    // The diagonal block is stored whole, so it adds to the rows' sums alone.
    const re0 = updatedRe(matrix, own, gRe, gIm);
    const im0 = updatedIm(matrix, own, gRe, gIm);
    const re1 = updatedRe(matrix + 32, own + COLUMN, gRe, gIm);
    const im1 = updatedIm(matrix + 32, own + COLUMN, gRe, gIm);
    reRe = fma(re1, v128.load(own + COLUMN, X_RE), fma(re0, v128.load(own, X_RE), reRe));
    imRe = fma(im1, v128.load(own + COLUMN, X_RE), fma(im0, v128.load(own, X_RE), imRe));
    reIm = fma(re1, v128.load(own + COLUMN, X_IM), fma(re0, v128.load(own, X_IM), reIm));
    imIm = fma(im1, v128.load(own + COLUMN, X_IM), fma(im0, v128.load(own, X_IM), imIm));
    // It is kept exactly Hermitian, since a forgetting factor would amplify any residue.
    v128.store(matrix, re0);
    v128.store(matrix, seconds(zero, im0), 16);
    v128.store(matrix, seconds(re0, re1), 32);
    v128.store(matrix, seconds(f64x2.neg(im0), zero), 48);
    matrix += 64;
    const sumRe = f64x2.sub(reRe, imIm);
    const sumIm = f64x2.add(reIm, imRe);
    v128.store(own, firsts(sumRe, zero), Y_RE);
    v128.store(own, firsts(sumIm, zero), Y_IM);
    v128.store(own + COLUMN, seconds(sumRe, zero), Y_RE);
    v128.store(own + COLUMN, seconds(sumIm, zero), Y_IM);
  }
}

/** Where `collect` leaves x†w. */
const OUTPUT = memory.data(16, 16);

/**
 * Writes y from the scratch, and gives x†y. Each term of that sum waits for the one before, so x†w is formed
 * meanwhile at no cost. Its even and odd terms are summed apart, as in `innerProduct`.
 */
function collect(y: usize, x: usize, w: usize, size: i32, column: usize): f64 {
  let formRe = f64x2.splat(0);
  let formIm = formRe;
  let direct = formRe;
  let crossed = formRe;
  let otherDirect = formRe;
  let otherCrossed = formRe;
  for (; size > 0; size--, column += COLUMN, y += 16, x += 16, w += 16) {
    const re = v128.load(column, Y_RE);
    const im = v128.load(column, Y_IM);
    v128.store(y, f64x2.add(firsts(re, im), seconds(re, im)));
    formRe = fma(re, v128.load(column, X_RE), formRe);
    formIm = fma(im, v128.load(column, X_IM), formIm);
    const element = v128.load(x);
    const weight = v128.load(w);
    const nextDirect = fma(element, weight, direct);
    const nextCrossed = fma(element, swap(weight), crossed);
    direct = otherDirect;
    crossed = otherCrossed;
    otherDirect = nextDirect;
    otherCrossed = nextCrossed;
  }
  v128.store(OUTPUT, productFrom(f64x2.add(direct, otherDirect), f64x2.add(crossed, otherCrossed)));
  return total(f64x2.add(formRe, formIm));
}

export function hermitianProduct(y: usize, matrix: usize, x: usize, size: i32, scratch: usize): f64 {
  sweep(matrix, 0, x, x, size, scratch);
  return collect(y, x, x, size, scratch);
}

export function leastSquaresStep(
  inverse: usize,
  lastFactor: f64,
  g: usize,
  x: usize,
  dRe: f64,
  dIm: f64,
  weight: f64,
  w: usize,
  size: i32,
  scratch: usize,
): f64 {
  sweep(inverse, -lastFactor, g, x, size, scratch);
  const factor = weight / (1 + weight * collect(g, x, w, size, scratch));
  accumulate(w, f64x2.mul(f64x2.splat(factor), f64x2.sub(f64x2(dRe, -dIm), v128.load(OUTPUT))), g, size);
  return factor;
}
