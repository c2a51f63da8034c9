import { gainsOf } from '../array/gains.ts';
import type { Warning } from '../base/warning.ts';
import type { Vector } from '../numerics/vectors.ts';
import { loopGainOf } from '../scenario/combiner-kinds.ts';
import type { SpecOf } from '../scenario/combiner.ts';
import type { Scenario } from '../scenario/schema.ts';
import type { Setting } from './combiner.ts';
import { averagingOf, type Kind } from './kind.ts';
import { alignPhases, TURN_EFFORT } from './phase-only.ts';
import { WindowedCombiner, type Estimator } from './windowed-combiner.ts';

/** Forms (R̂ − diag R̂) w as Σ x (x†w) − |x|² w, without the matrix, so the cost is linear in antennas. */
function createEstimator({ vectors, gains, steering }: Setting, loopGain: number): Estimator {
  const correlations = vectors.create();
  const powers = vectors.workspace.reals(vectors.size);
  let inForce: Vector = steering;
  return {
    usesWeights: true,
    usesLastSolution: true,
    start(weights) {
      inForce = weights;
      vectors.copy(weights, steering);
    },
    clear() {
      correlations.fill(0);
      powers.fill(0);
    },
    add({ x, extent }, weight) {
      const output = vectors.dot(x, inForce);
      vectors.addScaled(correlations, weight * output[0], weight * output[1], x);
      vectors.kernels.addPowers(powers.byteOffset, weight, x.byteOffset, extent);
    },
    solve(weights) {
      if (vectors.size === 1) return;
      for (let k = 0; k < correlations.length; k++) correlations[k] -= powers[k >> 1] * weights[k];
      alignPhases(weights, gains, correlations, loopGain);
    },
  };
}

/** Above this loop gain, two antennas swing past each other for ten updates or more before they agree. */
const RINGING_GAIN = 0.9;

/** Antennas that all correct their whole error at once overshoot, the more the fewer of them carry the signal. */
function overshootWarning(spec: SpecOf<'sumple'>, scenario: Scenario): Warning | undefined {
  const { antennas } = scenario.layout;
  const { loopGain } = spec;
  if (loopGain === 'auto' || loopGain <= RINGING_GAIN || antennas.length === 1) return undefined;
  const warning = (code: string, fault: string) => ({
    code,
    path: 'loopGain',
    message: `${fault}. Set its loop gain to auto.`,
  });
  if (antennas.length === 2) {
    const verb = loopGain === 1 ? 'cannot converge' : 'converges slowly';
    return warning(
      'sumple-two-antennas',
      `${verb} with two antennas: each takes the phase of the other at every update`,
    );
  }
  if (antennas.length === 3) {
    return warning(
      'sumple-three-antennas',
      'can swing between two wrong states with three antennas, if their phases start far apart',
    );
  }
  const share = gainsOf(scenario).reduce((most, gain) => Math.max(most, gain * gain), 0) / antennas.length;
  if (share <= 0.5 || loopGain <= loopGainOf({ ...spec, loopGain: 'auto' }, antennas.length))
    return undefined;
  return warning(
    'sumple-dominant-dish',
    `converges slowly here, because one dish collects ${Math.round(100 * share)}% of the signal`,
  );
}

/**
 * Turns w_k toward the phase of antenna k's correlation with the weighted sum of the others; all at once,
 * once per update, from w = a (after Rogstad, IPN Progress Report 42-162). Blind.
 */
export const sumple: Kind<SpecOf<'sumple'>> = {
  needs: 'covariance',
  create: (spec, setting) =>
    new WindowedCombiner(
      setting,
      averagingOf(spec),
      createEstimator(setting, loopGainOf(spec, setting.antennas)),
    ),
  effort(spec, { antennas, samples }) {
    const replays = Math.max(1, Math.min(averagingOf(spec).window, samples) / spec.updateEvery);
    const perSnapshot = antennas * (4 * replays + 12 / spec.updateEvery);
    const perUpdate = loopGainOf(spec, antennas) < 1 ? TURN_EFFORT * antennas : 0;
    return { perSnapshot, perSolve: 0, perUpdate, storage: 3 * antennas };
  },
  warning: overshootWarning,
};
