import { describe, expect, it } from 'vitest';
import { buildResult } from '#core/engine/build-result.ts';
import { simulate } from '#core/engine/simulate.ts';
import { computeTheory } from '#core/engine/theory.ts';
import { coveredRanges } from '#core/metrics/partial-sums.ts';
import { estimateRun } from '#main/runner/estimate.ts';
import { Cancelled } from '#main/runner/job.ts';
import { Pace } from '#main/runner/pace.ts';
import { lasting, openRunner, small, until } from '../../support/runs.ts';

const resultOf = (job) => job.finished.then(({ sums, theory }) => buildResult(job.scenario, sums, theory));
const endless = () => small({ samples: 1e10, realizations: 2 });

describe('the runner', () => {
  it("gives one thread's numbers with any count of workers", async () => {
    const scenario = lasting(0.25);
    const expected = simulate(scenario);
    for (const workers of [1, 3])
      expect(await resultOf(openRunner({ workers }).submit({ scenario }))).toEqual(expected);
  });

  it('computes a range alone, and later only what is missing', async () => {
    const runner = openRunner();
    const scenario = small();
    const part = await runner.submit({ scenario, range: [5, 11], skipTheory: true }).finished;
    expect([coveredRanges(part.sums), part.theory]).toEqual([[[5, 11]], undefined]);
    expect(await resultOf(runner.submit({ scenario, ...part }))).toEqual(simulate(scenario));
  });

  it('gives a spare worker the next job, and stops one inside a realization', async () => {
    const runner = openRunner({ workers: 2 });
    const stuck = runner.submit({ scenario: endless(), range: [0, 1], skipTheory: true });
    expect(await resultOf(runner.submit({ scenario: small() }))).toEqual(simulate(small()));
    await until(() => stuck.progress().fraction > 0);
    expect(stuck.progress()).toMatchObject({
      realizations: 0,
      secondsLeft: expect.toSatisfy((left) => left > 10),
    });
    stuck.cancel();
    await expect(stuck.finished).rejects.toThrow(Cancelled);
  });

  it('runs tasks while the pool is busy, and drops one that is aborted', async () => {
    const runner = openRunner();
    runner.submit({ scenario: endless() });
    const request = new AbortController();
    const dropped = runner.task('theory', small(), request.signal);
    setImmediate(() => request.abort(new Error('not wanted')));
    await expect(dropped).rejects.toThrow('not wanted');
    expect(await runner.task('theory', small())).toEqual(computeTheory(small()));
  });

  it('uses fewer workers where memory is short, and refuses what one cannot hold', async () => {
    const scenario = small();
    const { bytes } = estimateRun(scenario, 2);
    expect(estimateRun(scenario, 8, 1, bytes + 1).workers).toBe(2);
    expect(() => openRunner({ memoryBytes: 5e7 }).submit({ scenario })).toThrow(
      /needs 1\d\d MB .* spare 50 MB/,
    );

    const runner = openRunner({ workers: 8, memoryBytes: estimateRun(scenario, 1).bytes + 1 });
    const [first, second] = [runner.submit({ scenario }), runner.submit({ scenario })];
    expect([first.workers, first.started, second.started]).toEqual([1, true, false]);
    expect(await resultOf(second)).toEqual(simulate(scenario));
  });
});

it('chunks start short, grow to half a second at the measured pace, and shrink at the end', () => {
  const pace = new Pace(0.001);
  expect(pace.chunkSize(1e5, 2)).toBe(40);
  pace.record(1000, 2, 0.001);
  expect([pace.slowness, pace.chunkSize(1e5, 2), pace.chunkSize(300, 2)]).toEqual([2, 250, 100]);
});
