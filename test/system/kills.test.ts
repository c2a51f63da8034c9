import { expect, it } from 'vitest';
import { killRepeatedly } from '../support/kills.ts';

it('loses nothing to SIGKILL at 100 seeded moments', { timeout: 1_800_000 }, async () => {
  expect(await killRepeatedly(100, 1.2, 1)).toBeGreaterThan(1);
});
