import { expect, test } from 'vitest';
import { shownWarnings } from '#core/analysis/shown-warnings.ts';
import { simulate } from '#core/engine/simulate.ts';
import { small } from '../../support/runs.ts';

test('a stored warning that quotes a label is shown with the units', () => {
  const result = simulate(small({ combiners: [{ kind: 'smi' }, { kind: 'simple', updateEvery: 4 }] }));
  const warnings = ['“SIMPLE, every 4” is slow.', 'The array is wide.'];
  expect(shownWarnings({ ...result, warnings })).toEqual(['“SIMPLE, every 4 samples” is slow.', warnings[1]]);
});
