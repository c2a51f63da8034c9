import { describe, expect, test } from 'vitest';
import { file, near, positions, read, readFiles, refusal } from './support.ts';

const FLAT = [
  [0, 0, 0],
  [300, 0, 0],
  [0, 400, 0],
];
const NAMES = ['P1', 'P2', 'P3'];

/** Three named rows under a header, each with one more cell. */
const withColumn = (header, cells, gap = ' ') =>
  [header, ...FLAT.map((row, k) => [NAMES[k], ...row, cells[k]].join(gap))].join('\n');
const onEarth = (cells) => FLAT.map(([e, n], k) => `${NAMES[k]} 6378137 ${e} ${n} ${cells[k]}`).join('\n');
const names = ({ antennas }) => antennas.map(({ name }) => name);
const diameters = ({ antennas }) => antennas.map(({ diameterM }) => diameterM);
const remarks = ({ assumptions, warnings }) => [...assumptions, ...warnings].join('\n');

describe('a diameter or a gain needs good evidence', () => {
  test.each([
    'tilt[d]',
    'tilt (d)',
    'FR_OFFSET[d]',
    'rot{d}',
    'tilt_d',
    'f/D',
    'd (deg)',
    'beam diameter',
    'aperture efficiency',
    'subreflector diam',
    'LNA gain',
    'gain (K/Jy)',
    'noise [gain]',
    'HA [h]',
  ])('%s is left out, and named', (heading) => {
    const layout = read(withColumn(`name,east,north,up,${heading}`, [45, 10, 90], ','));
    expect(layout.antennas[1]).toEqual({ name: 'P2', eastM: 300, northM: 0, upM: 0 });
    expect(layout.assumptions).toContain(`Columns left out: "${heading}" (numbers).`);
  });

  test.each(['D', 'd[m]', 'dish_dia', 'Dish diameter (m)', 'Diameter of the dish', 'diameterM'])(
    '%s is one',
    (heading) => {
      expect(diameters(read(withColumn(`name,east,north,up,${heading}`, [12, 18, 34], ',')))).toEqual([
        12, 18, 34,
      ]);
    },
  );

  test.each([
    [[90, 600, 900]],
    [[45, 10, 90]],
    [[0, 1, 1]],
    [[1, 2, 3]],
    [[5000, 5000, 5000]],
    [[-5, -5, -5]],
  ])('a fifth column of %j is none', (cells) => {
    const layout = read(onEarth(cells));
    expect(diameters(layout)).toEqual([undefined, undefined, undefined]);
    expect(layout.warnings).toEqual([expect.stringContaining('Column 5 was left out')]);
  });

  test('a fifth column of dish sizes is taken, and the user has the last word', () => {
    expect(diameters(read(onEarth([34, 70, 34])))).toEqual([34, 70, 34]);
    expect(diameters(read(onEarth(['25m', '32m', '100m'])))).toEqual([25, 32, 100]);
    const told = read(onEarth([90, 600, 900]), { columns: ['name', 'x', 'y', 'z', 'diameter'] });
    expect(diameters(told)).toEqual([90, 600, 900]);
    expect(read(withColumn('name e n u D', [0, 5, 900])).warnings.join()).toContain(
      'Column "D" was left out',
    );
    expect(read(withColumn('name e n u gain', [68, 74, 68])).warnings.join()).toContain('look like decibels');
  });
});

describe('units', () => {
  const [NS, FT] = [0.299792458, 0.3048];
  test.each([
    ['# positions in nanoseconds\n# E N U', NS],
    ['% Units: ns\neast north up', NS],
    ['# The offsets X,Y,Z are local coordinates (nanosec), for 12 m dishes\n# E N U', NS],
    ['# light-nanoseconds\n# E N U', NS],
    ['# E[ns] N[ns] U[ns]', NS],
    ['# E N U (ns)', NS],
    ['# E N U\n# ns ns ns', NS],
    ['# east north up in km', 1000],
    ['# unit = KM\n# E N U', 1000],
    ['All in feet\neast north up', FT],
    ['// East, north and height, relative to the mast, in feet. Delays in ns.\n// E N U', FT],
    ['UNITS ft', FT],
    ['# A configuration, nsec\n# E N U', NS],
    ['# in units of 10 m\n# E N U', 10],
    ['# good to a few cm\n# E N U', 1],
    ['# cable delays in ns\n# E N U', 1],
    ['# 5 km from town, surveyed by MM\n# E N U', 1],
    ['# heights in feet\n# E N U', 1],
  ])('%j', (head, metres) => {
    const layout = read(`${head}\n0 0 0\n1000 0 0\n0 2000 0`);
    expect([[layout.antennas[1].eastM, layout.antennas[2].northM]]).toEqual(
      near([[1000 * metres, 2000 * metres]], 9),
    );
  });

  test('each is shown, whether it is used or not', () => {
    const text = '# positions in ns; cable lengths in feet\neast north up\n0 0 10';
    expect(remarks(read(text))).toMatch(
      /unit of east, north, up is "ns" on line 1[^]*not used: "feet" on line 1/,
    );
    expect(positions(read(text, { unit: 'm' }))).toEqual([[0, 0, 10]]);
    expect(remarks(read(text, { unit: 'm' }))).toContain('not used: "ns" on line 1');
    expect(positions(read('# heights in feet\neast north up\n1 2 100'))).toEqual(near([[1, 2, 30.48]]));
    expect(read('# positions in wavelengths\neast north\n1 2').warnings.join()).toContain(
      '"wavelengths" on line 1',
    );
    expect(refusal('# positions in feet, converted to metres\neast north\n1 2')).toMatch(
      /^unit: .*"feet".*"metres"/,
    );
  });
});

describe('heights', () => {
  test.each([
    ['zenith', 1],
    ['Vertical (m)', 1],
    ['hgt', 1],
    ['down', -1],
    ['Depth_m', -1],
    ['z (down)', -1],
    ['D', -1],
  ])('under %s', (heading, sign) => {
    expect(positions(read(`north,east,${heading}\n0,0,0\n0,300,${40 * sign}\n400,0,${80 * sign}`))).toEqual([
      [0, 0, 0],
      [300, 0, 40],
      [0, 400, 80],
    ]);
  });

  test.each(['zenith angle', 'elevation (deg)', 'FR_ELEV_ANGLE', 'level'])(
    '%s is none, with a warning',
    (heading) => {
      const layout = read(`east,north,${heading}\n0,0,45`);
      expect(positions(layout)).toEqual([[0, 0, 0]]);
      expect(layout.warnings).toEqual([expect.stringContaining(`left out under "${heading}"`)]);
    },
  );

  test('other directions are turned, or asked about', () => {
    expect(positions(read('#Stn N W\nW2 5 30'))).toEqual([[-30, 5, 0]]);
    expect(positions(read('EW NS\n5 30'))).toEqual([[5, 30, 0]]);
    expect(positions(read('n x y z w\n1 500 30 0 9'))).toEqual([[500, 30, 0]]);
    expect(positions(read('1 2 3', { columns: ['north', 'east', 'down'] }))).toEqual([[2, 1, -3]]);
    expect(refusal('N E D\n0 0 12\n5 90 14')).toMatch(/^columns: .*down, or the diameter/);
  });
});

describe('rows that are not antennas', () => {
  const [named, bare] = [
    FLAT.map((row, k) => `${NAMES[k]} ${row.join(' ')}`),
    FLAT.map((row) => row.join(' ')),
  ];
  const tagged = FLAT.map(([e, n]) => `ANTENNA ${e} ${n}`);
  test.each([
    [['DIAMETER 12', 'WAVELENGTH 0.01 0.03', ...tagged], 2],
    [[tagged[0], 'BANDPASS 8 9', ...tagged.slice(1)], 2],
    [['CENTRE 40.4 -4.2', ...tagged], 1],
    [['Frequency: 8.4 26 32', ...named], 1],
    [[named[0], 'LIMITS 5 85', ...named.slice(1)], 2],
    [['Site 40.4 -4.2', ...named], 1],
    [['Madrid 40.4 -4.2 800', ...bare], 1],
    [['40.4 -4.2', ...bare], 1],
    [['diameter_m = 6.0', ...bare], 1],
    [[...bare, 'END'], 4],
    [['name east north up', ...named, 'Surveyed last spring'], 5],
    [['name east north up', 'WAVELENGTH 0.01 0.03', ...named], 2],
  ])('%j', (lines, line) => {
    const layout = read(lines.join('\n'));
    expect(positions(layout)).toEqual(FLAT);
    expect(layout.warnings.join()).toMatch(new RegExp(`unlike the antennas' rows: .*line ${line} `));
  });

  test('an antenna with an odd name stays', () => {
    expect(names(read('LST 0 0\nLST 90 0\nMST 0 90'))).toEqual(['LST', 'LST', 'MST']);
    expect(names(read('Lon 0 0\nPar 90 0\nBer 0 90'))).toEqual(['Lon', 'Par', 'Ber']);
    const layout = read(`Centre 9 9 0\n${named.join('\n')}`);
    expect([layout.antennas.length, remarks(layout)]).toEqual([4, expect.stringContaining('name is unlike')]);
  });
});

describe('names and free text', () => {
  test.each([
    ...['Site', 'StandID', 'standid', 'Stn', 'TELESCOPE', 'AntName', 'Kennung', ''].map((heading) =>
      withColumn(`${heading},East,North,Up`, ['', '', ''], ','),
    ),
    withColumn('# Format: Antenna_name east north height', ['', '', '']),
    withColumn('# east north up', ['', '', '']),
    withColumn('name east north up', ['', 'moved in 2020', '']),
    withColumn('name,east,north,up', ['', 'moved, twice', ''], ','),
    withColumn('*Name E (m) N (m) U (m) Source', ['survey', 'hand held receiver', '2020 survey']),
    withColumn('', ['survey', 'hand held since 2020', 'survey']),
    withColumn('', ['', '(moved)', '']),
    withColumn('', ['built 2019', 'built 2020', 'built 2020']),
    'name\teast\tnorth\tup\nP1 0\t0\t0\nP2\t300 0 0\nP3  0\t\t400\t0',
    ...['P_ ALT-AZ', 'P_ equatorial', 'P_ 0.5', 'P_ ALMA', 'pad P_ ALT-AZ'].map(
      (tail) =>
        `# coordsys=LOC\n${FLAT.map((row, k) => `${row.join(' ')} 12 ${tail.replace('_', k + 1)}`).join('\n')}`,
    ),
  ])('%j', (text) => {
    const layout = read(text);
    expect([names(layout), positions(layout)]).toEqual([NAMES, FLAT]);
  });

  test('a row whose cells have shifted is still refused', () => {
    expect(refusal('name east north up note\nA 0 0 0 old\nDSS 24 5 5 0 new')).toMatch(
      /^line 3: has 6 values/,
    );
    expect(refusal('east north\n0 0\n5 5 km')).toMatch(/^line 3: has 3 values/);
  });

  test('exact Earth-centred coordinates are preferred to a rounded latitude and longitude', () => {
    const layout = read('*Name X Y Z Lon Lat\nA 6378137 0 0 0.00 0.00\nB 6378137 300 0 0.00 0.00');
    expect(layout.antennas[1].eastM - layout.antennas[0].eastM).toBeCloseTo(300, 3);
  });
});

test('the rotated Earth-centred frame, and a warning when the other lies flatter', () => {
  const site = { latitudeDeg: 40.43, longitudeDeg: -4.25, heightM: 0 };
  const text = 'name,x,y,z\nP1,0,0,0\nP2,0,300,0\nP3,-259.407,0,304.480';
  const rotated = read(text, { site, frame: 'ecef-rotated' });
  expect([positions(rotated), rotated.warnings]).toEqual([near(FLAT, 2), []]);
  expect(read(text, { site, frame: 'ecef-relative' }).warnings.join()).toContain(
    'flatter in the frame ecef-rotated',
  );
  expect(refusal(text, { site })).toMatch(/^frame: .* 0 m in ecef-rotated/);
  const atRightAngles = { site: { latitudeDeg: 0, longitudeDeg: 90, heightM: 0 }, frame: 'ecef-rotated' };
  expect(read('0 0 0\n-300 0 0\n0 0 400', atRightAngles).warnings.join()).toContain(
    'flatter in the frame ecef-relative',
  );
});

test('an OSKAR model without its position says so', () => {
  const layout = readFiles([
    { ...file('layout.txt', FLAT.map((row) => `${row},0,0,0`).join('\n')), inModel: true },
  ]);
  expect([positions(layout), remarks(layout)]).toEqual([FLAT, expect.stringContaining('No position.txt')]);
});
