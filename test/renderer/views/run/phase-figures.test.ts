import { expect, it } from 'vitest';
import { phaseHistoryFigure } from '#renderer/views/run/phase-figures.ts';

it('follows a phase through ±180°, with each weight beside it', () => {
  const instants = [
    { sample: 0, trueDeg: [10, 170], weightDeg: [null, null] },
    { sample: 5, trueDeg: [10, -175], weightDeg: [-100, 100] },
    { sample: 10, trueDeg: [10, -140], weightDeg: [40, -130] },
  ];
  const { series } = phaseHistoryFigure(
    { instants, names: ['A', 'B'], rateHz: 10, reference: 0 },
    [1],
    instants[0],
  );
  expect(series).toMatchObject([
    { name: 'B true', x: [0, 0.5, 1], y: [160, 175, 210] },
    { name: 'B weight', y: [null, 200, 190] },
  ]);
});
