import { expect, test } from 'vitest';
import { standingOf, studyPace } from '#core/study/progress.ts';

const run = (status, realizationsDone) => ({ status, realizationsDone, parameters: { realizations: 10 } });

test('runs weigh by their expected time, and only those under way have time left', () => {
  const runs = [
    standingOf(10, run('done', 10)),
    standingOf(40, run('running', 1), { fraction: 0.5 }),
    standingOf(20, run('queued', 5)),
    standingOf(20, run('cancelled', 5)),
    standingOf(10, undefined),
  ];
  expect(studyPace(runs)).toEqual({ fraction: 0.5, expectedLeftS: 30, secondsLeft: 30 });
});

test('the estimate holds at first, and gives way to the pace so far', () => {
  const left = (fraction, elapsedS) =>
    studyPace([{ expectedS: 1000, fraction, isUnderWay: true }], { elapsedS, expectedLeftS: 1000 })
      .secondsLeft;
  expect(left(0, 0)).toBe(1000);
  expect(left(0.5, 500)).toBe(500);
  // Three times slower than expected, with 21 s of trust in the estimate.
  expect(left(0.5, 1500)).toBeCloseTo((500 * 1521) / 521, 9);
});
