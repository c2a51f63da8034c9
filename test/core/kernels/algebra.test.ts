import { describe, expect, test } from 'vitest';
import * as plain from '#core/kernels/plain/algebra.ts';
import { Workspace } from '#core/kernels/workspace.ts';
import { Cholesky } from '#core/numerics/cholesky.ts';
import { HermitianMatrix } from '#core/numerics/hermitian-matrix.ts';
import { Vectors } from '#core/numerics/vectors.ts';
import { expectClose, lowerTriangle, noiseSource, pairs, zeroMatrix } from '../../support/complex.ts';

const draw = noiseSource();

describe.each([1, 2, 3, 4, 5, 6, 7, 8, 9, 13, 50, 51])(
  'at size %i, the fast kernels match their equations',
  (size) => {
    const workspace = new Workspace();
    const { kernels } = workspace;
    const vectors = new Vectors(workspace, size);
    const load = (vector) => workspace.copyOf(vector.flat());
    const [a, b] = [draw(size), draw(size)];

    function triangleOf(matrix) {
      const triangle = workspace.reals(size * (size + 1));
      matrix.writeTriangle(triangle);
      return triangle;
    }

    function covariance(count = 2 * size + 1) {
      const fast = new HermitianMatrix(vectors);
      let slow = zeroMatrix(size);
      for (let k = 0; k < count; k++) {
        const x = draw(size);
        fast.addOuter(1 + k / 7, load(x));
        slow = plain.addOuter(slow, 1 + k / 7, x);
      }
      return { fast, slow };
    }

    test('vector arithmetic', () => {
      expectClose(vectors.dot(load(a), load(b)), plain.dot(a, b), 1e-13);
      expectClose([vectors.energy(load(a))], [plain.energy(a)], 1e-14);
      const out = load(a);
      vectors.addScaled(out, 0.3, -2, load(b));
      expectClose(out, plain.addScaled(a, [0.3, -2], b), 1e-15);
      vectors.multiply(out, load(a), load(b));
      expectClose(out, plain.multiply(a, b), 1e-15);
      vectors.scale(out, -1.5, load(a));
      expectClose(out, plain.scale(-1.5, a), 0);
      const sums = a.map(([re]) => re);
      const powers = workspace.copyOf([...sums, 9]);
      kernels.addPowers(powers.byteOffset, 0.7, load(b).byteOffset, size);
      expectClose(powers, [...plain.addPowers(sums, 0.7, b), 9], 1e-15);
    });

    test.each([1, 1e3, 1e9])('phasors of angles near %d', (scale) => {
      const angles = a.map(([re]) => scale * re);
      const out = workspace.complexes(size + 1);
      kernels.phasors(out.byteOffset, workspace.copyOf(angles).byteOffset, size);
      expectClose(out, [...plain.phasors(angles), [0, 0]], 5e-16);
    });

    test('phasors with offsets and lengths', () => {
      const padded = [...b, [0, 0]];
      const shape = b.flatMap((_, k) =>
        k % 2 ? [] : [0, 1].flatMap((part) => [padded[k][part], padded[k + 1][part]]),
      );
      const out = workspace.complexes(size + 1);
      kernels.shapedPhasors(
        out.byteOffset,
        workspace.copyOf(a.map(([re]) => re)).byteOffset,
        workspace.copyOf(shape).byteOffset,
        size,
      );
      const turned = plain.phasors(a.map(([re], k) => re + b[k][0]));
      expectClose(
        out,
        [
          ...plain.multiply(
            turned,
            b.map(([, length]) => [length, 0]),
          ),
          [0, 0],
        ],
        1e-15,
      );
    });

    test('removing components', () => {
      const members = [b, draw(size), draw(size), draw(size)];
      const out = load(a);
      kernels.removeComponents(out.byteOffset, ...members.map((member) => load(member).byteOffset), size);
      expectClose(out, plain.removeComponents(a, members), 1e-14);
    });

    test('a taper reaches both triangles', () => {
      const { fast, slow } = covariance();
      const out = vectors.create();
      fast.taper((i, j) => 1 / (i + j), 3);
      fast.multiply(out, load(a));
      const tapered = slow.map((row, i) =>
        row.map(([re, im], j) => (i === j ? [re + 3, 0] : [re / (i + j), im / (i + j)])),
      );
      expectClose(out, plain.product(tapered, a), 1e-13);
    });

    test('outer products, whole and with a tail of zeros', () => {
      const { fast, slow } = covariance();
      expectClose(triangleOf(fast), lowerTriangle(slow), 1e-14);
      const short = a.map((element, k) => (k <= size / 2 ? element : [0, 0]));
      fast.addOuter(-2, load(short), Math.floor(size / 2) + 1);
      expectClose(triangleOf(fast), lowerTriangle(plain.addOuter(slow, -2, short)), 1e-14);
    });

    test('the product and its quadratic form', () => {
      const { fast, slow } = covariance();
      const out = load(draw(size));
      const form = fast.multiply(out, load(b));
      expectClose(out, plain.product(slow, b), 1e-13);
      expectClose([form, 0], plain.dot(b, plain.product(slow, b)), 1e-13);
    });

    test('a step of recursive least squares', () => {
      const { fast, slow } = covariance();
      const last = { inverse: slow, factor: -0.4, g: a, w: draw(size) };
      const [g, w] = [load(last.g), load(last.w)];
      const factor = fast.leastSquaresStep(last.factor, g, load(b), 0.6, -0.8, 1.5, w);
      const next = plain.leastSquaresStep(last, b, [0.6, -0.8], 1.5);
      expectClose(triangleOf(fast), lowerTriangle(next.inverse), 1e-14);
      expectClose(g, next.g, 1e-13);
      expectClose([factor / next.factor], [1], 1e-13);
      expectClose(w, next.w, 1e-13);
    });

    test('a dot product and an energy in one pass have the bits of each alone', () => {
      const [x, y] = [load(a), load(b)];
      expect([...vectors.dotAndEnergy(x, y)]).toEqual([...vectors.dot(x, y), vectors.energy(x)]);
    });

    test('the factor, the solution and the inverse', () => {
      const { fast, slow } = covariance();
      const elements = triangleOf(fast);
      expect(kernels.cholesky(elements.byteOffset, size)).toBe(1);
      expectClose(elements, plain.cholesky(slow), 1e-13);

      const factor = new Cholesky(vectors);
      const out = vectors.create();
      factor.decompose(fast);
      factor.solve(out, load(b));
      expectClose(plain.product(slow, pairs(out)), b, 1e-12);
      factor.invert(fast);
      fast.multiply(out, load(a));
      expectClose(plain.product(slow, pairs(out)), a, 1e-12);
    });

    test('a singular matrix is recognized, and still solved within its range', () => {
      const { fast, slow } = covariance(Math.floor(size / 2));
      expect(kernels.cholesky(triangleOf(fast).byteOffset, size)).toBe(0);
      const factor = new Cholesky(vectors);
      const [inRange, out] = [plain.product(slow, b), vectors.create()];
      factor.decompose(fast);
      factor.solve(out, load(inRange));
      expectClose(plain.product(slow, pairs(out)), inRange, 1e-9);
    });
  },
);
