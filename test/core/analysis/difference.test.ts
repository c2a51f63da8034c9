import { describe, expect, it } from 'vitest';
import { againstBaseline } from '#core/analysis/difference.ts';

describe('a trace against a baseline', () => {
  it('subtracts point by point on one grid, and adds errors in quadrature', () => {
    const trace = { x: [0, 1, 2], y: [null, 5, 7], stderr: [null, 3, 0] };
    const baseline = { x: [0, 1, 2], y: [1, 1, null], stderr: [1, 4, null] };
    expect(againstBaseline(trace, baseline, 'difference')).toEqual({
      x: [0, 1, 2],
      y: [null, 4, null],
      stderr: [null, 5, null],
      interpolated: false,
      clipped: false,
    });
  });

  it('interpolates over the overlap only', () => {
    const trace = { x: [0, 1, 2, 3, 4, 5, 6], y: [9, 9, 9, 9, 9, 9, 9] };
    expect(againstBaseline(trace, { x: [1, 5], y: [0, 8] }, 'difference')).toMatchObject({
      x: [1, 2, 3, 4, 5],
      y: [9, 7, 5, 3, 1],
      interpolated: true,
      clipped: true,
    });
  });

  it('does not interpolate across a gap', () => {
    const { y } = againstBaseline(
      { x: [0, 1, 2, 3], y: [1, 1, 1, 1] },
      { x: [0, 2, 4], y: [null, 1, 3] },
      'difference',
    );
    expect(y).toEqual([null, null, 0, -1]);
  });

  it('takes times that differ only by rounding as one point', () => {
    const compared = againstBaseline(
      { x: [0, 0.1 + 0.2], y: [1, 2] },
      { x: [0, 0.3], y: [1, 1] },
      'difference',
    );
    expect(compared).toMatchObject({ y: [0, 1], interpolated: false, clipped: false });
  });

  it('divides, with relative errors in quadrature, and gives null over zero', () => {
    const trace = { x: [0, 1], y: [100, 1], stderr: [3, 1] };
    const { y, stderr } = againstBaseline(trace, { x: [0, 1], y: [50, 0], stderr: [2, 0] }, 'ratio');
    expect(y).toEqual([2, null]);
    expect(stderr[0]).toBeCloseTo(2 * 0.05, 14);
  });

  it('is empty where nothing overlaps', () => {
    expect(againstBaseline({ x: [0, 1], y: [1, 1] }, { x: [2, 3], y: [1, 1] }, 'ratio').x).toEqual([]);
    expect(againstBaseline({ x: [0, 1], y: [1, 1] }, { x: [], y: [] }, 'ratio').x).toEqual([]);
  });
});
