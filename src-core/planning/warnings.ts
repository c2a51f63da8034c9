import type { Warning } from '../base/warning.ts';
import { layoutWarnings } from '../array/layout-warnings.ts';
import { atmosphereWarnings } from '../atmosphere/warnings.ts';
import { budgetWarnings } from '../budget/warnings.ts';
import { kindOf } from '../combiners/kinds.ts';
import { interfererWarnings } from '../link/warnings.ts';
import { STEADY_FROM } from '../metrics/columns.ts';
import { steadyStateWarning } from '../metrics/warnings.ts';
import { intervalOf, latencyOf, startOf } from '../scenario/combiner-kinds.ts';
import { combinerTexts } from '../scenario/combiner-label.ts';
import type { CombinerSpec } from '../scenario/combiner.ts';
import type { Scenario } from '../scenario/schema.ts';
import { weatherWarnings } from '../weather/warnings.ts';
import { roundedTimeWarnings } from './rounded-times.ts';
import { shortRunWarning } from './short-run.ts';
import { unitWarnings } from './unit-warnings.ts';
import { waveformWarnings } from './waveform.ts';
import { formatNumber } from '../units/format.ts';

/** Warns of first weights that never come, or that latency holds back into the steady state. */
function lateWeights(spec: CombinerSpec, samples: number): Warning | undefined {
  const [interval, latency] = [intervalOf(spec), latencyOf(spec)];
  if (interval === Infinity) return undefined;
  const { startSample, initialBlock } = startOf(spec);
  const formed = Math.ceil((startSample + (initialBlock > 0 ? 0 : 1)) / interval) * interval;
  const due = `its first weights are due at sample ${formatNumber(formed + latency)}, and the run has ${formatNumber(samples)}`;
  if (formed + latency > samples) {
    const path = formed > samples ? 'updateEvery' : 'latency';
    return { code: 'never-updates', path, message: `never updates: ${due}.` };
  }
  if (latency === 0 || formed + latency <= STEADY_FROM * samples) return undefined;
  return {
    code: 'late-weights',
    path: 'latency',
    message: `has no steady state: ${due}, so the last quarter begins without them. Run for longer.`,
  };
}

/** What a user should know about a valid scenario before trusting its result. */
export function scenarioWarnings(scenario: Scenario): Warning[] {
  const names = combinerTexts(scenario);
  // A combiner's own warning has a path within the combiner, and a message that follows its name.
  const ofCombiners = scenario.combiners.flatMap((spec, k) =>
    [
      lateWeights(spec, scenario.samples),
      kindOf(spec).warning?.(spec, scenario),
      steadyStateWarning(spec, scenario),
    ]
      .filter((warning) => warning !== undefined)
      .map(({ code, path, message }) => ({
        code,
        path: `combiners[${k}].${path}`,
        message: `“${names[k]}” ${message}`,
      })),
  );
  return [
    ...unitWarnings(scenario),
    ...roundedTimeWarnings(scenario),
    // A budget gives every antenna's gain on one scale.
    ...layoutWarnings(scenario.layout.antennas).filter(
      ({ code }) => code !== 'mixed-gains' || !scenario.derived?.budget,
    ),
    ...budgetWarnings(scenario),
    ...weatherWarnings(scenario),
    ...atmosphereWarnings(scenario),
    ...[shortRunWarning(scenario)].filter((warning) => warning !== undefined),
    ...interfererWarnings(scenario),
    ...waveformWarnings(scenario),
    ...ofCombiners,
  ];
}
