import { expect, test } from 'vitest';
import { createAtmosphere } from '#core/atmosphere/create-atmosphere.ts';
import { Workspace } from '#core/kernels/workspace.ts';
import { parseScenario } from '#core/planning/parse.ts';
import longRun from '../../fixtures/numbers/long-run-scatter.json';

const REALIZATIONS = 64;
/** The steady state of the ten hours, a second apart. */
const STEPS = 9000;

test.each([
  [90, 0.048],
  [10, 0.095],
])(
  'at %i°, long realizations are right on average, and scatter as the manual says',
  (elevationDeg, stated) => {
    const atmosphere = createAtmosphere(parseScenario({ ...longRun, source: { elevationDeg } }));
    const workspace = new Workspace();
    const stream = atmosphere.createStream(workspace, 1);
    const phases = workspace.reals(2 * (STEPS + 1));
    const across = (n) => phases[2 * n] - phases[2 * n + 1];
    // The loss of weights that are one step old is in proportion to the mean square of the baseline's change.
    const shares = Array.from({ length: REALIZATIONS }, (_, realization) => {
      stream.start(realization);
      stream.next(phases.byteOffset, STEPS + 1);
      let sum = 0;
      for (let n = 0; n < STEPS; n++) sum += (across(n + 1) - across(n)) ** 2;
      return sum / STEPS / atmosphere.changeOver(1).baseline(0, 1);
    });
    const mean = shares.reduce((sum, share) => sum + share) / REALIZATIONS;
    const scatter = Math.sqrt(
      shares.reduce((sum, share) => sum + (share - mean) ** 2, 0) / (REALIZATIONS - 1),
    );
    expect(Math.abs(mean - 1)).toBeLessThan((4 * scatter) / Math.sqrt(REALIZATIONS));
    expect(Math.abs(scatter / stated - 1)).toBeLessThan(4 / Math.sqrt(2 * REALIZATIONS));
  },
);
