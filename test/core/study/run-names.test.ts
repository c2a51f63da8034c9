import { expect, test } from 'vitest';
import { LIMITS } from '#core/scenario/limits.ts';
import { expandSweep } from '#core/study/expand.ts';
import { runName } from '#core/study/run-names.ts';

const scenario = { atmosphere: { model: 'frozen-flow' }, combiners: [{ kind: 'smi' }, { kind: 'sumple' }] };
const winds = { parameter: 'atmosphere.windSpeedMps', values: [2, 10] };

test.each([
  { vary: [winds] },
  { vary: [winds, { parameter: 'combiners[0].forgetting', values: [0.5, 0.9] }] },
  { vary: [{ parameter: 'layout', values: [{ kind: 'line', count: 16, spacingM: 250 }] }, winds] },
  { vary: [winds], bestIntegration: { fromS: 0.1, toS: 1 } },
])('the first 22 characters tell the runs of study %# apart', (file) => {
  const { name, labels } = expandSweep({ name: 'A long name, as people give to studies', scenario, ...file });
  expect(new Set(labels.map((label) => runName(name, label).slice(0, 22))).size).toBe(labels.length);
});

test('a name too long is cut in the study, between characters', () => {
  expect(runName('📡'.repeat(100), 'Seed 1')).toBe(`Seed 1 · ${'📡'.repeat((LIMITS.nameLength - 9) / 2)}`);
});
