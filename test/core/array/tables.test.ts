import { describe, expect, test } from 'vitest';
import { parseAngle, parseNumber } from '#core/base/tables/numbers.ts';
import { LIMITS } from '#core/scenario/limits.ts';
import { near, positions, read, refusal } from './support.ts';

const CLEAN = 'name,east,north,up\nPeña 1,0.5,10.25,1.5\n1E,1250.75,-30.125,2\n€,-80,200,0.75\n';
const ANTENNAS = [
  { name: 'Peña 1', eastM: 0.5, northM: 10.25, upM: 1.5 },
  { name: '1E', eastM: 1250.75, northM: -30.125, upM: 2 },
  { name: '€', eastM: -80, northM: 200, upM: 0.75 },
];
const utf16 = (text) => Buffer.from(text, 'utf16le');
const eachLine = (change) =>
  CLEAN.trim()
    .split('\n')
    .map((line) => change(line.split(',')))
    .join('\n');

describe('a table as people save it', () => {
  test.each(
    Object.entries({
      clean: CLEAN,
      'UTF-8 with a mark': `\uFEFF${CLEAN}`,
      'UTF-16': utf16(`\uFEFF${CLEAN}`),
      'UTF-16, big-endian': utf16(`\uFEFF${CLEAN}`).swap16(),
      'UTF-16 with no mark': utf16(CLEAN),
      'Windows-1252': Buffer.from(CLEAN.replace('€', '\x80'), 'latin1'),
      'Windows line ends': CLEAN.replaceAll('\n', '\r\n'),
      'old Mac line ends': CLEAN.replaceAll('\n', '\r'),
      'semicolons and decimal commas': CLEAN.replaceAll(',', ';').replaceAll('.', ','),
      "Excel's sep line": `sep=;\n${CLEAN.replaceAll(',', ';')}`,
      'tabs and decimal commas': CLEAN.replaceAll(',', '\t').replaceAll('.', ','),
      'aligned columns': eachLine((cells) => cells.map((cell) => cell.padEnd(10)).join('')),
      'blanks and quotes': eachLine(([name, ...rest]) => `"${name}" ${rest.join(' ')}`),
      quotes: eachLine((cells) => cells.map((cell) => `"${cell}"`).join(', ')),
      'quoted decimal commas': eachLine((cells) => cells.map((cell) => `"${cell.replace('.', ',')}"`).join()),
      thousands: CLEAN.replace('1250.75', '"1,250.75"'),
      'typographic minus': CLEAN.replaceAll('-', '−'),
      'title rows': `Survey of the pads\nUpdated,2020,\n\n${CLEAN}`,
      'blank rows': CLEAN.replaceAll('\n', '\n\n,,,\n'),
      'empty columns': eachLine((cells) => `,${cells.join()},,`),
      'another order': eachLine((cells) => cells.toReversed().join()),
      'other headings': CLEAN.replace(
        'name,east,north,up',
        'Station ID,EASTING [m],Northing (m),Height above datum',
      ),
      'a commented header': `# x and y come from the survey of last spring\n# ${CLEAN}`,
      'a heading on two lines': CLEAN.replace('east', '"East\n(m)"'),
      'a row of units': CLEAN.replace('up\n', 'up\n,m,m,m\n'),
      'a repeated header': CLEAN.replace('€', 'name,east,north,up\n€'),
      'other columns': eachLine((cells) =>
        cells[0] === 'name' ? `east error,${cells.join()},notes` : `0.1,${cells.join()},"a; b"`,
      ),
    }),
  )('%s', (_, content) => {
    expect(read(content)).toMatchObject({ antennas: ANTENNAS, frame: 'enu', warnings: [] });
  });

  test('units come from the heading, the cell or the option', () => {
    const [antenna] = read('E (km),N_ft,U,Diameter (cm),Gain (dB)\n1.5,100,2 ft,250,20').antennas;
    expect([Object.values(antenna).slice(1)]).toEqual(near([[1500, 30.48, 0.6096, 2.5, 10]], 9));
    expect(read('east,north,diameter\n1,2,12', { unit: 'km' }).antennas[0]).toMatchObject({
      northM: 2000,
      diameterM: 12,
    });
    expect(read('east (furlong),north\n1,2').warnings).toEqual([expect.stringContaining('no known unit')]);
  });

  test('a missing height takes the median of the others, and says so', () => {
    const layout = read('east,north,up\n0,0,1000\n50,0,\n100,0,1002\n150,0,1001\n200,0');
    expect(layout.antennas.map(({ upM }) => upM)).toEqual([1000, 1001, 1002, 1001, 1001]);
    expect(layout.warnings).toEqual([expect.stringContaining('No height on lines 3, 6')]);
  });

  test("1,234 is read as the file's other numbers show, and is never guessed", () => {
    expect(positions(read('east\tnorth\n1,234\t0,5'))).toEqual([[1.234, 0.5, 0]]);
    expect(positions(read('east;north\n1,234;5'))).toEqual([[1.234, 5, 0]]);
    expect(read('east;north\n1.234;0,5').warnings).toEqual([expect.stringContaining('read as 1234')]);
    expect(refusal('east\tnorth\n1,234\t5')).toMatch(/^decimal: .*"1,234"/);
    expect(positions(read('east\tnorth\n1,234\t5', { decimal: 'point' }))).toEqual([[1234, 5, 0]]);
  });

  test('with no header, a counting column is the name, and a doubtful one is asked about', () => {
    expect(read('1 0 0 0\n2 50 10 0\n3 9 90 0').antennas[1]).toEqual({
      name: '2',
      eastM: 50,
      northM: 10,
      upM: 0,
    });
    expect(refusal('7 0 0 1\n3 50 10 2')).toMatch(/^columns: /);
    expect(refusal('first,second\n0,0\n50,10')).toMatch(/^columns: .*"first", "second"/);
    expect(positions(read('first,second\n0,0\n50,10', { columns: ['north', 'east'] }))[1]).toEqual([
      10, 50, 0,
    ]);
  });

  test('a row of totals is left out, and reported', () => {
    expect(read(`${CLEAN}Total,1171.25,180.125,4.25`)).toMatchObject({
      antennas: ANTENNAS,
      warnings: ['Left out as a row of totals: line 5.'],
    });
  });

  test('a stray byte does not spoil UTF-8, and a code page is stated', () => {
    expect(read(Buffer.concat([Buffer.from('# \xe9\n', 'latin1'), Buffer.from(CLEAN)])).antennas).toEqual(
      ANTENNAS,
    );
    expect(read(Buffer.from(CLEAN, 'latin1')).assumptions.join()).toContain('Windows-1252');
  });

  test('a row that is commented out is reported', () => {
    expect(read('name,east,north\n#1,0,0\nB,5,5').warnings).toEqual([expect.stringContaining('line 2')]);
  });
});

describe('refusals', () => {
  test.each([
    ['name,east,north\nA,0,0\n\nB,1O,5\nC,x,5', 'line 4: east must be a number, not "1O" (also bad: line 5)'],
    ['name,east,north\n"A\nB",0,0\nC,5', 'line 4: north is missing'],
    ['name,east,north\nA,0,0\nB,1,5,2,5', 'line 3: has 5 values, where 3 are expected'],
    ['name,east,north\nA,0,0\n"B,5,5\nC,9,9', 'line 3: a quotation mark'],
    ['A,oops,5\nB,10,20\nC,30,90', 'line 1: x must be a number'],
    ['A,10,20\nB,30,90\nC,40,50,60,70', 'line 3: has 5 values'],
    ['east,north,diameter\n0,0,-12', 'line 2: diameter must be a number from 0.01 to 1000 m'],
    ['east,north\n1e999,0', 'line 2: east must be a number'],
    ['east,north\n0x10,0', 'line 2: east must be a number'],
    ['#DIV/0!,5\n10,20\n30,90', 'line 1: x must be a number'],
    ['10.5,(20.5),3\n30.5,(90.5),4', 'column 2 holds values such as "(20.5)"'],
    ['east,east,north\n1,2,3', 'columns: is needed: two columns'],
    ['lat,lon\n-118.2,37.2', 'are latitude and longitude swapped?'],
    ['name,east,north\n', 'no antennas found'],
    ['Dear colleague', 'no antennas found'],
    [' \n', 'the file is empty'],
    [Buffer.from('\x89PNG\r\n\x1a\n\0\0\0\rIHDR', 'latin1'), 'is a picture, which is not read'],
    [Buffer.from('\x01\x02\0\0\0\x03 and other bytes', 'latin1'), 'not text'],
  ])('%j', (content, message) => expect(refusal(content)).toContain(message));

  test('each limit is named', () => {
    expect(refusal(new Uint8Array(LIMITS.fileBytes + 1))).toContain('the limit is 16 MiB');
    expect(refusal(`east,north\n${'1,2\n'.repeat(LIMITS.antennas + 1)}`)).toContain('the limit is 8192');
    expect(refusal('1,2\n'.repeat(100_000))).toContain('the limit for a layout is 8192');
    expect(refusal(`${'1 '.repeat(200)}\n`.repeat(3000))).toContain('the limit of 500000 cells');
    expect(refusal('1 '.repeat(100_000))).toContain('line 1: longer than the limit');
  });
});

test.each([
  ['-0:30:00', -0.5],
  ['37°15\'36" N', 37.26],
  ['W 118° 15′ 36″', -118.26],
  ['37d15m36s', 37.26],
  ['37d15m36sS', -37.26],
  ['37 15 36,0 S', -37.26],
  ['37°15.6’', 37.26],
  ['-37,26', -37.26],
  ['3.726e1', 37.26],
])('the angle %s', (text, degrees) => expect(parseAngle(text).degrees).toBeCloseTo(degrees, 12));

test('what is not an angle or a number', () => {
  expect(['37:75:00', '37.5:10', '-37 N', 'N 37 S', ''].map(parseAngle)).toEqual(Array(5).fill(undefined));
  expect(['1A', '1E', '1.2.3', '1,2,3', 'Infinity', ''].map((cell) => parseNumber(cell))).toEqual(
    Array(6).fill(undefined),
  );
});
