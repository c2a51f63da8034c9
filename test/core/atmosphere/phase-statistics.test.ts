import { describe, expect, test } from 'vitest';
import { apertureLossesDb } from '#core/atmosphere/apertures.ts';
import { PhaseStatistics } from '#core/atmosphere/phase-statistics.ts';
import { parseScenario } from '#core/planning/parse.ts';
import reference from './dishes.json';
import { expectRelative } from './support.ts';

describe.each(Object.entries(reference.cases))(
  'the reference case %s',
  (_, { source, atmosphere, apertureLossDb, pairs }) => {
    const scenario = parseScenario({
      layout: { kind: 'positions', antennas: reference.antennas },
      source,
      atmosphere,
    });

    test.each([
      ['fine', 1e-3],
      ['coarse', 1e-2],
    ])('has the %s theory within %d', (accuracy, tolerance) => {
      const statistics = new PhaseStatistics(scenario, accuracy);
      for (const { antennas, baselineRad2, laterKMinusEarlierLRad2, baselineChangeRad2 } of pairs) {
        expectRelative(statistics.structure(...antennas), baselineRad2, tolerance);
        reference.seconds.forEach((seconds, lag) => {
          expectRelative(
            statistics.over(seconds).between(...antennas),
            laterKMinusEarlierLRad2[lag],
            tolerance,
          );
          expectRelative(statistics.over(seconds).baseline(...antennas), baselineChangeRad2[lag], tolerance);
        });
      }
    });

    test('has each aperture loss within 1e-3', () => {
      apertureLossesDb(scenario).forEach((lossDb, k) => {
        if (apertureLossDb[k] === 0) expect(lossDb).toBe(0);
        else expectRelative(lossDb, apertureLossDb[k], 1e-3);
      });
    });
  },
);
