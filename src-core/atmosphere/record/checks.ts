// What can be wrong between a record and the run that replays it.
import { InputError, type Issue } from '../../base/errors.ts';
import { expected } from '../../base/show-value.ts';
import type { Warning } from '../../base/warning.ts';
import { intervalOf, isWindowed, latencyOf } from '../../scenario/combiner-kinds.ts';
import { isWhole } from '../../scenario/record.ts';
import type { Scenario } from '../../scenario/schema.ts';
import { formatCount, formatDuration, formatQuantity } from '../../units/format.ts';
import { matchColumns } from './match-columns.ts';
import { unpackRecord } from './pack.ts';
import { mostSamples, NO_RECORD, recordOf, samplesLeft } from './stretch.ts';

/** With fewer rows than this, the last quarter of a run, which is its steady state, lies between two of them. */
const LEAST_ROWS = 4;

const exactly = (seconds: number) => formatQuantity(seconds, 's', 6);

export function recordConflicts({ atmosphere, layout, samples, signal }: Scenario): Issue[] {
  const { record, recordStartS = 0 } = atmosphere;
  if (!record) return [NO_RECORD];
  try {
    matchColumns(record.columns, layout.antennas);
    if (isWhole(record)) unpackRecord(record);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return [{ path: 'atmosphere.record', message: error.issues[0].message }];
  }
  if (samples <= mostSamples(record, recordStartS, signal.sampleRateHz)) return [];
  const length = exactly(record.durationS);
  if (recordStartS >= record.durationS)
    return [
      { path: 'atmosphere.recordStartS', message: expected(`within the record's ${length}`, recordStartS) },
    ];
  const left =
    recordStartS > 0
      ? `has ${exactly(record.durationS - recordStartS)} left after the start`
      : `lasts ${length}`;
  const most = formatCount(samplesLeft(record, recordStartS, signal.sampleRateHz), 'sample');
  const message = `would outlast the record: the run takes ${exactly(samples / signal.sampleRateHz)}, and the record ${left}, which is ${most}`;
  return [{ path: 'samples', message }];
}

function gapWarning(scenario: Scenario): Warning | undefined {
  const { gaps, gapCount } = recordOf(scenario);
  const startS = scenario.atmosphere.recordStartS ?? 0;
  const endS = startS + scenario.samples / scenario.signal.sampleRateHz;
  const crossed = gaps.filter(({ fromS, toS }) => fromS < endS && toS > startS);
  const [longest, shortestListed] = [crossed.at(0), gaps.at(-1)];
  const hasUnlisted = gapCount > gaps.length;
  const bridged = 'The phase is drawn as a straight line across a gap, which hides what the air did there.';
  const warning = (message: string) => ({ code: 'record-gap', path: 'atmosphere.record', message });
  if (longest)
    return warning(
      `The run crosses ${hasUnlisted ? 'at least ' : ''}${formatCount(crossed.length, 'gap')} in the record; the longest lasts ${formatDuration(longest.toS - longest.fromS)}, from ${exactly(longest.fromS)}. ${bridged}`,
    );
  if (!hasUnlisted || !shortestListed) return undefined;
  return warning(
    `The record has ${formatCount(gapCount, 'gap')}, and the run may cross some of up to ${formatDuration(shortestListed.toS - shortestListed.fromS)}. ${bridged}`,
  );
}

function resolutionWarning(scenario: Scenario): Warning | undefined {
  const { intervalS, durationS } = recordOf(scenario);
  const { samples, combiners, signal } = scenario;
  const seconds = samples / signal.sampleRateHz;
  const spacing = formatDuration(intervalS);
  if (seconds < Math.min(LEAST_ROWS * intervalS, durationS / 2))
    return {
      code: 'short-run',
      path: 'samples',
      message: `The run is too short to show the record: it takes ${formatDuration(seconds)} of its ${formatDuration(durationS)}, and the rows are ${spacing} apart. Run for longer.`,
    };
  // Weights are on average as old as half their window and half their interval, and their latency.
  const ages = combiners.map((spec) => {
    const window = isWindowed(spec) ? (spec.window ?? spec.updateEvery) : 0;
    return ((window + intervalOf(spec)) / 2 + latencyOf(spec)) / signal.sampleRateHz;
  });
  if (!ages.some((age) => age < intervalS / 2)) return undefined;
  return {
    code: 'record-too-coarse',
    path: 'atmosphere.record',
    message: `The weights are updated faster than the record's rows, which are ${spacing} apart. The phase is drawn as a straight line between rows, so the loss to faster changes is left out.`,
  };
}

export function recordWarnings(scenario: Scenario): Warning[] {
  const { note, isDoubtful } = matchColumns(recordOf(scenario).columns, scenario.layout.antennas);
  const message = `${note} To be sure of the match, give the columns the antennas' names.`;
  const ofColumns = isDoubtful ? { code: 'record-columns', path: 'atmosphere.record', message } : undefined;
  return [ofColumns, gapWarning(scenario), resolutionWarning(scenario)].filter((each) => each !== undefined);
}
