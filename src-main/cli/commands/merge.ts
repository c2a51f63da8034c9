import { readdirSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Command } from 'commander';
import { shardRange } from '#core/cluster/shard.ts';
import { buildResult } from '#core/engine/build-result.ts';
import { InputError } from '#core/base/errors.ts';
import { mergeSums } from '#core/metrics/partial-sums.ts';
import { decodeShard } from '../../cluster/shard-file.ts';
import { findSetProblems, type FoundShard } from '../../cluster/shard-set.ts';
import { exportFinished } from '../../library/archive.ts';
import { storeFinished } from '../../library/run-data.ts';
import { findReusable } from '../../library/runs.ts';
import { scenarioHash } from '../../library/summarize.ts';
import { inFile, readInputFile } from '../input/input.ts';
import { withLibrary } from '../options.ts';
import { checkWritable, writeOutput } from '../output/output.ts';
import { checkResultPath, printSummary, writeResult } from '../output/result-output.ts';
import { printable } from '../output/terminal.ts';

const SHARD_BYTES = 2 ** 31;

const EPILOGUE = `
The result is that of a single run, bit for bit:
  phaseup run scenario.json --shard 1/2
  phaseup run scenario.json --shard 2/2
  phaseup merge scenario.*.shard --out result.json

Where there is no library, as on a cluster, write the run to a file that "runs import" reads at home:
  phaseup merge scenario.*.shard --no-save --export run.phaseup`;

interface MergeOptions {
  out?: string;
  export?: string;
  save: boolean;
}

function filesOf(path: string): string[] {
  if (!statSync(path, { throwIfNoEntry: false })?.isDirectory()) return [path];
  const names = readdirSync(path).filter((name) => name.endsWith('.shard'));
  if (names.length === 0) throw new InputError(`${path}: holds no .shard files, so every shard is missing`);
  return names.sort().map((name) => join(path, name));
}

async function readShard(path: string) {
  const bytes = await readInputFile(path, SHARD_BYTES);
  return inFile(path, () => decodeShard(bytes));
}

/** The shards in order, or an error that names everything wrong with them. */
async function survey(paths: string[]): Promise<FoundShard[]> {
  const shards: FoundShard[] = [];
  const problems: string[] = [];
  for (const path of paths) {
    try {
      shards.push({ ...(await readShard(path)).header, path });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      problems.push(error.message);
    }
  }
  problems.push(...findSetProblems(shards));
  if (problems.length > 0)
    throw new InputError(['nothing was merged:', ...problems.map(printable)].join('\n  '));
  return shards.sort((a, b) => a.index - b.index);
}

async function merge(paths: string[], { out, export: archive, save }: MergeOptions, command: Command) {
  const files = paths.flatMap(filesOf);
  if (out !== undefined) checkResultPath(out);
  if (archive !== undefined) {
    checkWritable(archive, '--export');
    if (out !== undefined && resolve(out) === resolve(archive))
      throw new InputError('--export: must name another file than --out');
  }
  const [first, ...others] = await survey(files);
  const { scenario } = first;

  // Read again one at a time, so that the sums of many shards are never in memory together.
  let sums = (await readShard(first.path)).sums();
  for (const shard of others) {
    const [from, end] = shardRange(shard, scenario.realizations);
    if (from < end) sums = mergeSums(sums, (await readShard(shard.path)).sums());
  }
  const result = buildResult(scenario, sums, first.theory);
  printSummary(result);
  if (out !== undefined) await writeResult(out, result);
  if (archive !== undefined)
    await writeOutput(archive, exportFinished({ scenario, result, sums, theory: first.theory }));
  if (!save) return;

  await withLibrary(command, (library) => {
    const known = findReusable(library, scenarioHash(scenario));
    if (known?.status === 'done') console.error(`The library has this already, as run ${known.id}.`);
    else console.error(`Saved as run ${storeFinished(library, scenario, sums, first.theory)}.`);
  });
}

export function define(command: Command): void {
  command
    .description('merge the shards of a run, save it to the library, and print a summary')
    .argument('<shards...>', 'files from "run --shard" in any order, or a folder of them')
    .option('--out <file>', 'also write the result, as .json or .csv')
    .option('--export <file>', 'also write the run as a .phaseup file, to import into any library')
    .option('--no-save', 'leave the library alone')
    .addHelpText('after', EPILOGUE)
    .action(merge);
}
