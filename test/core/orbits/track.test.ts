import { describe, expect, test } from 'vitest';
import { separationOf, vectorOf } from '#core/orbits/direction.ts';
import { readTargets } from '#core/orbits/read/read-targets.ts';
import { trackCsv, trackTarget } from '#core/orbits/track.ts';
import { secondsOfUtc, writeUtc } from '#core/units/utc.ts';
import { DAY, GOLDSTONE, horizons, LOW } from './samples.ts';

const track = (target, more = {}) => trackTarget({ target, site: GOLDSTONE, ...DAY, ...more });
const codesOf = ({ warnings }) => warnings.map(({ code }) => code);
const apart = (a, b) =>
  separationOf(vectorOf(a.azimuthDeg, a.elevationDeg), vectorOf(b.azimuthDeg, b.elevationDeg));
const secondsApart = (a: string, b: string) => Math.abs(secondsOfUtc(a) - secondsOfUtc(b));
const after = (utc: string, seconds: number) => writeUtc(secondsOfUtc(utc) + seconds);
const MARS = { kind: 'body', name: 'mars' };

/** The passes that a plain scan of every row shows. */
async function scannedPasses(target, stepS: number, more = {}) {
  const { rows } = await track(target, { ...more, minElevationDeg: -90, stepS });
  const passes = [];
  rows.forEach(({ utc, elevationDeg }, k) => {
    if (elevationDeg < 10) return;
    if (k === 0 || rows[k - 1].elevationDeg < 10) passes.push({ riseUtc: utc });
    passes.at(-1).setUtc = utc;
  });
  return passes;
}

test('Mars from Goldstone agrees with PyEphem', async () => {
  const found = await track(MARS, { fromUtc: '2027-02-19', toUtc: '2027-02-20' });
  expect(found.passes).toHaveLength(1);
  const [{ riseUtc, setUtc, peakElevationDeg }] = found.passes;
  expect(secondsApart(riseUtc, '2027-02-19T02:17:06Z')).toBeLessThan(10);
  expect(secondsApart(setUtc, '2027-02-19T14:02:17Z')).toBeLessThan(10);
  expect(peakElevationDeg).toBeCloseTo(69.99, 1.5);
  expect(found.rows[0].utc).toBe('2027-02-19T02:18:00Z');
  expect(found.rows.find(({ utc }) => utc === '2027-02-19T06:59:00Z')).toMatchObject({
    azimuthDeg: expect.closeTo(137.1046, 1.5),
    elevationDeg: expect.closeTo(64.4556, 1.5),
    rangeKm: expect.closeTo(101_418_070, -4.5),
    azimuthRateDegPerS: expect.closeTo(0.0076, 4),
    elevationRateDegPerS: expect.closeTo(0.0023, 4),
  });
  expect(found.warnings).toEqual([]);
});

test('a fixed direction culminates at 90° less its distance from the latitude, and has no range', async () => {
  // At six hours of right ascension, precession hardly moves the declination.
  const { passes, rows } = await track({ kind: 'fixed', rightAscensionDeg: 90, declinationDeg: -10 });
  expect(passes[0].peakElevationDeg).toBeCloseTo(90 - 35.3386 - 10, 1.5);
  // The local sidereal time is 6 h then: at 0 h UT it is 10 h 34.3 min at Greenwich, and 7 h 47.5 min less here.
  expect(secondsApart(passes[0].peakUtc, '2027-03-01T03:13:57Z')).toBeLessThan(30);
  expect(rows[0].rangeKm).toBeNull();
});

describe('passes', () => {
  const ELLIPTICAL = {
    ...LOW,
    revolutionsPerDay: 2.006,
    eccentricity: 0.72,
    inclinationDeg: 63.4,
    perigeeDeg: 270,
  };

  test.each([
    ['low', LOW],
    ['elliptical', ELLIPTICAL],
  ])('of a %s orbit rise and set as a scan shows', async (_, target) => {
    const [{ passes }, scanned] = [await track(target), await scannedPasses(target, 10)];
    expect(scanned.length).toBeGreaterThan(1);
    expect(passes).toHaveLength(scanned.length);
    for (const [k, pass] of passes.entries())
      for (const end of ['riseUtc', 'setUtc'])
        expect(secondsApart(pass[end], scanned[k][end])).toBeLessThan(10);
  });

  test('a window without a culmination holds a pass, which begins and ends with it', async () => {
    const window = { fromUtc: '2027-02-19T03:00:00Z', toUtc: '2027-02-19T04:00:00Z' };
    const { passes, rows } = await track(MARS, { ...window, stepS: '10 min' });
    expect(passes).toEqual([
      {
        riseUtc: window.fromUtc,
        setUtc: window.toUtc,
        peakUtc: window.toUtc,
        peakElevationDeg: rows[6].elevationDeg,
      },
    ]);
    expect(rows).toHaveLength(7);
  });

  test('one that grazes the mask for a few seconds is found', async () => {
    const [{ peakUtc, peakElevationDeg }] = (await track(LOW)).passes;
    const [grazing] = (await track(LOW, { minElevationDeg: peakElevationDeg - 0.001 })).passes;
    expect(secondsApart(grazing.riseUtc, peakUtc)).toBeLessThan(3);
  });

  test('one through the zenith peaks there', async () => {
    // An orbit over the equator passes straight over a site on it.
    const site = { latitudeDeg: 0, longitudeDeg: 100, heightM: 0 };
    const { passes } = await track({ ...LOW, inclinationDeg: 0 }, { site, fromUtc: '2027-03-01T00:00:07Z' });
    for (const { peakElevationDeg } of passes.slice(1, -1)) expect(peakElevationDeg).toBeGreaterThan(89.98);
    expect(passes.length).toBeGreaterThan(10);
  });

  test('the rates are those of the angles, across north too', async () => {
    const { rows } = await track(LOW, { stepS: 1 });
    const inner = rows.flatMap((row, k) =>
      k > 0 && rows[k + 1] && secondsApart(rows[k - 1].utc, rows[k + 1].utc) === 2
        ? [[rows[k - 1], row, rows[k + 1]]]
        : [],
    );
    expect(inner.some(([before, , next]) => Math.abs(next.azimuthDeg - before.azimuthDeg) > 300)).toBe(true);
    const errors = inner.flatMap(([before, row, next]) => [
      (((next.azimuthDeg - before.azimuthDeg + 540) % 360) - 180) / 2 - row.azimuthRateDegPerS,
      (next.elevationDeg - before.elevationDeg) / 2 - row.elevationRateDegPerS,
    ]);
    expect(Math.max(...errors.map(Math.abs))).toBeLessThan(0.01);
  });
});

describe('a table', () => {
  const tableOf = async (target, more) => readTargets(trackCsv(await track(target, more))).targets[0];

  test.each([
    ['a low satellite, every minute of its passes', LOW, { stepS: 60, minElevationDeg: -5 }],
    ['Mars, every hour', MARS, { stepS: 3600, minElevationDeg: -90 }],
  ])('of %s gives the track that made it', async (_, target, options) => {
    const [exact, read] = [
      await track(target, { stepS: 37 }),
      await track(await tableOf(target, options), { stepS: 37 }),
    ];
    expect(read.rows.map(({ utc }) => utc)).toEqual(exact.rows.map(({ utc }) => utc));
    expect(Math.max(...read.rows.map((row, k) => apart(row, exact.rows[k])))).toBeLessThan(0.02);
    expect(read.passes).toHaveLength(exact.passes.length);
    expect(read.warnings).toEqual([]);
  });

  test('a gap is not bridged, and is named', async () => {
    const table = await tableOf(MARS, { stepS: 600, minElevationDeg: -90 });
    const found = await track({ ...table, rows: table.rows.toSpliced(36, 6) });
    expect(
      found.passes
        .map(({ riseUtc, setUtc }) => [riseUtc, setUtc])
        .flat()
        .slice(1, 3),
    ).toEqual(['2027-03-01T05:50:00Z', '2027-03-01T07:00:00Z']);
    expect(codesOf(found)).toEqual(['table-cuts-pass']);
  });

  test('a row that is out of line draws a warning', async () => {
    const table = await tableOf(MARS, { stepS: 600, minElevationDeg: -90 });
    table.rows[36][2] += 5;
    expect(codesOf(await track(table))).toEqual(['coarse-table']);
  });

  test('brings its own site, and warns of another, as when west is taken for east', async () => {
    const [table] = readTargets(horizons()).targets;
    const window = { fromUtc: '2027-03-01T04:00Z', toUtc: '2027-03-01T05:00Z' };
    expect(await track(table, { ...window, site: undefined })).toMatchObject({
      site: GOLDSTONE,
      warnings: [],
    });
    const { warnings } = await track(table, { ...window, site: { ...GOLDSTONE, longitudeDeg: 116.8737 } });
    expect(warnings).toMatchObject([
      { code: 'other-site', message: expect.stringMatching(/116.87370° W.*116.87370° E.*minus sign/) },
    ]);
    await expect(track(table, { fromUtc: '2027-04-01', toUtc: '2027-04-02' })).rejects.toThrow(
      'covers 2027-03-01 04:00:00 to 05:10:00 UTC',
    );
  });
});

describe('warnings and refusals', () => {
  const dayFrom = (fromUtc: string) => ({ fromUtc, toUtc: after(fromUtc, 86400) });

  test('elements far from their epoch, on either side', async () => {
    expect(codesOf(await track(LOW, dayFrom('2027-03-06T00:00:00Z')))).not.toContain('stale-elements');
    for (const day of ['2027-03-09', '2027-02-20'])
      expect(codesOf(await track(LOW, dayFrom(`${day}T00:00:00Z`)))).toContain('stale-elements');
  });

  test('the Sun within 4°, as at the conjunction of Mars on 18 November 2023', async () => {
    expect(codesOf(await track(MARS, dayFrom('2023-11-18T00:00:00Z')))).toEqual(['near-sun']);
    expect(codesOf(await track(MARS, dayFrom('2023-11-07T00:00:00Z')))).toEqual(['near-sun']);
    expect(codesOf(await track(MARS, dayFrom('2023-11-01T00:00:00Z')))).toEqual([]);
  });

  test('a site in radians', async () => {
    expect(codesOf(await track(MARS, { site: { latitudeDeg: 0.6168, longitudeDeg: -2.0398 } }))).toEqual([
      'site-in-radians',
    ]);
  });

  test.each(['2027-04-01', '2035-01-01'])('an orbit that has decayed by %s', async (day) => {
    const falling = { ...LOW, revolutionsPerDay: 16.2, bstar: 0.01 };
    await expect(track(falling, dayFrom(`${day}T00:00:00Z`))).rejects.toThrow(/TESTSAT \(A\) has decayed/);
  });

  test.each([
    [{ toUtc: '2027-04-02' }, 'toUtc: makes a window of 32 d, and the limit is 31 days'],
    [{ toUtc: '2027-02-01' }, 'toUtc: must be later'],
    [{ fromUtc: '03/01/2027' }, 'fromUtc: must be a date and time'],
    [{ stepS: 0.01 }, 'the limit is 100,000'],
    [{ site: undefined }, 'site: is needed'],
    [{ site: { ...GOLDSTONE, heightM: 960_000 } }, 'not on the ground'],
  ])('%j is refused', (more, cause) => expect(track(MARS, more)).rejects.toThrow(cause));
});
