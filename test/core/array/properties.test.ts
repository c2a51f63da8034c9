import fc from 'fast-check';
import { expect, test } from 'vitest';
import { LAYOUT_WRITERS } from '#core/array/export-layout.ts';
import { FRAMES, ROLES } from '#core/array/import/options.ts';
import { namedLayoutSchema } from '#core/array/named-layout.ts';
import { InputError } from '#core/base/errors.ts';
import { csvLine } from '#core/base/csv.ts';
import { file, read, readFiles } from './support.ts';
import { sheet, workbook } from './workbook.ts';

const SAMPLES = [
  'name,east,north,up,diameter,gain\nA,0,0,0,12,1\n"B, 2",50.5,10,,12,2\n',
  'Pads\nLat;Lon;Height (ft)\n37,23;-118,28;3880\n37°14\'1"N;118°17\'2"W;3881\n',
  '# coordsys=UTM\n# zone=19\n# hemisphere=S\n# datum=SAM56\n627789 7453079 5029 12 1\n# phaseup1={"gain":2}\n627801 7453100 5029 12 2\n',
  '# coordsys=XYZ\n# COFA=0,0\n6378137 0 0 25 W1\n6378137 90 40 25 W2\n',
  'm0, -30:42:39.8, 21:26:38.0, 1086.6, 13.5, -8.2 -207.2 8.5\nm1, -30:42:39.8, 21:26:38.0, 1086.6, 13.5, 1 2 3\n',
  'DSS 13  34-m R & D  +6378137 0 0 {1}\nDSS 14  70-m  6378137 200 0\n',
  'name,number,x,y,z\nH0,0,1,2,3\nH1,1,40,50,60\n',
  '1 2 3\n40 50 6\n70 10 2\n',
];
const PIECES = [
  ...',;\t \n\r"#=-.:°09e\0|',
  '1e308',
  '9999999',
  'east',
  'constructor',
  '__proto__',
  '<row>',
  '</c>',
];

const edits = fc.array(fc.tuple(fc.nat(1000), fc.nat(6), fc.constantFrom('', ...PIECES)), { maxLength: 4 });
const damage = (text, changes) =>
  changes.reduce(
    (so, [at, cut, piece]) =>
      so.slice(0, at % (so.length + 1)) + piece + so.slice((at % (so.length + 1)) + cut),
    text,
  );
const XML = sheet(['name', 'east', 'north'], ['A', 0, 0], ['B', 50, 10]);

const contents = fc.oneof(
  fc.uint8Array({ maxLength: 200 }),
  fc.array(fc.constantFrom(...PIECES), { maxLength: 60, size: 'max' }).map((pieces) => pieces.join('')),
  {
    weight: 6,
    arbitrary: fc.tuple(fc.constantFrom(...SAMPLES), edits).map(([text, changes]) => damage(text, changes)),
  },
  edits.map((changes) => workbook({ Pads: damage(XML, changes) })),
  edits.map((changes) =>
    Buffer.from(damage(Buffer.from(workbook({ Pads: XML })).toString('latin1'), changes), 'latin1'),
  ),
);

const sometimes = (arbitrary) => fc.oneof({ weight: 4, arbitrary: fc.constant(undefined) }, arbitrary);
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
});

test('whatever the bytes, a reader gives a valid layout or names a cause', () => {
  const outcomes = { read: 0, refused: 0 };
  const names = fc.constantFrom('a.csv', 'layout.txt', 'layout_wgs84.txt');
  const property = fc.property(contents, names, options, (content, name, chosen) => {
    const companions = name === 'layout.txt' ? [file('position.txt', '21 -30')] : [];
    try {
      const { antennas, site, warnings, assumptions } = readFiles(
        [file(name, content), ...companions],
        chosen,
      );
      namedLayoutSchema.parse({ name, antennas, site });
      expect([...warnings, ...assumptions].join()).not.toMatch(/undefined|NaN|∞/);
      outcomes.read++;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      expect(error.message).toMatch(/\w+ \w+/);
      expect(error.message).not.toMatch(/undefined/);
      outcomes.refused++;
    }
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
  expect(Math.min(outcomes.read, outcomes.refused)).toBeGreaterThan(300);
});

const metres = fc
  .oneof(
    fc.double({ min: -2e7, max: 2e7, noNaN: true }),
    fc.integer({ min: -9999, max: 9999 }).map((k) => k / 1000),
  )
  .map((value) => value + 0);
const name = fc
  .oneof(
    fc
      .array(fc.constantFrom(...`=+-@'"#%!/,;|\t 12.aé😀(_`), { maxLength: 8 })
      .map((parts) => parts.join('')),
    fc.constantFrom('east', 'DSS 13 34-m', '1|2|3|4', 'NA', '# coordsys=XYZ'),
  )
  .map((text) => text.trim() || 'A');
const size = fc.oneof(fc.double({ min: 0.01, max: 1000, noNaN: true }), fc.constant(1.234));
const antenna = fc.record(
  { name, eastM: metres, northM: metres, upM: metres, diameterM: size, gain: size },
  { requiredKeys: ['name', 'eastM', 'northM', 'upM'] },
);

test.each(Object.keys(LAYOUT_WRITERS))('an export as %s reads back as the same antennas', (format) => {
  const property = fc.property(fc.array(antenna, { minLength: 1, maxLength: 5 }), name, (antennas, title) => {
    expect(read(LAYOUT_WRITERS[format]({ name: title, site: null, antennas })).antennas).toEqual(antennas);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test('a CASA export keeps the site, and has plain rows', () => {
  const site = { latitudeDeg: -30.125, longitudeDeg: 21.443, heightM: 1051.69 };
  const text = LAYOUT_WRITERS.cfg({
    name: 'My array',
    site,
    antennas: [{ name: 'DSS 13', eastM: 1, northM: 2, upM: 3, diameterM: 34 }],
  });
  expect(read(text).site).toEqual(site);
  expect(text.split('\n').filter((line) => /^[^#]/.test(line))).toEqual(['1 2 3 34 DSS_13']);
});

test('CSV keeps every digit, quotes what it must, and lets no text run as a formula', () => {
  expect(csvLine([0.1 + 0.2, -5, null, NaN, '=1+1', '-x', '@a', 'a,"b"'])).toBe(
    `0.30000000000000004,-5,,,'=1+1,'-x,'@a,"a,""b"""\n`,
  );
});
