import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parseShard, shardRange } from '#core/cluster/shard.ts';
import { Simulation } from '#core/engine/simulation.ts';
import { InputError } from '#core/base/errors.ts';
import { encodeSums } from '#core/metrics/sums-format.ts';
import { parseScenario } from '#core/planning/parse.ts';
import { decodeShard, encodeShard } from '#main/cluster/shard-file.ts';
import { findSetProblems } from '#main/cluster/shard-set.ts';

const INPUT = {
  layout: { kind: 'line', count: 2 },
  atmosphere: { model: 'none' },
  samples: 3,
  realizations: 9,
};
const scenario = parseScenario(INPUT);

describe('dividing a run', () => {
  test('the shards cover every realization once, and differ in size by at most one', () => {
    const sizes = fc.tuple(fc.integer({ min: 1, max: 1e7 }), fc.integer({ min: 1, max: 300 }));
    const tiles = ([total, count]) => {
      const ranges = Array.from({ length: count }, (_, k) => shardRange({ index: k + 1, count }, total));
      expect([...ranges.map(([first]) => first), total]).toEqual([0, ...ranges.map(([, end]) => end)]);
      expect(ranges.every(([first, end]) => Math.abs(end - first - total / count) < 1)).toBe(true);
    };
    fc.assert(fc.property(sizes, tiles), { seed: 1 });
  });

  test.each(['0/4', '5/4', '1/10000001', '1/0', '2', '1.5/4', '-1/4', '1/4/2', ''])(
    'refuses "%s"',
    (text) => {
      expect(() => parseShard(text)).toThrow(
        /^--shard: must be I\/N, with I from 1 to N and N from 1 to 10000000/,
      );
    },
  );
});

describe('a shard file', () => {
  const sums = new Simulation(scenario).run(3, 3);
  const bytes = encodeShard({ index: 2, count: 3, scenario }, sums);

  test('reads back exactly', () => {
    const read = decodeShard(bytes);
    expect(read.header).toEqual({ index: 2, count: 3, scenario });
    expect(encodeSums(read.sums())).toEqual(encodeSums(sums));
  });

  test('is called truncated wherever it is cut', () => {
    for (let length = 0; length < bytes.length; length++)
      expect(() => decodeShard(bytes.subarray(0, length))).toThrow(/^is truncated/);
  });

  test('is refused whichever byte is changed', () => {
    for (let k = 0; k < bytes.length; k++)
      expect(() => decodeShard(Buffer.from(bytes.with(k, bytes[k] ^ 1)))).toThrow(InputError);
  });

  test('of another kind, format or engine is named as such', () => {
    expect(() => decodeShard(Buffer.from('{"version": 1}'))).toThrow('is not a PhaseUp shard');
    expect(() => decodeShard(Buffer.from('phaseup-shard 3 anything\n'))).toThrow('needs a newer PhaseUp');
    const older = encodeShard({ engineVersion: '0.1.0', index: 1, count: 1, scenario }, sums);
    expect(() => decodeShard(older)).toThrow('is foreign: engine 0.1.0 made it');
  });
});

describe('a set of shards', () => {
  const shard = (index: number, count: number, changes = {}, path = `s${index}`) => ({
    index,
    count,
    path,
    scenario: parseScenario({ ...INPUT, ...changes }),
  });

  test('is whole in any order, and under any names', () => {
    expect(findSetProblems([shard(3, 3), shard(1, 3, { name: 'Other' }), shard(2, 3)])).toEqual([]);
  });

  test('names its gaps', () => {
    expect(findSetProblems([shard(5, 9), shard(2, 9)])).toEqual([
      'shards 1/9, 3/9, 4/9, 6/9 to 9/9 are missing',
    ]);
  });

  test.each([
    [shard(2, 3, { seed: 7 }), 'its seed is 7, not 1'],
    [shard(2, 3, { signal: { snrDb: 0 } }), 'its signal.snrDb is 0, not -5'],
    [
      shard(2, 3, { combiners: [{ kind: 'smi' }, { kind: 'smi' }] }),
      'its combiners[1] is an object, not absent',
    ],
    [shard(2, 4), 'it is one of 4 shards, not of 3'],
  ])('names the odd one out, even when it comes first (%#)', (foreign, cause) => {
    expect(findSetProblems([foreign, shard(1, 3), shard(3, 3)])).toEqual([
      `s2: is foreign: ${cause} as in s1`,
      'shard 2/3 is missing',
    ]);
  });
});
