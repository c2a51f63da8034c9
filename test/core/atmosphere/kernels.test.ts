import { describe, expect, test } from 'vitest';
import { paddedWidth } from '#core/atmosphere/block-stream.ts';
import { packedRowStart } from '#core/kernels/atmosphere-signatures.ts';
import * as plain from '#core/kernels/plain/atmosphere.ts';
import { Workspace } from '#core/kernels/workspace.ts';
import { RandomStream } from '#core/numerics/random.ts';

const workspace = new Workspace();
const { kernels } = workspace;
const random = new RandomStream(workspace, 1, 'probe');
const range = (count) => Array.from({ length: count }, (_, k) => k);
const normals = (count) => range(count).map(() => random.normal());
const table = (rows, columns) => range(rows).map(() => normals(columns));
const place = (values) => workspace.copyOf([values].flat(3));

function expectClose(actual, expected) {
  const flat = expected.flat(3);
  expect(actual.length).toBe(flat.length);
  expect(Math.max(...flat.map((value, k) => Math.abs(value - actual[k])))).toBeLessThan(1e-11);
}

describe.each([1, 2, 7, 16, 21, 35, 50])('with size %d', (size) => {
  const width = paddedWidth(size);
  const pack = (triangle) =>
    range(width).map((k) => range(paddedWidth(k + 1)).map((l) => (l <= k && triangle[k]?.[l]) || 0));

  test('copyRows', () => {
    const rows = table(3, size + 3);
    const out = workspace.reals(3 * size + 1);
    kernels.copyRows(out.byteOffset, place(rows).byteOffset, 3, size, size + 3);
    expectClose(out, [...rows.map((row) => row.slice(0, size)), 0]);
  });

  test.each([1, 2, 9])('autoregress of order %d', (order) => {
    const [previous, noise, ...earlier] = table(order + 1, width);
    const predictor = normals(order + 1);
    const increment = place([...earlier.toReversed(), noise]).subarray(-width);
    const out = workspace.reals(width);
    kernels.autoregress(
      out.byteOffset,
      place(previous).byteOffset,
      increment.byteOffset,
      width,
      place(predictor).byteOffset,
      order,
    );
    const steps = range(width).map((k) =>
      plain.autoregress(
        previous[k],
        noise[k],
        earlier.map((row) => row[k]),
        predictor,
      ),
    );
    expectClose(
      out,
      steps.map((step) => step.value),
    );
    expectClose(
      increment,
      steps.map((step) => step.increment),
    );
  });

  test('factorPacked multiplies back, with repeated rows too, and colourRows applies it', () => {
    const distinct = table(size, 2 * size);
    const vectors = distinct.map((vector, k) => (k % 5 === 3 ? distinct[k - 2] : vector));
    const matrix = plain.colourRows(vectors, vectors);
    const factor = plain.factorPacked(matrix);
    const square = factor.map((row) => range(size).map((l) => row[l] ?? 0));
    expectClose(plain.colourRows(square, square).flat(), matrix);

    const packed = place(pack(matrix));
    expect(packed.length).toBe(packedRowStart(width));
    kernels.factorPacked(packed.byteOffset, width);
    expectClose(packed, pack(factor));

    const rows = table(8, width);
    const out = workspace.reals(8 * width);
    kernels.colourRows(out.byteOffset, place(rows).byteOffset, 8, packed.byteOffset, width);
    expectClose(out, plain.colourRows(rows, pack(factor)));
  });

  test('waveAngles', () => {
    const [along, across] = table(2, width);
    const out = workspace.reals(width);
    kernels.waveAngles(out.byteOffset, place(along).byteOffset, place(across).byteOffset, size, 31.5, -7.25);
    expectClose(
      out.subarray(0, size),
      range(size).map((k) => plain.waveAngle(along[k], across[k], 31.5, -7.25)),
    );
  });

  test('rotateWaves', () => {
    const [waves, angles] = [table(size, 2), normals(size)];
    const rowAt = (row) => waves.map((wave, k) => plain.rotateWave(wave, angles[k], row));
    const [out, present] = [workspace.complexes(5 * size), place(waves)];
    const rotation = place(angles.map((angle) => [Math.cos(angle), Math.sin(angle)]));
    kernels.rotateWaves(out.byteOffset, 5, present.byteOffset, rotation.byteOffset, size);
    expectClose(out, range(5).map(rowAt));
    expectClose(present, rowAt(5));
  });

  test('addWaves', () => {
    const temporal = range(8).map(() => table(size, 2));
    const spatial = range(width).map(() => table(size + 2, 2));
    const before = table(8, width);
    const out = place(before);
    kernels.addWaves(
      out.byteOffset,
      8,
      width,
      place(temporal).byteOffset,
      place(spatial).byteOffset,
      size,
      size + 2,
    );
    expectClose(
      out,
      before.map((row, r) => row.map((value, k) => value + plain.sumWaves(temporal[r], spatial[k]))),
    );
  });

  test('upsampleRows', () => {
    const rows = table(10, width);
    const out = workspace.reals(12 * width);
    kernels.upsampleRows(out.byteOffset, place(rows).byteOffset, 3, width);
    const valueAt = (r, k) =>
      plain.interpolate(
        rows.slice(r >> 2, (r >> 2) + 8).map((row) => row[k]),
        3 + (r % 4) / 4,
      );
    expectClose(
      out,
      range(12).map((r) => range(width).map((k) => valueAt(r, k))),
    );
  });
});
