// How well the tables of dishes and the mean over height agree with slow, dense quadrature, far from the usual
// layer too: node bench/dish-accuracy.ts
import { diskRule, meanOverDisks } from '#core/atmosphere/disk-average.ts';
import { feetOf, zenithAngle, type Offset } from '#core/atmosphere/geometry.ts';
import { layerDrift } from '#core/atmosphere/motion.ts';
import { PhaseStatistics } from '#core/atmosphere/phase-statistics.ts';
import { structureFunction } from '#core/atmosphere/structure-function.ts';
import { integrate } from '#core/numerics/quadrature.ts';
import { parseScenario } from '#core/planning/parse.ts';
import type { Scenario } from '#core/scenario/schema.ts';

const DENSE = diskRule(7, 12, 3);
const HEIGHT_PANELS = 40;
const LAGS_S = [0.01, 1, 12, 300];
const ANTENNAS = [
  { eastM: 0, northM: 0, diameterM: 34 },
  { eastM: 110, northM: 50, diameterM: 70 },
];

/** Var(Δ_0 − Δ_1) for one drift, from D itself. */
function denseChange(sky: Scenario, drift: Offset): number {
  const { cosine } = zenithAngle(sky);
  const structure = (x: number, y: number) => structureFunction(sky, { along: x / cosine, across: y });
  const [first, second] = feetOf(sky, sky.layout.antennas);
  const [bx, by] = [(first.along - second.along) * cosine, first.across - second.across];
  const [sx, sy] = [drift.along * cosine, drift.across];
  const [r, q] = ANTENNAS.map(({ diameterM }) => diameterM / 2);
  const bend = (x: number, y: number) =>
    structure(x + sx, y + sy) + structure(x - sx, y - sy) - 2 * structure(x, y);
  const own = (radius: number) => meanOverDisks(bend, [radius, radius], sx, sy, DENSE) / 2;
  const across = (x: number, y: number) => (bend(bx + x, by + y) + bend(bx - x, by - y)) / 2;
  // The cusp that can lie within the dishes is the one at b − s or b + s, whichever is shorter.
  const sign = Math.sign(bx * sx + by * sy);
  return own(r) + own(q) - meanOverDisks(across, [r, q], bx - sign * sx, by - sign * sy, DENSE);
}

console.log('Worst relative error of a baseline’s change, fine and coarse');
for (const [heightM, elevationDeg] of [
  [2000, 90],
  [2000, 20],
  [2000, 5],
  [100, 45],
  [100, 10],
]) {
  const sky = parseScenario({
    layout: { kind: 'positions', antennas: ANTENNAS },
    source: { elevationDeg, azimuthDeg: 140, elevationRateDegPerS: 0.02, azimuthRateDegPerS: -0.05 },
    atmosphere: {
      model: 'frozen-flow',
      heightM,
      apertureAveraging: true,
      topWindSpeedMps: 18,
      topWindFromDeg: 60,
    },
  });
  const theories = [new PhaseStatistics(sky), new PhaseStatistics(sky, 'coarse')];
  const errors = LAGS_S.map((seconds) => {
    const { ground, top } = layerDrift(sky, seconds);
    const rigid = (theory: PhaseStatistics, height: number) => {
      const at = (key: keyof Offset) => ground[key] + height * (top[key] - ground[key]);
      const drift = { along: at('along'), across: at('across') };
      return theory.over(seconds, { ground: drift, top: drift }).baseline(0, 1);
    };
    const overHeight = integrate((height) => rigid(theories[0], height), 0, 1, HEIGHT_PANELS);
    const dense = denseChange(sky, ground);
    return theories.map((theory) => ({
      dishes: Math.abs(rigid(theory, 0) / dense - 1),
      heights: Math.abs(theory.over(seconds).baseline(0, 1) / overHeight - 1),
    }));
  });
  const worst = (key: 'dishes' | 'heights') =>
    theories.map((_, k) => Math.max(...errors.map((atLag) => atLag[k][key])).toExponential(1)).join(' and ');
  console.log(
    `layer ${heightM} m, elevation ${elevationDeg}°: over dishes ${worst('dishes')}, over height ${worst('heights')}`,
  );
}
