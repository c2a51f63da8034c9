import fc from 'fast-check';
import { expect, test } from 'vitest';
import { unitOf } from '#core/units/dimensions.ts';
import { formatQuantity } from '#core/units/format.ts';
import { splitList } from '#core/units/list.ts';
import { readNumber, readQuantity, writeNumber } from '#core/units/read.ts';

test.each([
  ['2.4e-7', 'strength', 2.4e-7],
  ['5.58×10⁻⁸ m⁻¹⁄³', 'strength', 5.58e-8],
  [' −5 ', 'decibels', -5],
  ['.5', 'plain', 0.5],
  ['8k', 'plain', 8000],
  ['8.4G', 'frequency', 8.4e9],
  ['1.1 GHz', 'frequency', 1.1e9],
  ['32ghz', 'frequency', 32e9],
  ['1 Msym/s', 'symbolRate', 1e6],
  ['2.2 Mbps', 'bitRate', 2.2e6],
  ['3 GB', 'dataVolume', 24e9],
  ['3 Gb', 'dataVolume', 3e9],
  ['5m', 'length', 5],
  ['5 mm', 'length', 0.005],
  ['2 km', 'length', 2000],
  ['112 ft', 'length', 34.1376],
  ['3.2 AU', 'range', 478_713_186.24],
  ['500 m', 'range', 0.5],
  ['100 ms', 'time', 0.1],
  ['7 µs', 'time', 7e-6],
  ['1.1 min', 'time', 66],
  ['0.0041 ns', 'delay', 4.1],
  ['36 km/h', 'speed', 10],
  ['25°', 'angle', 25],
  ['30 arcmin', 'angle', 0.5],
  [`${Math.PI / 2} rad`, 'angle', 90],
  ['18 deg/h', 'angularRate', 0.005],
  ['87 dBm', 'power', 57],
  ['30.1 dBm', 'power', 0.1],
  ['100 W', 'power', 20],
  ['1 mW', 'power', -30],
  ['1 MW', 'power', 60],
  ['79 dBi', 'antennaGain', 79],
  ['45 dB-Hz', 'carrierToNoise', 45],
  ['25 K', 'temperature', 25],
  ['90%', 'percent', 90],
  ['35 %', 'fraction', 0.35],
  ['-20 dB', 'voltageRatio', 0.1],
  ['2,5', 'plain', 2.5],
  ['0,125', 'plain', 0.125],
  ['8,42 GHz', 'frequency', 8.42e9],
  ['1,234,567', 'plain', 1_234_567],
  ['1.234,5', 'plain', 1234.5],
  ['10 000 samples', 'samples', 10_000],
  ['1.500', 'plain', 1.5],
  ['', 'plain', undefined],
])('reads %j as %s', (text, dimension, value) => expect(readNumber(text, dimension)).toBe(value));

test.each([
  ['5m', 'time', 'write it in ms, s, min or h'],
  ['3k', 'decibels', 'write it in dB'],
  ['5 mhz', 'frequency', 'write it in Hz, kHz, MHz or GHz'],
  ['5 s', 'length', 'write it in mm, cm, m, km or ft'],
  ['5 constructor', 'length', 'write it in mm, cm, m, km or ft'],
  ['1,500', 'length', 'its comma can be read in two ways, so write 1500 or 1.500'],
  ...['0x10', '1e', '1e999', 'Infinity', '-', '1 2', 'k', '1.2.3', '10³', '2,5,7'].map((text) => [
    text,
    'plain',
  ]),
  ['0 W', 'power'],
])('refuses %j as %s', (text, dimension, advice = undefined) => {
  expect(readQuantity(text, dimension)).toEqual({ advice });
});

test('a prefix moves the decimal point, and rounds nothing', () => {
  for (let thousandths = 1000; thousandths < 40_000; thousandths += 7)
    expect(readNumber(`${thousandths / 1000} GHz`, 'frequency')).toBe(thousandths * 1e6);
});

test('what is written reads back exactly', () => {
  const round = fc.tuple(fc.integer(), fc.integer({ min: 0, max: 12 })).map(([n, power]) => n * 10 ** power);
  const finite = fc.double({ noNaN: true, noDefaultInfinity: true });
  fc.assert(
    fc.property(fc.oneof(round, finite), (value) => readNumber(writeNumber(value)) === value),
    { seed: 1, numRuns: 2000 },
  );
  expect([25e9, 2.4e-7, 8192, 1234567].map(writeNumber)).toEqual(['25e9', '2.4e-7', '8192', '1234567']);
});

test.each(['frequency', 'time', 'length', 'angle', 'bitRate', 'strength'])(
  'a %s that is shown can be typed back',
  (dimension) => {
    for (const value of [2.5e-8, 0.04, 7.5, 310, 2.25e9])
      expect(readNumber(formatQuantity(value, unitOf(dimension)), dimension)).toBe(value);
  },
);

test('a list is parted by its semicolons if it has any, and otherwise by commas', () => {
  expect(splitList('2,5; 7,5; 12,5', true).items).toEqual(['2,5', '7,5', '12,5']);
  expect(splitList('10, 30, 100', true).items).toEqual(['10', '30', '100']);
  expect(splitList('-10,-5,0', true).items).toEqual(['-10', '-5', '0']);
  expect(splitList('2,5').items).toEqual(['2', '5']);
  expect(splitList('2,5', true).advice).toMatch(/two ways/);
  for (const text of ['2,5, 7,5', '1,000,10,000']) expect(splitList(text).advice).toMatch(/two ways/);
});
