import { expect, test } from 'vitest';
import { sumpleModes } from '#core/planning/prediction/sumple-modes.ts';

test('equal dishes overshoot by 1/(N − 1)', () => {
  const modes = sumpleModes([1, 4].map((count) => ({ count, share: 1 / 5 })));
  expect(modes.map(({ pull }) => pull)).toEqual([expect.closeTo(5 / 4, 12), expect.closeTo(5 / 4, 12)]);
});

test("unequal dishes' modes give the loss that the loop's own updates leave", () => {
  const classes = [
    { count: 1, share: 0.5 },
    { count: 3, share: 0.1 },
    { count: 4, share: 0.05 },
  ];
  const classOf = classes.flatMap(({ count }, place) => Array(count).fill(place));
  const shares = classOf.map((place) => classes[place].share);
  const first = [0.3, -0.2, 0.5, 0.1, -0.7, 0.4, 0, 0.9];
  const modes = sumpleModes(classes);
  const lossOf = (errors, weightOf) =>
    errors.reduce(
      (sum, one, k) =>
        sum +
        errors
          .slice(0, k)
          .reduce((row, other, l) => row + shares[k] * shares[l] * weightOf(k, l) * (one - other) ** 2, 0),
      0,
    );

  let errors = first;
  for (let updates = 0; updates < 4; updates++) {
    const left = (k, l) =>
      modes.reduce(
        (sum, mode) => sum + mode.ofBaseline(classOf[k], classOf[l]) * (1 - mode.pull) ** (2 * updates),
        0,
      );
    expect(lossOf(first, left)).toBeCloseTo(
      lossOf(errors, () => 1),
      12,
    );
    const mean = errors.reduce((sum, error, k) => sum + shares[k] * error, 0);
    errors = errors.map((error, k) => (mean - shares[k] * error) / (1 - shares[k]));
  }
  for (const place of classes.keys())
    expect(modes.reduce((sum, mode) => sum + mode.ofAntenna(place), 0)).toBeCloseTo(1, 12);
});
