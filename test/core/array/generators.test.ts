import { describe, expect, test } from 'vitest';
import { describeLayout } from '#core/array/describe-layout.ts';
import { append, scaleAndRotate } from '#core/array/edit.ts';
import { findOverlaps, layoutWarnings } from '#core/array/layout-warnings.ts';
import { PRESETS } from '#core/array/presets.ts';
import { baselineHistogram, baselineRange, equivalentDiameterM } from '#core/array/statistics.ts';
import { messagesOf } from '#core/base/warning.ts';
import { generatorSchemas } from '#core/scenario/layout.ts';
import { parseScenario } from '#core/planning/parse.ts';
import { near, positions } from './support.ts';

const resolve = (layout) =>
  parseScenario({ layout, atmosphere: { model: 'none' }, combiners: [{ kind: 'fixed' }] }).layout;
const at = (eastM, northM, more = {}) => ({ name: `${eastM}`, eastM, northM, upM: 0, ...more });

describe('generators', () => {
  test.each(Object.keys(generatorSchemas))(
    '%s gives any count, and is a valid input once resolved',
    (kind) => {
      for (const count of [1, 2, 8, 100]) {
        const layout = resolve({ kind, count, diameterM: 6 });
        expect(layout.antennas.map(({ diameterM }) => diameterM)).toEqual(Array(count).fill(6));
        expect(new Set(positions(layout).map(String)).size).toBe(count);
        expect(resolve(JSON.parse(JSON.stringify(layout)))).toEqual(layout);
      }
    },
  );

  test.each([
    [{ kind: 'line', count: 2, spacingM: 10, azimuthDeg: 180 }, '0 0, 0 -10'],
    [{ kind: 'grid', count: 4, columns: 3, spacingM: 10 }, '0 0, 10 0, 20 0, 0 10'],
    [{ kind: 'hexagon', count: 3, spacingM: 10 }, '0 0, 10 0, 5 -8.6603'],
    [{ kind: 'ring', count: 4, radiusM: 10 }, '0 10, 10 0, 0 -10, -10 0'],
    [{ kind: 'y', count: 4, armLengthM: 40, exponent: 2 }, '0 10, 8.6603 -5, -8.6603 -5, 0 40'],
    [{ kind: 'spiral', count: 3, arms: 1, innerRadiusM: 10, radiusM: 90, turns: 0.5 }, '0 10, 30 0, 0 -90'],
  ])('%o', (layout, places) => {
    expect(positions(resolve(layout))).toEqual(
      near(places.split(', ').map((place) => `${place} 0`.split(' ').map(Number))),
    );
  });

  test('a full hexagon keeps its spacing, corner to corner', () => {
    const { shortestM, longestM } = baselineRange(
      resolve({ kind: 'hexagon', count: 61, spacingM: 10 }).antennas,
    );
    expect([[shortestM, longestM]]).toEqual(near([[10, 80]], 6));
  });

  test('random keeps its distance, fills its circle evenly, and depends on the seed alone', () => {
    const spec = { kind: 'random', count: 2000, radiusM: 1000, minSpacingM: 10, seed: 7 };
    const { antennas } = resolve(spec);
    const radii = antennas.map(({ eastM, northM }) => Math.hypot(eastM, northM));
    expect(baselineRange(antennas).shortestM).toBeGreaterThanOrEqual(10);
    expect(Math.max(...radii)).toBeLessThanOrEqual(1000);
    const inner = radii.filter((radius) => radius < 500).length;
    expect(Math.abs(inner - 500)).toBeLessThan(4 * Math.sqrt(2000 * 0.25 * 0.75));
    expect(resolve({ ...spec, count: 10 }).antennas).toEqual(antennas.slice(0, 10));
    expect(resolve({ ...spec, count: 1, seed: 8 }).antennas[0]).not.toEqual(antennas[0]);
  });

  test('a seed gives the same layout in every release', () => {
    expect(positions(resolve({ kind: 'random', count: 2 }))).toMatchInlineSnapshot(`
      [
        [
          314.04470955,
          -201.803033473,
          0,
        ],
        [
          -386.659251759,
          75.729314936,
          0,
        ],
      ]
    `);
  });

  test('a circle that is too small is refused with a radius that works', () => {
    const spec = { kind: 'random', count: 500, minSpacingM: 30 };
    expect(() => resolve({ ...spec, radiusM: 100 })).toThrow(
      /layout.radiusM: holds only \d+ of 500.*about 531 m/,
    );
    expect(resolve({ ...spec, radiusM: 531 }).antennas).toHaveLength(500);
  });

  test.each([
    [{ kind: 'line', count: 8000, spacingM: 1e5 }, 'layout.spacingM: puts antennas more than'],
    [{ kind: 'spiral', innerRadiusM: 900 }, 'layout.innerRadiusM: must be at most'],
    [{ kind: 'preset', name: 'mars' }, 'layout.name: must be one of paper-50'],
    [{ kind: 'file', path: 'a.csv' }, 'command line only'],
  ])('refuses %o', (layout, message) => expect(() => resolve(layout)).toThrow(message));
});

describe('presets', () => {
  test.each(Object.keys(PRESETS))('%s is sound', (name) => {
    expect(layoutWarnings(resolve({ kind: 'preset', name }).antennas)).toEqual([]);
  });

  test.each([
    ['dsn-goldstone', 4, 35.3, -116.9],
    ['dsn-canberra', 4, -35.4, 149],
    ['dsn-madrid', 5, 40.4, -4.3],
  ])('%s lies level at its complex', (name, count, latitude, longitude) => {
    const { site, antennas } = PRESETS[name];
    expect([[antennas.length, site.latitudeDeg, site.longitudeDeg]]).toEqual(
      near([[count, latitude, longitude]], 1),
    );
    expect(Math.max(...antennas.map(({ upM }) => Math.abs(upM)))).toBeLessThan(30);
  });

  test("the paper's is the default layout", () => {
    expect(resolve({ kind: 'preset', name: 'paper-50' }).antennas).toEqual(resolve(undefined).antennas);
    expect(describeLayout(resolve(undefined))).toBe('Line of 50, 50 m apart');
  });
});

describe('readouts', () => {
  const triangle = [
    at(0, 0, { diameterM: 3 }),
    at(30, 0, { diameterM: 4 }),
    at(0, 0, { upM: 40, diameterM: 12 }),
  ];

  test('baselines are three-dimensional, and areas add', () => {
    expect(baselineRange(triangle)).toEqual({ shortestM: 30, longestM: 50 });
    expect(baselineHistogram(triangle, 50, 4)).toEqual([0, 0, 1, 2]);
    expect(equivalentDiameterM(triangle)).toBe(13);
    expect([baselineRange([at(0, 0)]), equivalentDiameterM([...triangle, at(9, 9)])]).toEqual([null, null]);
  });

  test('overlaps are those of a search through every pair', () => {
    const { antennas } = resolve({ kind: 'random', count: 300, minSpacingM: 0 });
    const dishes = antennas.map((antenna, k) => ({ ...antenna, diameterM: k % 10 === 0 ? 70 : 12 }));
    const touches = (a, b) =>
      a !== b && Math.hypot(a.eastM - b.eastM, a.northM - b.northM) < (a.diameterM + b.diameterM) / 2;
    const expected = [...dishes.keys()].filter((k) => dishes.some((other) => touches(dishes[k], other)));
    expect(expected.length).toBeGreaterThan(20);
    expect(new Set(findOverlaps(dishes).keys())).toEqual(new Set(expected));
  });

  test.each([
    [[at(0, 0, { diameterM: 12 }), at(11, 0, { diameterM: 12 })], 'Dishes overlap: 0 and 11 are 11 m apart.'],
    [[at(0, 0, { diameterM: 12 }), at(50, 0)], 'the diameter in metres for 1, taken as 1 for 1'],
    [[at(0, 0, { diameterM: 12 }), at(50, 0, { diameterM: 12, gain: 1 })], 'the gain given for 1'],
    [[at(0, 0), at(80_000, 80_000)], '113.1 km across, too wide for a flat atmosphere'],
  ])('warning %#', (antennas, text) =>
    expect(messagesOf(layoutWarnings(antennas))).toEqual([expect.stringContaining(text)]),
  );
});

test('scaling and rotating turns the chosen antennas clockwise about their centre', () => {
  const antennas = scaleAndRotate([at(100, 10), at(100, -10), at(5, 5)], new Set([0, 1]), 2, 90);
  expect(positions({ antennas }).map(String)).toEqual(['120,0,0', '80,0,0', '5,5,0']);
});

test('an added antenna takes a free name and the last dish', () => {
  const [, added] = append([at(0, 0, { name: 'A1', diameterM: 34 })], [{ eastM: 1, northM: 2 }]);
  expect(added).toEqual({ name: 'A2', eastM: 1, northM: 2, upM: 0, diameterM: 34 });
});
