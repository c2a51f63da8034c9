import { fastestChangeOver } from '../atmosphere/antenna-theory.ts';
import { patternSpeedMps } from '../atmosphere/motion.ts';
import type { Warning } from '../base/warning.ts';
import type { Scenario } from '../scenario/schema.ts';
import { formatLength, formatQuantity } from '../units/format.ts';
import { isTurbulent } from '../scenario/atmosphere-models.ts';

/** Turbulence that has moved less than this has not crossed even a small dish. The paper's runs move it 10 m. */
const LEAST_DRIFT_M = 2;
/** A change of phase with less variance than this, in rad², costs under 0.005 dB. */
const UNSEEN_RAD2 = 1e-3;
/** Over this distance the turbulence between neighbouring dishes is renewed a few times. */
const AMPLE_DRIFT_M = 200;

/** A list of runs does not load their antennas, and a dish's phase changes less than a point's. */
const ONE_POINT = { antennas: [{ eastM: 0, northM: 0, upM: 0 }] };

type Timing = Pick<Scenario, 'source' | 'atmosphere' | 'signal' | 'samples' | 'combiners'>;

/** A run that ends before its atmosphere has moved shows the loss to noise alone. Still air is taken as meant. */
export function shortRunWarning(scenario: Timing): Warning | undefined {
  if (!isTurbulent(scenario.atmosphere)) return undefined;
  // Weights from geometry alone lose as much at the first sample as at any other.
  if (scenario.combiners.every((spec) => 'phasedBy' in spec && spec.phasedBy === 'geometry'))
    return undefined;
  const seconds = scenario.samples / scenario.signal.sampleRateHz;
  const driftM = patternSpeedMps(scenario) * seconds;
  if (driftM >= LEAST_DRIFT_M) return undefined;
  const change = fastestChangeOver({ ...scenario, layout: ONE_POINT }, seconds);
  if (change === 0 || change >= UNSEEN_RAD2) return undefined;
  const ampleS = (seconds * AMPLE_DRIFT_M) / driftM;
  return {
    code: 'short-run',
    path: 'samples',
    message: `The run is too short to show the atmosphere: in its ${formatQuantity(seconds, 's', 3)} the turbulence moves only ${formatLength(driftM)}, so its steady-state loss is that of still air. Run for about ${formatQuantity(ampleS, 's', 2)}.`,
  };
}
