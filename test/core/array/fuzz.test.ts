import fc from 'fast-check';
import { strToU8, zipSync } from 'fflate';
import { expect } from 'vitest';
import { FRAMES, ROLES } from '#core/array/import/options.ts';
import { namedLayoutSchema } from '#core/array/named-layout.ts';
import { damagedBytes, damagedText, damagedValue, fuzz } from '../../support/fuzz.ts';
import { file, readFiles } from './support.ts';
import { sheet, workbook } from './workbook.ts';

const TABLES = [
  'name,east,north,up,diameter,gain\nA,0,0,0,12,1\n"B, 2",50.5,10,,12,2\n',
  'Pads\nLat;Lon;Height (ft)\n37,23;-118,28;3880\n37°14\'1"N;118°17\'2"W;3881\n',
  '# coordsys=UTM\n# zone=19\n# hemisphere=S\n# datum=SAM56\n627789 7453079 5029 12 1\n# phaseup1={"gain":2}\n627801 7453100 5029 12 2\n',
  '# coordsys=XYZ\n# COFA=0,0\n6378137 0 0 25 W1 ALT-AZ\n6378137 90 40 25 W2 ALT-AZ\n',
  'm0, -30:42:39.8, 21:26:38.0, 1086.6, 13.5, -8.2 -207.2 8.5\nm1, -30:42:39.8, 21:26:38.0, 1086.6, 13.5, 1 2 3\n',
  'DSS 13  34-m R & D  +6378137 0 0 {1}\nDSS 14  70-m  6378137 200 0\n',
  'name,number,x,y,z\nH0,0,1,2,3\nH1,1,40,50,60\n',
  '6378137\t0\t0\t13.5\tM0\tALT-AZ\n6378137 90 40\t13.5\tM1\tALT-AZ\n',
  '1 2 3\n40 50 6\n70 10 2\n',
  '# positions in ns\n*Name N W down note\nA 0 0 0 hand held\nB 90 5 1 new #moved\n',
  'DIAMETER 12\nWAVELENGTH 1 3\nANTENNA 100 0\nANTENNA 400 90\n',
  '0 300 0 120 60\n0 0 400 90 30\n0 1 2 1 0\n',
  'name,A,B\neast,0,90\nnorth,0,40\n',
];
const KML =
  '<kml><Placemark><name>A</name><Data name="diam"><value>9</value></Data><Point><coordinates>10,0,0</coordinates></Point></Placemark></kml>';
const JSONS = [
  [
    [0, 0, 0],
    [300, 0, 0],
  ],
  { site: { lat: 1, lon: 2 }, unit: 'km', antennas: [{ name: 'A', enu: [0, 1, 2], dish: { diameter: 9 } }] },
  { east: [0, 90], north: [0, 40] },
  { A: [0, 0], B: [90, 40] },
  {
    type: 'FeatureCollection',
    features: [
      { type: 'Feature', properties: { name: 'A' }, geometry: { type: 'Point', coordinates: [10, 0] } },
    ],
  },
];
const XML = sheet(['name', 'east', 'north'], ['A', 0, 0], ['B', 50, 10]);

const sometimes = (arbitrary) => fc.oneof({ weight: 6, arbitrary: fc.constant(undefined) }, arbitrary);
const options = fc.record({
  frame: sometimes(fc.constantFrom(...Object.keys(FRAMES))),
  site: sometimes(
    fc.record({
      latitudeDeg: fc.constantFrom(-90, 0, 37),
      longitudeDeg: fc.constantFrom(-180, 21, 360),
      heightM: fc.constant(0),
    }),
  ),
  columns: sometimes(
    fc.oneof(
      fc.array(fc.constantFrom(...Object.keys(ROLES)), { minLength: 1 }),
      fc.shuffledSubarray(['name', 'x', 'y', 'z'], { minLength: 3 }),
    ),
  ),
  zone: sometimes(fc.constant('60S')),
  unit: sometimes(fc.constant('km')),
  orientation: sometimes(fc.constantFrom('rows', 'columns')),
});

const layouts = (contents, runs, names = ['a.csv']) => ({
  runs,
  inputs: fc.tuple(contents, fc.constantFrom(...names), options),
  read: ([content, name, chosen]) =>
    readFiles(
      [file(name, content), ...(name === 'layout.txt' ? [file('position.txt', '21 -30')] : [])],
      chosen,
    ),
  check({ antennas, site, warnings, assumptions }) {
    namedLayoutSchema.parse({ name: 'Layout', antennas, site });
    expect([...warnings, ...assumptions].join()).not.toMatch(/undefined|NaN|∞/);
  },
});

const OSKAR_NAMES = ['a.csv', 'b.txt', 'layout.txt', 'layout_wgs84.txt'];
fuzz('tables', layouts(damagedText(TABLES, ['east', ' km', ' #', 'up']), 400, OSKAR_NAMES));

const jsonTexts = damagedText(JSONS.map((value) => JSON.stringify(value)));
fuzz('JSON layouts', layouts(fc.oneof(jsonTexts, damagedValue(JSONS).map(JSON.stringify)), 300));

const kmls = damagedText([KML], ['<Point>', '</Point>', '<Point/>', '<!--', '&#0;']);
fuzz(
  'KML and KMZ',
  layouts(fc.oneof(kmls, damagedBytes([zipSync({ 'doc.kml': strToU8(KML) }, { mtime: '2020-01-01' })])), 150),
);

const sheets = damagedText([XML], ['<row>', '</c>', '<c r="ZZZ9">', '<c t="s">']).map((xml) =>
  workbook({ Pads: xml }),
);
fuzz('workbooks', layouts(fc.oneof(sheets, damagedBytes([workbook({ Pads: XML })])), 150));
