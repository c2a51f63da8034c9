import { layoutWarnings } from '../array/layout-warnings.ts';
import { atmosphereWarnings } from '../atmosphere/warnings.ts';
import { kindOf } from '../combiners/kinds.ts';
import { interfererWarnings } from '../link/warnings.ts';
import { steadyStateWarning } from '../metrics/warnings.ts';
import { combinerLabels } from '../scenario/combiner-label.ts';
import type { CombinerSpec } from '../scenario/combiner.ts';
import type { Scenario } from '../scenario/schema.ts';
import { waveformWarnings } from './waveform.ts';

function neverUpdates(spec: CombinerSpec, samples: number): string | undefined {
  if (!('updateEvery' in spec)) return undefined;
  const earliest = spec.kind === 'smi' ? spec.startSample + (spec.initialBlock > 0 ? 0 : 1) : 1;
  const first = Math.ceil(earliest / spec.updateEvery) * spec.updateEvery;
  return first > samples
    ? `never updates: its first weights are due at sample ${first}, and the run has ${samples}.`
    : undefined;
}

/** What a user should know about a valid scenario before trusting its result. */
export function scenarioWarnings(scenario: Scenario): string[] {
  const labels = combinerLabels(scenario.combiners, scenario.signal.sampleRateHz);
  const ofCombiners = scenario.combiners.flatMap((spec, k) =>
    [
      neverUpdates(spec, scenario.samples),
      kindOf(spec).warning?.(spec, scenario),
      steadyStateWarning(spec, scenario),
    ]
      .filter((warning) => warning !== undefined)
      .map((warning) => `“${labels[k]}” ${warning}`),
  );
  return [
    ...layoutWarnings(scenario.layout.antennas),
    ...atmosphereWarnings(scenario),
    ...interfererWarnings(scenario),
    ...waveformWarnings(scenario),
    ...ofCombiners,
  ];
}
