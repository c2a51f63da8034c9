import { parse } from 'node:path';
import { parseShard, shardRange } from '#core/cluster/shard.ts';
import { encodeShard } from '../../cluster/shard-file.ts';
import type { Checkpoint } from '../../library/run-data.ts';
import { withRunner } from './computing.ts';
import { loadScenario } from '../input/scenario-input.ts';
import { inFile } from '../input/input.ts';
import { checkWritable, writeOutput } from '../output/output.ts';
import { followJob } from '../output/progress.ts';

/** `phaseup run --shard`: writes one part's sums, and prints the file's name. It opens no library. */
export async function runShard(
  path: string,
  part: string,
  { out, workers }: { out?: string; workers?: number },
): Promise<void> {
  const scenario = await loadScenario(path);
  const shard = parseShard(part);
  const file =
    out ?? `${path === '-' ? 'scenario' : parse(path).name}.${shard.index}-of-${shard.count}.shard`;
  checkWritable(file);
  const save = async ({ sums, theory }: Checkpoint) => {
    await writeOutput(file, encodeShard({ ...shard, scenario, theory }, sums));
    console.log(file);
  };

  const range = shardRange(shard, scenario.realizations);
  if (range[0] === range[1]) return save({});
  await withRunner(workers, async (runner) => {
    const job = await inFile(path, () => runner.submit({ scenario, range, skipTheory: shard.index > 1 }));
    await save(await followJob(job));
  });
}
