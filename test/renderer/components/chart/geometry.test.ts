import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { downsample, simplify } from '#renderer/components/chart/downsample.ts';
import { cellEdges, frameOf } from '#renderer/components/chart/frame.ts';
import { strokeAt, styleSeries } from '#renderer/components/chart/palette.ts';
import { readoutAt } from '#renderer/components/chart/readout.ts';
import { seriesMarks } from '#renderer/components/chart/series-marks.ts';
import { ticksOf } from '#renderer/components/chart/ticks.ts';

const AREA = { x: 0, y: 0, width: 500, height: 300 };

function sceneOf(line, { x, y, zoom } = {}) {
  const figure = {
    title: '',
    x: { label: 'x', ...x },
    y: { label: 'y', ...y },
    series: [{ kind: 'line', name: 'a', ...line }],
  };
  const series = styleSeries(figure, '#000000');
  return { figure, series, frame: frameOf(figure, series, AREA, zoom) };
}

/** The points of each drawn path, back in the data's units. */
function drawn({ series, frame }, paint) {
  const { paths } = seriesMarks(series, frame).find(
    ({ type, style }) => type === 'paths' && paint in style,
  ).shape;
  return paths.map((path) =>
    path.flatMap((x, k) => (k % 2 ? [] : [[frame.x.toValue(x), frame.y.toValue(path[k + 1])]])),
  );
}

describe('downsampling', () => {
  it('keeps the extremes of every pixel column in at most four points', () => {
    fc.assert(
      fc.property(fc.array(fc.integer({ min: -99, max: 99 }), { minLength: 1, size: 'large' }), (values) => {
        const x = Float64Array.from(values, (_, k) => k / 37);
        const [kept] = downsample(x, Float64Array.from(values), 0, 100);
        expect(kept).toEqual([...new Set(kept)].sort((a, b) => a - b));
        for (let column = 0; column <= x.at(-1); column++) {
          const inColumn = (indices) =>
            indices.filter((k) => Math.floor(x[k]) === column).map((k) => values[k]);
          const [all, shown] = [inColumn([...values.keys()]), inColumn(kept)];
          expect(shown.length).toBeLessThanOrEqual(4);
          expect([Math.min(...shown), Math.max(...shown)]).toEqual([Math.min(...all), Math.max(...all)]);
        }
      }),
      { seed: 1, numRuns: 40 },
    );
  });

  it('straightens a line by no more than a tenth of a pixel', () => {
    const x = Float64Array.from({ length: 2000 }, (_, k) => k / 4);
    const y = x.map((at) => 80 * Math.sin(at / 40) + (at === 300 ? 0.5 : 0));
    const kept = simplify([...x.keys()], x, y);
    expect(kept.length).toBeLessThan(200);
    expect([kept[0], kept.at(-1)]).toEqual([0, 1999]);
    const errors = kept.slice(1).flatMap((to, k) => {
      const from = kept[k];
      return [...y.slice(from, to)].map((value, step) =>
        Math.abs(y[from] + ((y[to] - y[from]) * step) / (to - from) - value),
      );
    });
    expect(Math.max(...errors)).toBeLessThanOrEqual(0.1);
  });

  it('shows a spike of one sample in 100,000, and every sample once zoomed in', () => {
    const x = Array.from({ length: 100_000 }, (_, k) => k);
    const line = { x, y: x.map((k) => (k === 50 ? 1e6 : 2 + (k % 2))) };
    const [whole] = drawn(sceneOf(line, { y: { log: true } }), 'stroke');
    expect(whole.length).toBeLessThan(4 * AREA.width);
    expect(Math.max(...whole.map(([, y]) => y))).toBeCloseTo(1e6, 3);
    const [close] = drawn(sceneOf(line, { zoom: { x: [1000, 1100] } }), 'stroke');
    const samples = close.map(([at]) => Math.round(at));
    expect(samples.filter((at) => at >= 999 && at <= 1101)).toEqual(x.slice(999, 1102));
  });
});

describe('log axes', () => {
  it('mask zero, negatives and null, and break the line there', () => {
    const scene = sceneOf(
      { x: [0, 1, 2, 3, 4, 5, 6, 7, 8], y: [1, 1, 2, 0, 3, null, -1, 4, 5] },
      { x: { log: true }, y: { log: true } },
    );
    expect(drawn(scene, 'stroke').map((path) => path.map(([x]) => Math.round(x)))).toEqual([
      [1, 2],
      [4],
      [7, 8],
    ]);
    expect(scene.frame.x.range).toEqual([1, 8]);
  });

  it('draw a band between its own ends, and off the bottom where it reaches zero', () => {
    const scene = sceneOf({ x: [1, 2], y: [10, 100], low: [2, -5], high: [30, 1000] }, { y: { log: true } });
    const [outline] = drawn(scene, 'fill').map((path) => path.map(([, y]) => Number(y.toPrecision(9))));
    expect([outline[0], outline[1], outline[3]]).toEqual([30, 1000, 2]);
    expect(outline[2]).toBeLessThan(scene.frame.y.range[0]);
  });

  it('put cell borders halfway in the logarithm', () => {
    expect(cellEdges({ log: true }, [2, 8]).map((edge) => Number(edge.toPrecision(9)))).toEqual([1, 4, 16]);
  });
});

describe('ranges and ticks', () => {
  const labels = (axis, range, count) =>
    ticksOf(axis, range, count).flatMap(({ label, exponent }) =>
      label ? [exponent ? `${label}^${exponent}` : label] : [],
    );

  it('are round', () => {
    expect(labels({}, [-0.31, 0.02], 4)).toEqual(['−0.3', '−0.2', '−0.1', '0']);
    expect(labels({}, [0, 6e7], 3)).toEqual(['0', '2×10⁷', '4×10⁷', '6×10⁷']);
    expect(labels({ integer: true }, [0, 2], 8)).toEqual(['0', '1', '2']);
    expect(labels({ log: true }, [0.9, 30], 6)).toEqual(['1', '2', '5', '10', '20']);
    expect(labels({ log: true }, [1e-11, 1e11], 5)).toEqual(['10^−10', '10^−5', '10^0', '10^5', '10^10']);
  });

  it('number at least two on a narrow axis', () => {
    expect(labels({}, [-45, 45], 3)).toEqual(['−40', '−20', '0', '20', '40']);
    expect(labels({}, [-1.8, 1.8], 3)).toEqual(['−1', '0', '1']);
  });

  it('can be drawn and told apart, whatever the data and the manual ends', () => {
    const number = fc.oneof(
      fc.double({ min: -1e100, max: 1e100, noNaN: true }),
      fc.constantFrom(0, 1, 1 + 1e-15, 1 + 1e-9, 2e6 + 1, 2e6),
    );
    const end = fc.option(number, { nil: undefined });
    fc.assert(
      fc.property(
        fc.array(fc.option(number), { maxLength: 3 }),
        fc.boolean(),
        end,
        end,
        (y, log, min, max) => {
          const { frame } = sceneOf({ x: [...y.keys()], y }, { y: { log, min, max } });
          expect(frame.y.toPixel(frame.y.range[1])).toBeCloseTo(frame.plot.y, 1);
          const texts = frame.yTicks
            .filter(({ label }) => label)
            .map(({ label, exponent }) => label + exponent);
          expect(texts.length).toBeGreaterThanOrEqual(1);
          expect(texts.length).toBeLessThan(15);
          expect(new Set(texts).size).toBe(texts.length);
        },
      ),
      { seed: 1, numRuns: 2000 },
    );
  });

  it('fit y to the part of x that is in view', () => {
    const { frame } = sceneOf({ x: [0, 1, 2, 3], y: [1000, 1, 2, 3] }, { zoom: { x: [1, 3] } });
    expect(frame.y.range).toEqual([0.9, 3.1]);
  });
});

it('reads the nearest point of the full data, and nothing beyond the end of a line', () => {
  const scene = sceneOf({ x: [0, 10, 20], y: [-1, -2.345678, -3] }, { x: { max: 100 }, y: { unit: 'dB' } });
  expect(readoutAt(scene, scene.frame.x.toPixel(12))).toMatchObject({
    heading: 'x: 10',
    nearest: { value: '−2.3457 dB', picked: { series: 0, index: 1 } },
  });
  expect(readoutAt(scene, scene.frame.x.toPixel(90))).toBeUndefined();
});

it('turns to dashes when the colours run out', () => {
  const strokes = Array.from({ length: 42 }, (_, k) => strokeAt(k));
  expect(new Set(strokes.map(({ color, dash }) => color + dash)).size).toBe(42);
  expect(strokes.findIndex(({ dash }) => dash !== 'solid')).toBe(7);
});
