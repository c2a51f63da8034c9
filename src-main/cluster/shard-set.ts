import { showValue } from '#core/base/show-value.ts';
import { withoutDescriptions } from '#core/scenario/identity.ts';
import type { ShardHeader } from './shard-file.ts';

export interface FoundShard extends ShardHeader {
  path: string;
}

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null;

/** The first field in which two JSON values differ, in words. */
function firstDifference(found: unknown, wanted: unknown, path = ''): string | undefined {
  if (!isRecord(found) || !isRecord(wanted)) {
    const show = (value: unknown) => (value === undefined ? 'absent' : showValue(value));
    return found === wanted ? undefined : `its ${path} is ${show(found)}, not ${show(wanted)}`;
  }
  for (const key of Object.keys({ ...wanted, ...found })) {
    const inner = Array.isArray(wanted) ? `${path}[${key}]` : path ? `${path}.${key}` : key;
    const difference = firstDifference(found[key], wanted[key], inner);
    if (difference) return difference;
  }
  return undefined;
}

/** A record's digest stands for it, since only the first shard has its values. */
function comparable({ scenario }: FoundShard) {
  const atmosphere = { ...scenario.atmosphere, record: scenario.atmosphere.record?.digest };
  return { ...withoutDescriptions(scenario), atmosphere };
}

/** Why two shards are not of one run. The scenario's name changes no number, so it may differ. */
function mismatch(shard: FoundShard, other: FoundShard): string | undefined {
  return (
    firstDifference(comparable(shard), comparable(other)) ??
    (shard.count === other.count ? undefined : `it is one of ${shard.count} shards, not of ${other.count}`)
  );
}

/** The shards of the run that most of them belong to. */
function largestFamily(shards: FoundShard[]): FoundShard[] {
  const families: FoundShard[][] = [];
  for (const shard of shards) {
    const family = families.find(([member]) => !mismatch(shard, member));
    if (family) family.push(shard);
    else families.push([shard]);
  }
  return families.reduce((largest, family) => (family.length > largest.length ? family : largest));
}

/** Such as "2/9, 4/9 to 8/9". The indices present must be sorted. */
function describeGaps(present: number[], count: number): string {
  const gaps = [0, ...present].flatMap((before, k) => {
    const [first, last] = [before + 1, (present.at(k) ?? count + 1) - 1];
    if (first > last) return [];
    return first === last
      ? `${first}/${count}`
      : `${first}/${count}${last - first > 1 ? ' to' : ','} ${last}/${count}`;
  });
  return gaps.join(', ');
}

/** One line for each thing that keeps the shards from being exactly one run. */
export function findSetProblems(shards: FoundShard[]): string[] {
  if (shards.length === 0) return [];
  const family = new Set(largestFamily(shards));
  const [model] = family;
  const problems = shards
    .filter((shard) => !family.has(shard))
    .map((shard) => `${shard.path}: is foreign: ${mismatch(shard, model)} as in ${model.path}`);

  const pathsByIndex = new Map<number, string[]>();
  for (const { index, path } of family) pathsByIndex.set(index, [...(pathsByIndex.get(index) ?? []), path]);
  for (const [index, paths] of pathsByIndex) {
    if (paths.length > 1) problems.push(`shard ${index}/${model.count} is repeated: ${paths.join(' and ')}`);
  }

  const present = [...pathsByIndex.keys()].sort((a, b) => a - b);
  const gaps = describeGaps(present, model.count);
  if (gaps)
    problems.push(
      model.count - present.length === 1 ? `shard ${gaps} is missing` : `shards ${gaps} are missing`,
    );
  return problems;
}
