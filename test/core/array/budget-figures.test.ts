import { expect, test } from 'vitest';
import { LAYOUT_WRITERS } from '#core/array/export-layout.ts';
import { readLayout } from '#core/index.ts';

const ANTENNAS = [
  { name: 'A', eastM: 0, northM: 0, upM: 0, diameterM: 34, gainDbi: 79.125, noiseK: 19.5 },
  { name: 'B', eastM: 120, northM: 30, upM: 1, diameterM: 70, noiseK: 0 },
  { name: 'C', eastM: -90, northM: 200, upM: 2, gainDbi: 68 },
];

test.each([
  ['CSV', LAYOUT_WRITERS.csv({ name: 'Mixed', antennas: ANTENNAS })],
  ['CASA', LAYOUT_WRITERS.cfg({ name: 'Mixed', antennas: ANTENNAS })],
  ['JSON', JSON.stringify({ kind: 'positions', antennas: ANTENNAS })],
])("an antenna's own gain and noise survive %s", (_, text) => {
  expect(readLayout(text).antennas).toEqual(ANTENNAS);
});

test('a lone column in dBi stays a relative gain, and a system temperature is not taken for the receiver’s', () => {
  const text = 'east,north,Gain (dBi),Tsys (K)\n0,0,60,40\n100,0,66,45\n';
  expect(readLayout(text).columns).toEqual(['east', 'north', 'gain', 'skip']);
  const { antennas } = readLayout(text, { columns: ['east', 'north', 'gainDbi', 'noiseK'] });
  expect(antennas[1]).toMatchObject({ gainDbi: 66, noiseK: 45 });
});
