// The equations of the algebra kernels, on whole matrices. Tests hold the fast versions to these.

export type Complex = readonly [re: number, im: number];
export type PlainVector = Complex[];
export type PlainMatrix = Complex[][];

const plus = (a: Complex, b: Complex): Complex => [a[0] + b[0], a[1] + b[1]];
const times = (a: Complex, b: Complex): Complex => [a[0] * b[0] - a[1] * b[1], a[0] * b[1] + a[1] * b[0]];
const real = (value: number): Complex => [value, 0];
const sum = (terms: Complex[]): Complex => terms.reduce(plus, real(0));

export const conj = (a: Complex): Complex => [a[0], -a[1]];

export function phasors(angles: number[]): PlainVector {
  return angles.map((angle) => [Math.cos(angle), Math.sin(angle)]);
}

export function dot(a: PlainVector, b: PlainVector): Complex {
  return sum(a.map((_, k) => times(conj(a[k]), b[k])));
}

export function energy(a: PlainVector): number {
  return dot(a, a)[0];
}

export function addScaled(y: PlainVector, factor: Complex, x: PlainVector): PlainVector {
  return y.map((_, k) => plus(y[k], times(factor, x[k])));
}

export function scale(factor: number, x: PlainVector): PlainVector {
  return x.map((element) => times(real(factor), element));
}

export function multiply(a: PlainVector, b: PlainVector): PlainVector {
  return a.map((_, k) => times(a[k], b[k]));
}

export function addPowers(sums: number[], weight: number, x: PlainVector): number[] {
  return sums.map((_, k) => sums[k] + weight * energy([x[k]]));
}

export function removeComponents(x: PlainVector, members: PlainVector[]): PlainVector {
  return members.reduce((rest, v) => addScaled(rest, times(real(-1), dot(v, x)), v), x);
}

/** A + weight·g g†. */
export function addOuter(a: PlainMatrix, weight: number, g: PlainVector): PlainMatrix {
  return a.map((row, i) => addScaled(row, times(real(weight), g[i]), g.map(conj)));
}

/** A x. */
export function product(a: PlainMatrix, x: PlainVector): PlainVector {
  return a.map((row) => sum(multiply(row, x)));
}

/** A sample x, d joins the least-squares solution w, once the last sample's change has been made to the inverse P. */
export function leastSquaresStep(
  last: { inverse: PlainMatrix; factor: number; g: PlainVector; w: PlainVector },
  x: PlainVector,
  d: Complex,
  weight: number,
) {
  const inverse = addOuter(last.inverse, -last.factor, last.g);
  const g = product(inverse, x);
  const factor = weight / (1 + weight * dot(x, g)[0]);
  const error = plus(d, times(real(-1), dot(last.w, x)));
  return { inverse, factor, g, w: addScaled(last.w, times(real(factor), conj(error)), g) };
}

/** The rows of L, each up to its diagonal:  L_ij L_jj = A_ij − Σ_(k<j) L_ik conj(L_jk). */
export function cholesky(a: PlainMatrix): PlainMatrix {
  const l: PlainMatrix = a.map(() => []);
  for (let i = 0; i < a.length; i++) {
    for (let j = 0; j <= i; j++) {
      const rest = plus(a[i][j], times(real(-1), dot(l[j].slice(0, j), l[i])));
      l[i].push(i === j ? real(Math.sqrt(rest[0])) : times(real(1 / l[j][j][0]), rest));
    }
  }
  return l;
}
