import type { Warning } from '../base/warning.ts';
import type { Scenario } from '../scenario/schema.ts';
import type { ArFilter } from './ar-filter.ts';
import { temporalFilter } from './separable-ar.ts';
import { phaseChangeOver, phaseVariance, STEADY_RAD2 } from './structure-function.ts';
import { formatQuantity } from '../units/format.ts';

/** Lags within this many times the filter's order are close enough to those that it was fitted to. */
const TRUSTED_ORDERS = 100;

/** Warn if the filter draws less than this share of the true change. The paper's own runs reach about 0.3. */
const LEAST_FILTER_SHARE = 0.1;

/** At a high symbol rate the filter's lags span almost no time, and the phase that it draws all but stands still. */
export function filterWarning(scenario: Scenario): Warning | undefined {
  const { atmosphere, signal, samples } = scenario;
  let filter: ArFilter | undefined;
  for (let lag = samples; lag > TRUSTED_ORDERS * atmosphere.arOrder; lag = Math.floor(lag / 10)) {
    const seconds = lag / signal.sampleRateHz;
    const change = phaseChangeOver(scenario, seconds);
    if (change < STEADY_RAD2) break;
    filter ??= temporalFilter(scenario);
    const share = (2 * phaseVariance(scenario) * filter.decorrelationAt(lag)) / change;
    if (share < LEAST_FILTER_SHARE) {
      return {
        code: 'ar-filter-stalls',
        path: 'atmosphere.model',
        message: `At this symbol rate the AR filter holds the phase almost still: over ${formatQuantity(seconds, 's', 3)} it draws ${formatQuantity(100 * share, '%', 2)} of the true variance of the change, so it understates the loss. Use frozen flow.`,
      };
    }
  }
  return undefined;
}
