import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { layoutWarnings } from '#core/array/layout-warnings.ts';
import { baselineRange } from '#core/array/statistics.ts';
import { messagesOf } from '#core/base/warning.ts';
import { readLayoutFile } from '#main/cli/input/layout-file.ts';

/** A folder of real files, with a manifest.json of their counts, baselines and centroids. */
const CORPUS = process.env.PHASEUP_LAYOUT_CORPUS;

const TOLD = {
  'pyuvdata_hera350_relecef.csv': {
    site: { latitudeDeg: -30.72152612, longitudeDeg: 21.42830383, heightM: 1051.69 },
  },
};

const WARNED = {
  'casa_ngvla_main_revC.cfg': 'too wide',
  'oskar_skamid_aastar.tm/layout.txt': 'too wide',
  'dsn_810-005_301P_table2_excerpt.txt': 'too wide',
  'oskar_alma_out09_mislabelled.tm/layout.txt': '7,480 km from their origin',
  'ata_ecef.txt': '0A and 4L are 1.954 cm apart',
  'dsa110_latlon.csv': 'No height on line 123',
};

describe.skipIf(!CORPUS)('real layouts', () => {
  const manifest = CORPUS
    ? JSON.parse(readFileSync(join(CORPUS, 'manifest.json'), 'utf8'))
    : [{ file: 'no corpus' }];

  test.each(manifest)('$file', async ({ file, count, shortestBaselineM, longestBaselineM, centroid }) => {
    const { antennas, site, warnings, assumptions } = await readLayoutFile(
      join(CORPUS, file),
      TOLD[file] ?? {},
      String,
    );
    const { shortestM, longestM } = baselineRange(antennas);
    expect(antennas).toHaveLength(count);
    // The manifest is rounded to the millimetre.
    expect(Math.abs(shortestM - shortestBaselineM)).toBeLessThan(0.001);
    expect(Math.abs(longestM - longestBaselineM)).toBeLessThan(0.001);
    expect([...warnings, ...messagesOf(layoutWarnings(antennas))]).toEqual(
      file in WARNED ? [expect.stringContaining(WARNED[file])] : [],
    );
    if (centroid && assumptions.some((text) => text.includes('centroid'))) {
      const { lat_deg, lon_deg, height_m } = centroid;
      expect(site).toEqual({
        latitudeDeg: expect.closeTo(lat_deg, 7),
        longitudeDeg: expect.closeTo(lon_deg, 7),
        heightM: expect.closeTo(height_m, 2),
      });
    }
  });
});
