import type { Warning } from '../base/warning.ts';
import { isCalm, isRecorded } from '../scenario/atmosphere-models.ts';
import type { Scenario } from '../scenario/schema.ts';
import { fastestChangeOver } from './antenna-theory.ts';
import { effectWarnings } from './effect-warnings.ts';
import { hasNoStrength, modelOf } from './models.ts';
import { STEADY_RAD2 } from './structure-function.ts';
import { recordWarnings } from './record/checks.ts';
import { formatQuantity } from '../units/format.ts';

/** Here a flat layer overstates the path by about 1% for each 2 km of height. */
const LOW_ELEVATION_DEG = 7;

/** Where the scenario leaves the range in which its atmosphere holds. The layout warns of its own width. */
export function atmosphereWarnings(scenario: Scenario): Warning[] {
  const { atmosphere, signal, source } = scenario;
  if (isCalm(atmosphere) || hasNoStrength(scenario)) return [];
  const warnings: Warning[] = [];
  const change = fastestChangeOver(scenario, 1 / signal.sampleRateHz);
  if (change > STEADY_RAD2) {
    const degrees = formatQuantity((Math.sqrt(change) * 180) / Math.PI, '°', 2);
    warnings.push({
      code: 'phase-changes-within-sample',
      path: 'signal.sampleRateHz',
      message: `The phase is not constant over a sample: it changes by ${degrees} rms from one to the next. The model holds it still within each, so it understates the loss. Raise the symbol rate.`,
    });
  }
  if (isRecorded(atmosphere)) return warnings.concat(recordWarnings(scenario));
  if (source.elevationDeg < LOW_ELEVATION_DEG) {
    warnings.push({
      code: 'low-elevation',
      path: 'source.elevationDeg',
      message: `Below ${LOW_ELEVATION_DEG}° of elevation the flat layer overstates the path through the turbulence, and the model neglects the bending of the ray.`,
    });
  }
  return warnings.concat(effectWarnings(scenario), modelOf(scenario).warning?.(scenario) ?? []);
}
