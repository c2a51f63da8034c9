import { expect, test } from 'vitest';
import { findRun } from '#main/cli/input/find-runs.ts';
import { cli } from '../../support/cli.ts';
import { openLibrary, small, store } from '../../support/runs.ts';

test('runs of one name are listed and found by what differs, and keep the name that programs gave', async () => {
  const library = openLibrary();
  const ids = [10, 20].map((windSpeedMps) =>
    store(library, small({ name: 'Mine', atmosphere: { model: 'frozen-flow', windSpeedMps } })),
  );
  const [table, json] = await Promise.all(
    [[], ['--json']].map((flags) => cli(library.path, 'runs', 'list', ...flags)),
  );
  expect(table.stdout.match(/Mine.*/g)).toEqual(['Mine · wind speed 10 m/s', 'Mine · wind speed 20 m/s']);
  expect(JSON.parse(json.stdout).map(({ name }) => name)).toEqual(['Mine', 'Mine']);
  expect(findRun(library, 'Mine · wind speed 20 m/s')).toBe(ids[1]);
  expect(() => findRun(library, 'Mine')).toThrow(/fits 2 runs/);
});
