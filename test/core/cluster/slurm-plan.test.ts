import { expect, test } from 'vitest';
import { planSlurm } from '#core/cluster/slurm-plan.ts';
import { estimateCost } from '#core/planning/cost.ts';
import { parseScenario } from '#core/planning/parse.ts';

const withRealizations = (realizations: number, samples = 1000) =>
  parseScenario({ atmosphere: { model: 'frozen-flow' }, realizations, samples });

test('each scenario gets a shard for each 15 minutes, and room to run in', () => {
  const { secondsPerRealization, workerBytes } = estimateCost(withRealizations(1));
  const long = withRealizations(Math.floor(3500 / secondsPerRealization));
  const plan = planSlurm([withRealizations(10), long], { cpus: 4 });
  expect(plan.points.map(({ shards }) => shards)).toEqual([1, 4]);
  expect(plan.longestTaskSeconds - estimateCost(long).setupSeconds).toBeCloseTo(3500 / 16, 0);
  expect(plan.time).toBe('0:25:00');
  expect(Number.parseInt(plan.memory) * 2 ** 20).toBeGreaterThan(4 * workerBytes);
});

test('no shard is empty, and no study has more tasks than Slurm holds', () => {
  expect(planSlurm([withRealizations(3)], { shards: 50 }).tasks).toBe(3);
  const huge = Array(100).fill(withRealizations(1e7, 1e5));
  expect(planSlurm(huge, {}).tasks).toBeLessThanOrEqual(8192);
  expect(() => planSlurm(huge, { shards: 82 })).toThrow('shards: must be at most 81');
});

test.each([
  { partition: 'a b' },
  { partition: 'short\n' },
  { account: '$(id)' },
  { time: '2 hours' },
  { memory: '4 GB' },
  { cpus: 0 },
  { shards: 1.5 },
])('refuses %j', (options) => {
  expect(() => planSlurm([withRealizations(10)], options)).toThrow(`${Object.keys(options)[0]}: must be`);
});
