import { expect, test } from 'vitest';
import { Simulation } from '#core/engine/simulation.ts';
import { fastestBuild, Workspace } from '#core/kernels/workspace.ts';
import { RandomStream } from '#core/numerics/random.ts';
import { parseScenario } from '#core/planning/parse.ts';
import { line } from '../../support/results.ts';

const portable = new Workspace('portable');
const native = new Workspace();

test('the emulated multiply-add rounds once', () => {
  const tiny = 2 ** -30;
  expect(portable.kernels.multiplyAdd(1 + tiny, 1 - tiny, -1)).toBe(-(2 ** -60));
  // Just under a tie: rounding the product first would land on the tie, and go up to the even neighbour.
  expect(portable.kernels.multiplyAdd(2 ** -53 * (1 + tiny), 1 - tiny, 1 + 2 ** -52)).toBe(1 + 2 ** -52);
});

test.runIf(fastestBuild() === 'fused')("it agrees with the processor's, through cancellation too", () => {
  const random = new RandomStream(native, 1, 'noise');
  for (let trial = 0; trial < 20_000; trial++) {
    const [a, b] = [random.normal(), random.normal()];
    const c =
      trial % 2 ? random.normal() * 2 ** ((trial % 120) - 60) : -a * b * (1 + 1e-15 * random.normal());
    expect(portable.kernels.multiplyAdd(a, b, c)).toBe(native.kernels.multiplyAdd(a, b, c));
  }
});

test.runIf(fastestBuild() === 'fused').each(['separable-ar', 'frozen-flow'])(
  'both builds give a %s run the same bits',
  (model) => {
    const combiners = [
      { kind: 'smi' },
      { kind: 'eigen', updateEvery: 9 },
      { kind: 'sumple', updateEvery: 9 },
    ];
    const scenario = parseScenario({ layout: line(7), atmosphere: { model }, combiners, samples: 60 });
    expect(new Simulation(scenario, portable).run(0, 3)).toEqual(new Simulation(scenario, native).run(0, 3));
  },
);
