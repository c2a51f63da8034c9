import type { Command } from 'commander';
import { reportJob, reportRun, withRunner, withRuns } from '../running/computing.ts';
import { loadScenario } from '../input/scenario-input.ts';
import { inFile } from '../input/input.ts';
import { workersOption } from '../options.ts';
import { checkResultPath } from '../output/result-output.ts';
import { runShard } from '../running/run-shard.ts';

interface Options {
  out?: string;
  workers?: number;
  save: boolean;
  shard?: string;
}

const EPILOGUE = `
Only atmosphere.model is required of a scenario; every other field has a default:
  {
    "layout": { "kind": "line", "count": 50, "spacingM": 50 },
    "atmosphere": { "model": "frozen-flow", "windSpeedMps": 10 },
    "signal": { "sampleRateHz": 100, "snrDb": -5 },
    "combiners": [{ "kind": "smi" }],
    "samples": 1000, "realizations": 8192, "seed": 1
  }

Ctrl-C keeps what has been computed, and "phaseup runs resume" goes on from there.`;

async function run(path: string, { out, workers, save, shard }: Options, command: Command): Promise<void> {
  if (shard !== undefined) return runShard(path, shard, { out, workers });
  if (out !== undefined) checkResultPath(out);
  const scenario = await loadScenario(path);
  await withRunner(workers, async (runner) => {
    await inFile(path, () => runner.workersFor(scenario));
    if (save) await withRuns(command, runner, (runs) => reportRun(runs, runs.launch([scenario])[0], out));
    else await reportJob(runner.submit({ scenario }), out);
  });
}

export function define(command: Command): void {
  command
    .description('run a scenario, save it to the library, and print a summary')
    .argument('<scenario>', 'a JSON file, or - for standard input')
    .option('--out <file>', 'also write the result, as .json or .csv')
    .addOption(workersOption())
    .option('--no-save', 'leave the library alone')
    .option('--shard <I/N>', 'run only part I of N, and write its sums to --out for "phaseup merge"')
    .addHelpText('after', EPILOGUE)
    .action(run);
}
