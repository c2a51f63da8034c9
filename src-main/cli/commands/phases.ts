import { statfsSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import type { Command } from 'commander';
import { phaseFile, phaseFileBytes } from '#core/atmosphere/phase-file.ts';
import { atmosphereWarnings } from '#core/atmosphere/warnings.ts';
import { InputError } from '#core/base/errors.ts';
import { formatBytes } from '#core/units/format.ts';
import { messagesOf } from '#core/base/warning.ts';
import { LIMITS } from '#core/scenario/limits.ts';
import { expected } from '#core/base/show-value.ts';
import { samplesIn, type Span } from '#core/units/span.ts';
import { loadScenario } from '../input/scenario-input.ts';
import { onInterrupt } from '../running/interrupt.ts';
import { integerOption, spanOption } from '../options.ts';
import { checkWritable, formatOf, writeOutput } from '../output/output.ts';
import { showProgress } from '../output/progress.ts';
import { warn } from '../output/terminal.ts';

interface Options {
  out: string;
  realizations?: number;
  every: Span;
}

const EPILOGUE = `
The phases are in radians, and are those that the sample engine draws for the same scenario.
  .npy  float64 [realizations, samples + 1, antennas]
  .csv  columns realization, sample, timeS, then one for each antenna

Example:
  phaseup phases scenario.json --out phases.npy --realizations 10`;

function checkRoom(path: string, bytes: number): void {
  if (statSync(path, { throwIfNoEntry: false })?.isFile() === false) return;
  const { bavail, bsize } = statfsSync(dirname(path));
  if (bytes <= bavail * bsize) return;
  throw new InputError(
    `${path}: would take ${formatBytes(bytes)}, and the disk has ${formatBytes(bavail * bsize)} free; write fewer phases with --realizations or --every`,
  );
}

async function write(path: string, { out, realizations, every: span }: Options): Promise<void> {
  const format = formatOf(out, ['npy', 'csv']);
  checkWritable(out);
  const scenario = await loadScenario(path);
  const every = samplesIn(span, scenario.signal.sampleRateHz);
  if (every < 1) throw new InputError(`--every: ${expected('at least one sample long', span)}`);
  const selection = { realizations: realizations ?? scenario.realizations, samples: scenario.samples, every };
  const bytes = phaseFileBytes(scenario, selection, format);
  checkRoom(out, bytes);
  warn(messagesOf(atmosphereWarnings(scenario)));

  const began = performance.now();
  let [written, interrupted] = [0, false];
  function* pieces() {
    for (const piece of phaseFile(scenario, selection, format)) {
      if (interrupted) throw new InputError('interrupted');
      written += piece.length;
      yield piece;
    }
  }
  const progress = () => {
    const fraction = Math.min(1, written / bytes);
    const seconds = (performance.now() - began) / 1000;
    return { fraction, secondsLeft: fraction && seconds / fraction - seconds };
  };
  const stopListening = onInterrupt(() => (interrupted = true));
  try {
    await showProgress(writeOutput(out, pieces()), progress);
  } catch (error) {
    if (!interrupted) throw error;
    console.error(`Interrupted; ${out} was not written.`);
  } finally {
    stopListening();
  }
}

export function define(command: Command): void {
  command
    .description("write a scenario's drawn atmospheric phases, for a receiver model of your own")
    .argument('<scenario>', 'a JSON file, or - for standard input')
    .requiredOption('--out <file>', 'where to write them, as .npy or .csv')
    .option('--realizations <n>', "how many (default: the scenario's)", integerOption(1, LIMITS.realizations))
    .option(
      '--every <n>',
      'draw only every nth sample, as the block engine does; or give a time',
      spanOption(1, LIMITS.samples),
      1,
    )
    .addHelpText('after', EPILOGUE)
    .action(write);
}
