import type { Command } from 'commander';
import { LIMITS } from '#core/scenario/limits.ts';
import { readJsonFile } from '../input/input.ts';
import { varyOption, windowsOption, type SweepFlags } from '../input/sweep-flags.ts';
import { expandSweepFile } from '../input/sweep-input.ts';
import { integerOption, spanOption, workersOption } from '../options.ts';
import { checkResultPath } from '../output/result-output.ts';
import { presentStudy } from '../output/study-output.ts';
import { computeStudy } from '../running/study.ts';

interface Options extends SweepFlags {
  out?: string;
  workers?: number;
  dryRun?: boolean;
}

const EPILOGUE = `
Examples:
  phaseup sweep study.json --out study.csv
  phaseup sweep scenario.json --vary signal.snrDb=-20,-10,0 --vary layout.count=8:512:7:log
  phaseup sweep scenario.json --best-integration

Runs that the library holds are reused. So after Ctrl-C, the same command goes on where it stopped.`;

async function sweep(
  path: string,
  { out, workers, dryRun, ...flags }: Options,
  command: Command,
): Promise<void> {
  if (out !== undefined) checkResultPath(out);
  const expansion = await expandSweepFile(await readJsonFile(path), path, flags);
  await computeStudy(command, expansion, { path, workers, dryRun }, (study) => presentStudy(study, out));
}

export function define(command: Command): void {
  command
    .description('vary one or two parameters, or find the best integration time')
    .argument('<file>', 'a sweep file, or a scenario file with --vary or --best-integration')
    .option('--vary <path=values>', 'a list A,B,C or a range FROM:TO:STEPS[:log]; at most twice', varyOption)
    .option('--best-integration', 'find the window with the least loss, at each point')
    .option(
      '--windows <from:to>',
      'search between these windows, such as 0.1:30 or 100ms:2min',
      windowsOption,
    )
    .option(
      '--combiner <n>',
      'search for this combiner alone, counted from 0',
      integerOption(0, LIMITS.combiners - 1),
    )
    .option(
      '--update-every <n>',
      'search with this update interval, in samples or as a time (default: the window)',
      spanOption(1, 1e11),
    )
    .option('--dry-run', 'show the cost, and run nothing')
    .option('--out <file>', 'also write the summaries, as .json or .csv')
    .addOption(workersOption())
    .addHelpText('after', EPILOGUE)
    .action(sweep);
}
