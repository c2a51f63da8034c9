import { expect, test } from 'vitest';
import { createAtmosphere } from '#core/atmosphere/create-atmosphere.ts';
import { sharingBaselines } from '#core/atmosphere/repeated-baselines.ts';
import { parseScenario } from '#core/planning/parse.ts';

function compare(layout, model) {
  const scenario = parseScenario({ layout, source: { elevationDeg: 30 }, atmosphere: { model } });
  const plain = createAtmosphere(scenario);
  return { plain, sharing: sharingBaselines(scenario, plain) };
}

test.each(['frozen-flow', 'separable-ar'])('a regular array keeps every bit under %s', (model) => {
  const { plain, sharing } = compare({ kind: 'hexagon', count: 127 }, model);
  expect(sharing).not.toBe(plain);
  for (const lag of [3, 900]) {
    const [one, other] = [plain, sharing].map((each) => {
      const { baseline } = each.changeOver(lag);
      return Array.from({ length: 127 * 127 }, (_, pair) => baseline(Math.floor(pair / 127), pair % 127));
    });
    expect(other).toEqual(one);
  }
});

test('an irregular array has nothing to share', () => {
  const { plain, sharing } = compare({ kind: 'random', count: 20 }, 'frozen-flow');
  expect(sharing).toBe(plain);
});
