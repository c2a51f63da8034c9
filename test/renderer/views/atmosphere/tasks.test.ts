import { expect, test } from 'vitest';
import { screenAfter } from '#core/atmosphere/screen-map.ts';
import { screenStrip } from '#core/atmosphere/screen-strip.ts';
import { theoryFigures } from '#renderer/views/atmosphere/tasks/theory.ts';
import { traceFigures } from '#renderer/views/atmosphere/tasks/traces.ts';
import { sampler, scenarioOf } from '../../../core/atmosphere/support.ts';

test('the map shows the screen that a run draws, drifting with the wind', () => {
  const sky = { source: { elevationDeg: 40, azimuthDeg: 140 }, windFromDeg: 200 };
  const scenario = scenarioOf('frozen-flow', {
    ...sky,
    antennas: [
      [100, 50],
      [900, -200, 30],
    ],
  });
  const strip = screenStrip({ scenario, realization: 4 });
  const { x, y, values } = screenAfter(strip, 600 / strip.cellM);
  const cells = [
    [0, 0],
    [0, 99],
    [49, 0],
    [20, 70],
  ];
  const probes = scenarioOf('frozen-flow', {
    ...sky,
    rateHz: 1,
    antennas: cells.map(([row, column]) => [x[column], y[row]]),
  });
  const afterAMinute = sampler(probes, 61)(4).subarray(-4);
  // Cells are 10 m apart, across which the phase differs by 0.07 rad rms.
  cells.forEach(([row, column], k) =>
    expect(Math.abs(values[row][column] - afterAMinute[k])).toBeLessThan(0.07),
  );
});

test.each(['frozen-flow', 'separable-ar'])(
  '%s traces are the drawn phases of the chosen antennas',
  (model) => {
    const scenario = scenarioOf(model, {
      rateHz: 1e6,
      antennas: [
        [0, 0],
        [50, 0],
        [100, 0],
      ],
    });
    const last = sampler(scenario, 1001)(2).subarray(-3);
    const lastShown = (shown) =>
      traceFigures({
        scenario,
        model,
        chosen: [2, 0],
        shown,
        realization: 2,
        fastRateHz: 1e6,
        durationS: 60,
      })[0].series.map(({ y }) => y[1000]);
    expect(lastShown('absolute')).toEqual([last[2], last[0]]);
    expect(lastShown('baseline')).toEqual([last[0] - last[2]]);
  },
);

test.each([
  { windSpeedMps: 0 },
  { strength: 0 },
  { rateHz: 1e10, source: { elevationDeg: 5 } },
  { rateHz: 1e-3, heightM: 10, outerScaleM: 1e7 },
])('the theory is finite with %j', (settings) => {
  const values = theoryFigures(scenarioOf('frozen-flow', settings)).flatMap(({ series }) =>
    series.flatMap(({ y }) => y),
  );
  expect(values.length).toBeGreaterThan(500);
  expect(values.filter((value) => !(value >= 0 && value < Infinity))).toEqual([]);
});
