import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { chooseTarget } from '#core/orbits/read/choose.ts';
import { readTargets } from '#core/orbits/read/read-targets.ts';
import { trackTarget } from '#core/orbits/track.ts';
import { readNamedTarget } from '#core/orbits/typed.ts';
import { secondsOfUtc } from '#core/units/utc.ts';

/** A folder of real files, with an expected.json of their passes by Skyfield and PyEphem. */
const CORPUS = process.env.PHASEUP_TRACK_CORPUS;

const ANGLE_TOLERANCE_DEG = 0.02;

const REFUSED = {
  'horizons-mars-rates-2021.txt': 'too coarse to follow a pass',
  'horizons-earth-from-moon.txt': 'observer is on "Moon (301)"',
  'horizons-ceres-geocentric-csv.txt': 'no azimuth and elevation. Ask Horizons',
  'horizons-ceres-vectors.txt': 'no azimuth and elevation. Ask Horizons',
  'horizons-error-reply.txt': 'Ask Horizons',
  'stk-access.csv': 'STK access report',
  'oem-leo-60s.oem': 'Orbit Ephemeris Message',
};

describe.runIf(CORPUS)('real tracks', () => {
  const bytesOf = (file: string) => readFileSync(join(CORPUS, file));
  const targetOf = (file: string, name?: string) =>
    chooseTarget(readTargets(bytesOf(file), file).targets, { name });
  const cases = CORPUS ? JSON.parse(String(bytesOf('expected.json'))) : [];

  test.each(cases.flatMap((each) => (each.files ?? [each.body]).map((source) => [source, each])))(
    '%s',
    async (source, wanted) => {
      const [latitudeDeg, longitudeDeg, heightM] = wanted.site;
      const { passes, rows } = await trackTarget({
        target: wanted.body ? readNamedTarget(source) : targetOf(source, wanted.name),
        site: { latitudeDeg, longitudeDeg, heightM },
        fromUtc: wanted.from,
        toUtc: wanted.to,
      });
      expect(passes).toHaveLength(wanted.passes.length);
      wanted.passes.forEach((pass, k) => {
        for (const end of ['riseUtc', 'setUtc'])
          expect(Math.abs(secondsOfUtc(passes[k][end]) - secondsOfUtc(pass[end]))).toBeLessThanOrEqual(
            wanted.body ? 10 : 5,
          );
        expect(Math.abs(passes[k].peakElevationDeg - pass.peakElevationDeg)).toBeLessThan(
          ANGLE_TOLERANCE_DEG,
        );
      });
      for (const row of wanted.rows) {
        const found = rows.find(({ utc }) => utc === row.utc);
        for (const angle of ['azimuthDeg', 'elevationDeg'])
          expect(Math.abs(found[angle] - row[angle])).toBeLessThan(ANGLE_TOLERANCE_DEG);
        for (const rate of ['azimuthRateDegPerS', 'elevationRateDegPerS'])
          expect(found[rate]).toBeCloseTo(row[rate], 3);
        expect(found.rangeKm / row.rangeKm).toBeCloseTo(1, 3);
      }
    },
  );

  test.each(Object.entries(REFUSED))('%s is refused', (file, cause) =>
    expect(() => targetOf(file)).toThrow(cause),
  );

  test('a refracted table of the Moon lies above the computed Moon by the refraction', async () => {
    const table = targetOf('horizons-moon-refracted-2019.txt');
    expect(table.site).toEqual({ latitudeDeg: -30, longitudeDeg: 150, heightM: 10 });
    const view = { site: table.site, fromUtc: '2018-12-02', toUtc: '2018-12-02T00:30', stepS: 70 };
    const [read, computed] = await Promise.all(
      [table, readNamedTarget('Moon')].map((target) => trackTarget({ ...view, target })),
    );
    expect(read.rows).toHaveLength(26);
    read.rows.forEach(({ azimuthDeg, elevationDeg, rangeKm }, k) => {
      expect(azimuthDeg).toBeCloseTo(computed.rows[k].azimuthDeg, 2);
      expect(elevationDeg - computed.rows[k].elevationDeg).toBeCloseTo(
        1 / 60 / Math.tan((elevationDeg * Math.PI) / 180),
        2,
      );
      expect(rangeKm).toBeNull();
    });
  });

  test('the rest are read', () => {
    expect(targetOf('omm-ndm-wrapped.xml')).toMatchObject({ name: 'VANGUARD 1', bstar: -0.22483e-4 });
    const { rows } = targetOf('stk-aer.csv');
    expect(rows).toHaveLength(199);
    expect(rows[0]).toEqual([
      Date.UTC(2018, 0) / 1000,
      ...[275.991745, -58.586191, 11555.52533].map((value) => expect.closeTo(value, 5)),
    ]);
  });
});
