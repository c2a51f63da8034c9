import { expect, test } from 'vitest';
import { splitLines, splitTable } from '#core/base/tables/split-text.ts';
import { binaryFormatOf, textFormatOf } from '#core/base/tables/structured.ts';

const LIMITS = { rows: 3, columns: 4, cells: 8, lineLength: 40 };
const cellsOf = (text) =>
  splitTable(text.split('\n')).rows.map(({ cells }) => cells.filter(Boolean).join('|'));

test.each([
  'P1\t0\t0\t0\nP2 300 0 0\nP3\t0\t400\t0',
  'P1 0\t0\t0\nP2 300\t0\t0\nP3 0\t400\t0',
  'P1 0  0  0\nP2 300  0  0\nP3 0  400  0',
  'P1\t\t0\t0\t0\nP2\t300\t0\t0\nP3 \t 0 400\t0',
  ...['#moved', '# moved, in 2020', '// moved', '% moved', '!moved', '; moved', '-- moved'].flatMap((note) =>
    [' ', ',', '\t'].map((gap) => `P1_0_0_0\nP2_300_0_0 ${note}\nP3_0_400_0`.replaceAll('_', gap)),
  ),
  'P1 0 0 0#old\nP2 300 0 0#moved\nP3 0 400 0',
  'P1,0,0,0,# old\nP2,300,0,0,#moved\nP3,0,400,0',
])('%j has three rows of four cells', (text) => {
  expect(cellsOf(text)).toEqual(['P1|0|0|0', 'P2|300|0|0', 'P3|0|400|0']);
});

test('a mark or a blank that belongs to a cell stays', () => {
  expect(cellsOf('Pad #3,0,5\n1,2,Pad #4\n1,2,70 %,#N/A')).toEqual([
    'Pad #3|0|5',
    '1|2|Pad #4',
    '1|2|70 %|#N/A',
  ]);
  expect(cellsOf('DSS 24\t0\t0\nDSS 25\t5\t9\nDSS 26  7  8')).toEqual([
    'DSS 24|0|0',
    'DSS 25|5|9',
    'DSS 26|7|8',
  ]);
});

test("a reader's limits are named", () => {
  expect(() => splitLines('1\n2\n3\n4', LIMITS)).toThrow('over 3 rows');
  expect(() => splitLines('1 2 3 4 5\n1 2 3 4', LIMITS)).toThrow('limit of 8 cells');
  expect(() => splitLines(`1\n${'2'.repeat(41)}`, LIMITS)).toThrow('line 2: longer than the limit of 40');
});

test.each([
  ['TOML', '# pads\n[[antennas]]\nname = "P1"\nposition = [0, 0, 0]'],
  ['an INI file', '[P1]\neast = 0\nmount = alt az'],
  ['a list of key = value settings', 'ant1.x = 0\nant1.y = 5'],
  ['YAML', 'antennas:\n  - name: P1\n    position: [0, 0, 0]'],
  ['YAML', '- [0, 0, 0]\n- [300, 0, 0]'],
  ['JSON', '// pads\n[\n[0, 0, 0]]'],
  ['KML', '<?xml version="1.0"?>\n<!-- <a> -->\n<kml xmlns="x">'],
  ['GPX', '<gpx><wpt lat="1" lon="2"/></gpx>'],
  ['XML', '<array><antenna x="1"/></array>'],
  ['VEX', 'VEX_rev = 1.5;\n$GLOBAL;'],
  ['TOML', 'positions = [\n [0, 0],\n [300, 0],\n]'],
  [undefined, '[site]\nlat = 40\n[antennas]\nP1 0 0\nP2 300 0'],
  [undefined, 'P1: 0 0 0\nP2: 300 0 0'],
  [undefined, 'site = Goldstone\n0 0\n5 9'],
  [undefined, '[m] [m]\n0 0\n5 9'],
])('recognises %s', (format, text) => expect(textFormatOf(text)).toBe(format));

test.each([
  ['HDF5 or NetCDF-4', '\x89HDF\r\n'],
  ['FITS', 'SIMPLE  =     T'],
  ['a MATLAB .mat file', 'MATLAB 5.0 MAT-file'],
  ['a NumPy .npy file', '\x93NUMPY\x01'],
  [undefined, 'CDF1 0 0'],
])('recognises the bytes of %s', (format, start) => {
  expect(binaryFormatOf(Buffer.from(start, 'latin1'))).toBe(format);
});
