import fc from 'fast-check';
import { expect, test } from 'vitest';
import { LAYOUT_WRITERS } from '#core/array/export-layout.ts';
import { csvLine } from '#core/base/csv.ts';
import { read } from './support.ts';

const metres = fc
  .oneof(
    fc.double({ min: -2e7, max: 2e7, noNaN: true }),
    fc.integer({ min: -9999, max: 9999 }).map((k) => k / 1000),
  )
  .map((value) => value + 0);
const name = fc
  .oneof(
    fc
      .array(fc.constantFrom(...`=+-@'"#%!/*,;|\t 12.aé😀(_`), { maxLength: 8 })
      .map((parts) => parts.join('')),
    fc.constantFrom('east', 'DSS 13 34-m', '1|2|3|4', 'NA', 'frequency', '1 2 %a', '# coordsys=XYZ'),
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
