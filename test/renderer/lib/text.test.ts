import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { safeFileName } from '#renderer/lib/download.ts';
import {
  formatBytes,
  formatCount,
  formatDb,
  formatDuration,
  formatNumber,
  formatSi,
} from '#renderer/lib/format.ts';
import { readNumber, writeNumber } from '#renderer/lib/number-text.ts';

describe('number fields', () => {
  test.each([
    ['2.4e-7', '', 2.4e-7],
    [' −5 ', 'dB', -5],
    ['.5', '', 0.5],
    ['8.4G', 'Hz', 8.4e9],
    ['25 GHz', 'Hz', 25e9],
    ['5m', 'm', 5],
    ['5 mm', 'm', 0.005],
    ['100 ms', 's', 0.1],
    ['', '', undefined],
  ])('read %j in %j', (text, unit, value) => expect(readNumber(text, unit)).toBe(value));

  test.each(['1,500', '0x10', '1e', '1e999', 'Infinity', '5 ft', '-', '1 2', 'm'])(
    'keep %j as text',
    (text) => expect(readNumber(text, 'm')).toBe(text),
  );

  test('read back exactly what they write', () => {
    const round = fc
      .tuple(fc.integer(), fc.integer({ min: 0, max: 12 }))
      .map(([n, power]) => n * 10 ** power);
    const finite = fc.double({ noNaN: true, noDefaultInfinity: true });
    fc.assert(
      fc.property(fc.oneof(round, finite), (value) => readNumber(writeNumber(value)) === value),
      { seed: 1, numRuns: 2000 },
    );
    expect([25e9, 2.4e-7, 8192, 1234567].map(writeNumber)).toEqual(['25e9', '2.4e-7', '8192', '1234567']);
  });
});

test.each([
  [formatNumber(0.059487), '0.0595'],
  [formatNumber(2450.4), '2,450'],
  [formatNumber(-2.0446e-8), '−2.04e-8'],
  [formatNumber(NaN), '–'],
  [formatSi(999_960, 'Hz'), '1 MHz'],
  [formatSi(1.2e-12, 's'), '1.2 ps'],
  [formatSi(0, 's'), '0 s'],
  [formatDb(-0.001), '0.00 dB'],
  [formatDb(-2.639), '−2.64 dB'],
  [formatDuration(59.99), '1 min'],
  [formatDuration(200), '3 min 20 s'],
  [formatDuration(28_800), '8 h'],
  [formatBytes(2.5e9), '2.5 GB'],
  [formatCount(8192, 'run'), '8,192 runs'],
])('formats %s', (text, expected) => expect(text).toBe(expected));

test.each([
  ['../a/b: "c"?.csv', 'a b c.csv'],
  ['NUL.json', '_NUL.json'],
  ['???.svg', 'phaseup.svg'],
  ['line\nbreak\u202e.png', 'line break.png'],
  ['Ka 32.5 GHz.json', 'Ka 32.5 GHz.json'],
  [`${'📡'.repeat(200)}.csv`, `${'📡'.repeat(60)}.csv`],
])('saves %j under a safe name', (name, safe) => expect(safeFileName(name)).toBe(safe));
