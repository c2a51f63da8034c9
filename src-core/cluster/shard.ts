import { InputError } from '../base/errors.ts';
import { expected } from '../base/show-value.ts';
import { LIMITS } from '../scenario/limits.ts';

/** One of `count` nearly equal parts of a run's realizations; `index` starts at 1. */
export interface Shard {
  index: number;
  count: number;
}

/** Reads "I/N". A job array may have more tasks than the run has realizations; some shards are then empty. */
export function parseShard(text: string): Shard {
  const [index, count] = /^(\d+)\/(\d+)$/.exec(text)?.slice(1).map(Number) ?? [0, 0];
  if (index >= 1 && index <= count && count <= LIMITS.realizations) return { index, count };
  const allowed = `I/N, with I from 1 to N and N from 1 to ${LIMITS.realizations}`;
  throw new InputError([{ path: '--shard', message: expected(allowed, text) }]);
}

/** The shard's realizations: from `first` up to, but not including, `end`. Shard 1 is never empty. */
export function shardRange({ index, count }: Shard, realizations: number): [first: number, end: number] {
  return [Math.ceil(((index - 1) * realizations) / count), Math.ceil((index * realizations) / count)];
}
