import { strToU8, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { distanceM } from '#core/array/geometry.ts';
import { near, positions, read, refusal } from './support.ts';
import { sheet, workbook } from './workbook.ts';

const FLAT = [
  [0, 0, 0],
  [300, 0, 0],
  [0, 400, 0],
];
const each = (make) => FLAT.map((row, k) => make(row, `P${k + 1}`));

describe('JSON', () => {
  test.each(
    Object.entries({
      triples: FLAT,
      pairs: each(([e, n]) => [e, n]),
      'rows under a header': [['name', 'north', 'east'], ...each(([e, n], name) => [name, n, e])],
      objects: each(([eastM, northM, upM], name) => ({ name, eastM, northM, upM })),
      'nested objects': { array: { antennas: each(([x, y, z], id) => ({ id, position: { x, y, z } })) } },
      'objects with lists': each(([e, n], name) => ({ name, pointing: [10, 20], ned: [n, e, 0] })),
      'positions by name': Object.fromEntries(each((row, name) => [name, row])),
      'objects by name': Object.fromEntries(each((enu, name) => [name, { enu }])),
      'a list for each axis': { north: [0, 0, 400], east: [0, 300, 0], frequency: 8e9 },
      'a unit in the key': { positions_km: each((row) => row.map((metres) => metres / 1000)) },
      'a unit beside the list': {
        units: 'cm',
        antenna_positions: each((row) => row.map((metres) => metres * 100)),
      },
      'a scenario': {
        layout: { kind: 'positions', antennas: each(([eastM, northM]) => ({ eastM, northM })) },
      },
    }),
  )('%s', (_, value) => {
    expect(positions(read(JSON.stringify(value)))).toEqual(near(FLAT, 9));
    expect(positions(read(JSON.stringify(value, null, 2)))).toEqual(near(FLAT, 9));
  });

  test('names and diameters beside the positions', () => {
    const { antennas } = read(
      JSON.stringify([{ xyz: FLAT, names: ['a', 'b', 'c'], diameters: [12, 12, 18] }]),
    );
    expect(antennas[2]).toEqual({ name: 'c', eastM: 0, northM: 400, upM: 0, diameterM: 18 });
  });

  test('in a Markdown fence', () => {
    expect(positions(read(`\`\`\`json\n${JSON.stringify(FLAT)}\n\`\`\``))).toEqual(FLAT);
  });

  test('one antenna on each line', () => {
    expect(positions(read(each(([east, north]) => JSON.stringify({ east, north })).join('\n')))).toEqual(
      FLAT,
    );
  });

  test('the site is kept, and what is left out is named', () => {
    const antennas = [{ name: 'A', east: 1, north: 2, diameter: 12, tilt: 5 }];
    const layout = read(JSON.stringify({ site: { lat: 40, lon: -4 }, carrier: 8e9, antennas, roads: FLAT }));
    expect(layout.site).toEqual({ latitudeDeg: 40, longitudeDeg: -4, heightM: 0 });
    expect(layout.antennas).toEqual([{ name: 'A', eastM: 1, northM: 2, upM: 0, diameterM: 12 }]);
    expect(layout.assumptions.join()).toMatch(/Keys left out: "carrier".*Columns left out: "tilt"/);
    expect(layout.warnings.join()).toContain('"roads"');
  });

  test.each([
    ['[[0, 0],\n[1, 2', /^line 2, column \d+: not valid JSON/],
    ['[{"east": 0, "north": 0},\n{"east": 5}]', /^line 2: north is missing/],
    ['{"east": [1, 2], "north": [1]}', /"north" has 1 values, where 2/],
    ['Pads\n[[0, 0, 0], [300, 0, 0], [0, 400, 0]]', /^line 2: holds a list in brackets/],
    ['{"seed": 1}', /no list of positions/],
  ])('refuses %j', (text, cause) => expect(refusal(text)).toMatch(cause));
});

describe('maps', () => {
  const mark = (name, coordinates) =>
    `<Placemark><name>${name}</name><LookAt><longitude>5</longitude></LookAt><styleUrl/>
     <ExtendedData><Data name="diameter"><value>12</value></Data></ExtendedData>
     <Point><coordinates>\n${coordinates}\n</coordinates></Point></Placemark>`;
  const road = '<Placemark><LineString><coordinates>1,1 2,2</coordinates></LineString></Placemark>';
  const kml = `<?xml version="1.0"?><kml><Folder><name>F</name>${mark('P1', '10,0,0')}${road}${mark('<![CDATA[P2]]>', '10.003, 0')}</Folder></kml>`;
  const feature = (Name, type, coordinates) => ({
    type: 'Feature',
    properties: { Name, diameter: 12, x: 1, y: 1 },
    geometry: { type, coordinates },
  });
  const features = [
    feature('P1', 'Point', [10, 0]),
    feature('Road', 'LineString', []),
    feature('P2', 'MultiPoint', [[10.003, 0, 0]]),
  ];

  test.each([
    ['KML', kml],
    ['KMZ', zipSync({ 'doc.kml': strToU8(kml) })],
    ['GeoJSON', JSON.stringify({ type: 'FeatureCollection', features })],
  ])('%s', (_, content) => {
    const { antennas, warnings, site } = read(content);
    expect(antennas).toMatchObject([
      { name: 'P1', diameterM: 12 },
      { name: 'P2', diameterM: 12 },
    ]);
    expect(distanceM(antennas[0], antennas[1])).toBeCloseTo(333.96, 2);
    expect(site.longitudeDeg).toBeCloseTo(10.0015, 6);
    expect(warnings).toContainEqual(expect.stringContaining('not a point: 1 in all'));
  });

  test('a point laid on the ground does not sink to the sea', () => {
    const layout = read(`<kml>${mark('A', '10,0,900')}${mark('B', '10.003,0,0')}</kml>`);
    expect(layout.antennas[1].upM).toBeCloseTo(layout.antennas[0].upM, 3);
    expect(layout.warnings.join()).toContain('No height');
  });

  test('a cut file and another coordinate system are refused', () => {
    expect(refusal(kml.slice(0, kml.indexOf(road)))).toContain('cut short');
    const inSystem = (name) =>
      JSON.stringify({ ...feature('A', 'Point', [500000, 0]), crs: { properties: { name } } });
    expect(refusal(inSystem('EPSG:3857'))).toContain('"EPSG:3857" is not read');
    expect(read(inSystem('urn:ogc:def:crs:EPSG::32631')).site.longitudeDeg).toBeCloseTo(3, 9);
  });
});

describe('one antenna to a column', () => {
  const MATRIX = [
    [0, 300, 0, 120, 60],
    [0, 0, 400, 90, 30],
    [0, 1, 2, 1, 0],
  ];
  const TURNED = MATRIX[0].map((_, k) => MATRIX.map((row) => row[k]));
  const text = (rows, gap = ' ') => rows.map((row) => row.join(gap)).join('\n');

  test.each([
    text(MATRIX),
    `% made by save -ascii\n${text(
      MATRIX.map((row) => ['', ...row.map((value) => value.toExponential(7))]),
      '   ',
    )}`,
    text(
      [
        ['name', ...'ABCDE'],
        ['north', ...MATRIX[1]],
        ['east', ...MATRIX[0]],
        ['up', ...MATRIX[2]],
      ],
      ',',
    ),
    JSON.stringify(MATRIX),
    `P1 P2 P3 P4 P5\n${text(MATRIX)}`,
    workbook({ Pads: sheet(...MATRIX) }),
  ])('form %#', (content) => {
    const layout = read(content);
    expect(positions(layout)).toEqual(TURNED);
    expect([...layout.assumptions, ...layout.warnings].join()).toMatch(/to a column|Each column/);
  });

  test('of any width', () => {
    const row = Array.from({ length: 2000 }, (_, k) => k * 20.125);
    expect(positions(read(text([row, row.toReversed(), row.map(() => 0)]))).at(-1)).toEqual([
      row.at(-1),
      0,
      0,
    ]);
  });

  test('where it could be either, the user says', () => {
    const four = text(MATRIX.map((row) => row.slice(0, 4)));
    expect(refusal(four)).toMatch(/^columns: .*set the orientation/);
    expect(positions(read(four, { orientation: 'columns' }))).toEqual(TURNED.slice(0, 4));
    expect(refusal('0 0 0 12 7\n300 0 0 12 8\n0 40 0 12 9')).toMatch(/^columns: /);
    expect(read(text(MATRIX), { columns: ['east', 'north'] }).antennas).toHaveLength(3);
  });
});

test.each([
  ['TOML', '[[antennas]]\nname = "P1"\nposition = [0, 0, 0]'],
  ['YAML', 'antennas:\n- name: P1\n  position: [0, 0, 0]'],
  ['XML', '<array><antenna>0 0 0</antenna></array>'],
  ['a MATLAB .mat file', 'MATLAB 5.0 MAT-file\0'],
])('%s is named, with the formats that are read', (format, text) => {
  expect(refusal(text)).toMatch(new RegExp(`is ${format}, which is not read.*CSV.*KML`));
});
