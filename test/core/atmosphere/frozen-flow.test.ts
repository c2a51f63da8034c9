import { expect, test } from 'vitest';
import { createAtmosphere } from '#core/atmosphere/create-atmosphere.ts';
import { drift, feetOf, offsetToward } from '#core/atmosphere/geometry.ts';
import { Screen } from '#core/atmosphere/screen.ts';
import { phaseChangeOver, phaseVariance, structureFunction } from '#core/atmosphere/structure-function.ts';
import { Workspace } from '#core/kernels/workspace.ts';
import { expectMeans, expectRelative, sampler, scenarioOf } from './support.ts';

const SLANT = { source: { elevationDeg: 25, azimuthDeg: 140 }, windFromDeg: 200 };

function sumOverWaves(screen, { along, across }, term) {
  let sum = 0;
  for (let wave = 0; wave < screen.count; wave++) {
    sum += term(
      screen.amplitude[wave],
      screen.along[wave] * along + screen.across[wave] * across,
      screen.phase[wave],
    );
  }
  return sum;
}

test.each([
  {},
  SLANT,
  { source: { elevationDeg: 5 } },
  { source: { elevationDeg: 60 }, heightM: 20_000, outerScaleM: 10 },
  { source: { elevationDeg: 15 }, heightM: 10, outerScaleM: 1e7 },
])('the waves have the structure function from 1 cm to 1,000 km, to a hundredth: %j', (settings) => {
  const sky = scenarioOf('frozen-flow', settings);
  const screen = new Screen(new Workspace(), sky, 1, 0);
  const offsets = [0.01, 1, 100, 1e4, 1e6].flatMap((distance) =>
    [0, 90].map((turn) => offsetToward(sky, sky.source.azimuthDeg + turn, distance)),
  );
  // Averaging over each wave's phase by hand leaves little sampling error.
  const measure = (realization) => {
    screen.draw(realization);
    return offsets.map((offset) =>
      sumOverWaves(screen, offset, (amplitude, turns) => 2 * (amplitude * Math.sin(Math.PI * turns)) ** 2),
    );
  };
  expectMeans(
    500,
    measure,
    offsets.map((offset) => structureFunction(sky, offset)),
    0.01,
  );
});

test.each([
  [100, 1],
  [1e9, 1],
  [1e6, 1e7],
])('the stream is the sum of its waves at %d Hz, stride %d', (rateHz, stride) => {
  const scenario = scenarioOf('frozen-flow', {
    ...SLANT,
    rateHz,
    antennas: [
      [0, 0],
      [180, 40, 6],
      [-90, 260, -4],
    ],
  });
  const stepS = stride / rateHz;
  const phases = sampler(scenario, 20_000, stride)(3);
  const screen = new Screen(new Workspace(), scenario, scenario.seed, 10 * stepS);
  screen.draw(3);
  feetOf(scenario, scenario.layout.antennas).forEach((foot, k) => {
    const exact = (row) => {
      const moved = drift(scenario, row * stepS);
      const point = { along: foot.along - moved.along, across: foot.across - moved.across };
      return sumOverWaves(
        screen,
        point,
        (amplitude, turns, phase) => amplitude * Math.cos(2 * Math.PI * (turns + phase)),
      );
    };
    for (const row of [0, 1, 2, 15, 16, 517, 19_998]) {
      const error = (at) => phases[3 * at + k] - exact(at);
      expect(Math.abs(error(row))).toBeLessThan(2e-4 * Math.sqrt(phaseVariance(scenario)));
      expect(Math.abs(error(row + 1) - error(row))).toBeLessThan(
        1e-3 * Math.sqrt(phaseChangeOver(scenario, stepS)),
      );
    }
  });
});

test('the drawn phases follow the theory, and are Gaussian where it matters', () => {
  const scenario = scenarioOf('frozen-flow', {
    ...SLANT,
    rateHz: 1,
    antennas: [
      [0, 0],
      [30, 40],
      [420, -130, 12],
    ],
  });
  const model = createAtmosphere(scenario);
  const draw = sampler(scenario, 31);
  const measure = (realization) => {
    const phases = draw(realization);
    const change = (k, lag) => phases[3 * lag + k] - phases[k];
    const across = change(0, 30) - change(2, 30);
    return [
      phases[0] ** 2,
      change(1, 1) ** 2,
      (change(0, 5) - change(1, 5)) ** 2,
      across ** 2,
      across ** 4,
      Math.cos(across),
    ];
  };
  const variance = model.changeOver(30).baseline(0, 2);
  expectMeans(6000, measure, [
    phaseVariance(scenario),
    model.changeOver(1).antenna(0),
    model.changeOver(5).baseline(0, 1),
    variance,
    3 * variance ** 2,
    Math.exp(-variance / 2),
  ]);
});

test('a pattern reaches the downwind antenna b/V later', () => {
  const phases = sampler(
    scenarioOf('frozen-flow', {
      antennas: [
        [0, 0],
        [50, 0],
      ],
      windFromDeg: 270,
    }),
    2000,
  )(0);
  const mismatch = (lag) =>
    Math.max(
      ...Array.from({ length: 800 }, (_, n) =>
        Math.abs(phases[2 * (600 + n + lag) + 1] - phases[2 * (600 + n)]),
      ),
    );
  expect(mismatch(500)).toBeLessThan(2e-4);
  for (const wrong of [-500, 0, 490, 510]) expect(mismatch(wrong)).toBeGreaterThan(5e-3);
});

test('an eight-hour pass keeps its statistics to the end, in the same memory', () => {
  const scenario = scenarioOf('frozen-flow', {
    antennas: [
      [0, 0],
      [0, 100],
    ],
    rateHz: 1,
  });
  const workspace = new Workspace();
  const stream = createAtmosphere(scenario).createStream(workspace, 1);
  const hour = workspace.reals(2 * 3600);
  const bytes = workspace.bytes;
  const lastHour = (realization) => {
    stream.start(realization);
    for (let k = 0; k < 8; k++) stream.next(hour.byteOffset, 3600);
    let sum = 0;
    for (let n = 0; n < 3600; n++) sum += (hour[2 * n] - hour[2 * n + 1]) ** 2;
    return [sum / 3600];
  };
  expectMeans(16, lastHour, [0.10540196]);
  expect(workspace.bytes).toBe(bytes);
});

test("a baseline's phase changes hundreds of times faster than in the separable model", () => {
  const antennas = [
    [0, 0],
    [50, 0],
    [250, 0],
    [2450, 0],
  ];
  const expected = { 'separable-ar': [1.2e-5, 1.15e-4, 1.25e-3], 'frozen-flow': [5.54e-3, 6.4e-3, 6.57e-3] };
  for (const [model, variances] of Object.entries(expected)) {
    const change = createAtmosphere(scenarioOf(model, { antennas, rateHz: 1 })).changeOver(1);
    variances.forEach((variance, k) => expectRelative(change.baseline(0, k + 1), variance, 5e-3));
  }
});

test('the theory of a baseline survives a drift of nanometres', () => {
  const change = createAtmosphere(
    scenarioOf('frozen-flow', {
      antennas: [
        [0, 0],
        [2450, 0],
      ],
      rateHz: 1e9,
    }),
  ).changeOver(1);
  expectRelative(change.baseline(0, 1), 2 * change.antenna(0), 1e-4);
});
