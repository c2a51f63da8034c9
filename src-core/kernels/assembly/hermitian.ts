// Hermitian matrices, stored in panels of two rows with one row in each lane. A panel runs from column 0
// through its 2 × 2 diagonal block, and each column is two vectors: real parts, then imaginary parts.
// So the inner loops are nothing but loads, stores and multiply-adds. An odd size is padded with zeros.
import { firsts, fma, fms, seconds } from './simd';

/** Makes the diagonal block before `end` exactly Hermitian: a forgetting factor would amplify any residue. @inline */
function mirrorDiagonalBlock(end: usize): void {
  const block = end - 64;
  store<f64>(block, load<f64>(block, 8), 32);
  store<f64>(block, -load<f64>(block, 24), 48);
  store<i64>(block, 0, 16);
  store<i64>(block, 0, 56);
}

/** Both parts of element j of a gathered vector: 128 bytes to an element, 32 to a slot. */
export function gather(vectors: usize, slot: usize, x: usize, count: usize): void {
  let out = vectors + slot * 32;
  for (const end = x + count * 16; x < end; x += 16, out += 128) {
    const element = v128.load(x);
    v128.store(out, firsts(element, element));
    v128.store(out, seconds(element, element), 16);
  }
}

/** One part of one gathered vector, for the two rows at `rows`, times its weight. @inline */
function rowFactors(rows: usize, weight: usize): v128 {
  return f64x2.mul(v128.load64_splat(weight), firsts(v128.load(rows), v128.load(rows, 128)));
}

/** Four outer products in one pass, so that a matrix too large for the cache is read a quarter as often. */
export function addOuterProducts(matrix: usize, weights: usize, vectors: usize, size: usize): void {
  for (let rows = vectors; rows < vectors + size * 128; rows += 256) {
    const aRe = rowFactors(rows, weights);
    const aIm = rowFactors(rows + 16, weights);
    const bRe = rowFactors(rows + 32, weights + 8);
    const bIm = rowFactors(rows + 48, weights + 8);
    const cRe = rowFactors(rows + 64, weights + 16);
    const cIm = rowFactors(rows + 80, weights + 16);
    const dRe = rowFactors(rows + 96, weights + 24);
    const dIm = rowFactors(rows + 112, weights + 24);
    for (let column = vectors, end = rows + 256; column < end; column += 128, matrix += 32) {
      let other = v128.load(column);
      let re = fma(aRe, other, v128.load(matrix));
      let im = fma(aIm, other, v128.load(matrix, 16));
      other = v128.load(column, 16);
      re = fma(aIm, other, re);
      im = fms(aRe, other, im);
      other = v128.load(column, 32);
      re = fma(bRe, other, re);
      im = fma(bIm, other, im);
      other = v128.load(column, 48);
      re = fma(bIm, other, re);
      im = fms(bRe, other, im);
      other = v128.load(column, 64);
      re = fma(cRe, other, re);
      im = fma(cIm, other, im);
      other = v128.load(column, 80);
      re = fma(cIm, other, re);
      im = fms(cRe, other, im);
      other = v128.load(column, 96);
      re = fma(dRe, other, re);
      im = fma(dIm, other, im);
      other = v128.load(column, 112);
      v128.store(matrix, fma(dIm, other, re));
      v128.store(matrix, fms(dRe, other, im), 16);
    }
    mirrorDiagonalBlock(matrix);
  }
}

export function unpackTriangle(out: usize, matrix: usize, size: usize): void {
  for (let i: usize = 0; i < size; i++) {
    for (let j: usize = 0; j <= i; j++, out += 16) {
      const re = v128.load(matrix + j * 32);
      const im = v128.load(matrix + j * 32, 16);
      if (i & 1) v128.store(out, seconds(re, im));
      else v128.store(out, firsts(re, im));
    }
    if (i & 1) matrix += (i + 1) * 32;
  }
}
