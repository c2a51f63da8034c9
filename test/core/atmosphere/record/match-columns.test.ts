import { expect, test } from 'vitest';
import { matchColumns, stepsOf } from '#core/atmosphere/record/match-columns.ts';

const DISHES = ['DSS-24', 'DSS-25', 'DSS-26'].map((name) => ({ name }));

// The three dishes have the phases 1, 10 and 100.
test.each([
  [{ dss26: 100, 'DSS 24': 1, DSS_25: 10 }, false],
  [{ 'DSS-14': 7, 'DSS-25': 10, 'DSS-24': 1, 'DSS-26': 100 }, false],
  [{ 'DSS-24': -9, 'DSS-26': 90 }, false],
  [{ 'DSS-25-DSS-26': -90, 'DSS-25-DSS-24': 9 }, false],
  [{ a: 1, b: 10, c: 100 }, false],
  [{ 'ant-1': 1, 'ant-2': 10, 'ant-3': 100 }, false],
  [{ 'DSS-25': 1, b: 10, c: 100 }, true],
  [{ b: 9, c: 99 }, true],
  [{ 'ant-2': 9, 'ant-3': 99 }, true],
  [{ '2-1': 9, '1-3': -99, '2-3': -90 }, true],
])('%j', (row, isDoubtful) => {
  const match = matchColumns(Object.keys(row), DISHES);
  const phases = [0, 0, 0];
  for (const { antenna, from, column, sign } of stepsOf(match.sources))
    phases[antenna] = (from === undefined ? 0 : phases[from]) + sign * Object.values(row)[column];
  expect(phases.map((phase) => phase - phases[0])).toEqual([0, 9, 99]);
  expect(match.isDoubtful).toBe(isDoubtful);
});

test('a record of another array is refused', () => {
  expect(() => matchColumns(['a'], DISHES)).toThrow(/1 column \("a"\) and the layout has 3 antennas/);
});
