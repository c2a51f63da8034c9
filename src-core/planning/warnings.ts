import type { Warning } from '../base/warning.ts';
import { layoutWarnings } from '../array/layout-warnings.ts';
import { atmosphereWarnings } from '../atmosphere/warnings.ts';
import { kindOf } from '../combiners/kinds.ts';
import { interfererWarnings } from '../link/warnings.ts';
import { steadyStateWarning } from '../metrics/warnings.ts';
import { isWindowed, startOf } from '../scenario/combiner-kinds.ts';
import { combinerLabels } from '../scenario/combiner-label.ts';
import type { CombinerSpec } from '../scenario/combiner.ts';
import type { Scenario } from '../scenario/schema.ts';
import { roundedTimeWarnings } from './rounded-times.ts';
import { shortRunWarning } from './short-run.ts';
import { unitWarnings } from './unit-warnings.ts';
import { waveformWarnings } from './waveform.ts';

function neverUpdates(spec: CombinerSpec, samples: number): Warning | undefined {
  if (!isWindowed(spec)) return undefined;
  const { startSample, initialBlock } = startOf(spec);
  const earliest = startSample + (initialBlock > 0 ? 0 : 1);
  const first = Math.ceil(earliest / spec.updateEvery) * spec.updateEvery;
  return first > samples
    ? {
        code: 'never-updates',
        path: 'updateEvery',
        message: `never updates: its first weights are due at sample ${first}, and the run has ${samples}.`,
      }
    : undefined;
}

/** What a user should know about a valid scenario before trusting its result. */
export function scenarioWarnings(scenario: Scenario): Warning[] {
  const labels = combinerLabels(scenario.combiners, scenario.signal.sampleRateHz);
  // A combiner's own warning has a path within the combiner, and a message that follows its label.
  const ofCombiners = scenario.combiners.flatMap((spec, k) =>
    [
      neverUpdates(spec, scenario.samples),
      kindOf(spec).warning?.(spec, scenario),
      steadyStateWarning(spec, scenario),
    ]
      .filter((warning) => warning !== undefined)
      .map(({ code, path, message }) => ({
        code,
        path: `combiners[${k}].${path}`,
        message: `“${labels[k]}” ${message}`,
      })),
  );
  return [
    ...unitWarnings(scenario),
    ...roundedTimeWarnings(scenario),
    ...layoutWarnings(scenario.layout.antennas),
    ...atmosphereWarnings(scenario),
    ...[shortRunWarning(scenario)].filter((warning) => warning !== undefined),
    ...interfererWarnings(scenario),
    ...waveformWarnings(scenario),
    ...ofCombiners,
  ];
}
