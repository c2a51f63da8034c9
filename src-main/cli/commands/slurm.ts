import type { Command } from 'commander';
import { planSlurm } from '#core/cluster/slurm-plan.ts';
import { slurmScript } from '#core/cluster/slurm-script.ts';
import type { Scenario } from '#core/scenario/schema.ts';
import { isSweep } from '#core/study/study-file.ts';
import { formatDuration } from '#core/units/format.ts';
import { LAUNCHER } from '../../paths.ts';
import { scenarioFrom } from '../input/scenario-input.ts';
import { readJsonFile } from '../input/input.ts';
import { asFlags, numberOrText } from '../options.ts';
import { checkWritable, writeOutput } from '../output/output.ts';
import { expandSweepFile } from '../input/sweep-input.ts';

const EPILOGUE = `
The script holds the scenarios, so it is the only file that the cluster needs:
  phaseup slurm scenario.json --shards 64 --partition short --out study.sh
  bash study.sh

Run it again to submit only what is missing. Each run comes out as .json, and as .phaseup for the library.`;

async function loadStudy(path: string): Promise<{ name: string; scenarios: Scenario[] }> {
  const input = await readJsonFile(path);
  if (isSweep(input)) return expandSweepFile(input, path);
  const scenario = await scenarioFrom(input, path);
  return { name: scenario.name, scenarios: [scenario] };
}

async function slurm(path: string, { out, ...options }: { out?: string }): Promise<void> {
  if (out !== undefined) checkWritable(out);
  const { name, scenarios } = await loadStudy(path);
  const plan = asFlags(() => planSlurm(scenarios, options));
  const script = slurmScript(plan, { name, writtenBy: LAUNCHER });
  if (out === undefined) process.stdout.write(script);
  else await writeOutput(out, script);
  console.error(
    `Tasks: ${plan.tasks}, the longest about ${formatDuration(Math.ceil(plan.longestTaskSeconds))}. ` +
      `Each asks for --time=${plan.time} --mem=${plan.memory}. Submit with: bash ${out ?? 'SCRIPT'}`,
  );
}

export function define(command: Command): void {
  command
    .description('write a Slurm job array, with its merge, for a scenario or a sweep')
    .argument('<file>', 'a scenario or a sweep, as JSON')
    .option('--out <file>', 'where to write the script (default: standard output)')
    .option('--shards <n>', 'tasks for each scenario (default: one per 15 minutes of one core)', numberOrText)
    .option('--cpus <n>', 'cores for each task (default: 1)', numberOrText)
    .option(
      '--array-size <n>',
      "the most tasks in one job array: the cluster's MaxArraySize (default: 1000)",
      numberOrText,
    )
    .option('--partition <name>', "the partition (default: the cluster's own choice)")
    .option('--account <name>', 'the account to charge')
    .option('--time <limit>', 'for each task, as minutes or [D-]H:MM:SS (default: from the estimate)')
    .option('--mem, --memory <size>', 'for each task, such as 800M or 4G (default: from the estimate)')
    .addHelpText('after', EPILOGUE)
    .action(slurm);
}
