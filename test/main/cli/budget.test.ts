import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { linkBudget } from '#core/index.ts';
import { mars } from '../../core/budget/support.ts';
import { cli } from '../../support/cli.ts';
import { scratch } from '../../support/scratch.ts';

test("a scenario's table, and a stored run's, are printed and written", async () => {
  const files = scratch();
  const [library, csv, out] = ['library.db', 'budget.csv', 'out.json'].map(files.path);
  const path = files.write('mars.json', mars({ name: 'Mars' }));

  const { stdout } = await cli(library, 'budget', path, '--json', '--loss', '0.5 dB', '--out', csv);
  const expected = linkBudget(mars(), { lossDb: -0.5, note: 'as entered' });
  expect(JSON.parse(stdout)).toEqual(expected);
  expect(readFileSync(csv, 'utf8')).toContain(`margin,Margin,total,dB,${expected.marginDb},`);

  const run = await cli(library, 'run', path, '--out', out, '--workers', '1');
  expect(run.stdout).toMatch(/Margin +Supported bit rate/);
  const { marginDb } = JSON.parse(readFileSync(out, 'utf8')).combiners[0].steadyState;
  expect(run.stdout).toContain(` ${marginDb.toFixed(2)} dB`);
  const table = await cli(library, 'budget', '--run', 'Mars');
  expect(table.stdout).toMatch(new RegExp(`\nMargin +${marginDb.toFixed(2)} +dB`));
  expect(table.stdout).toMatch(/\nCombining loss .* simulated/);
});
