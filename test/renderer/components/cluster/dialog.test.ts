import { expect, onTestFinished, test } from 'vitest';
import { startApp } from '../../../support/harness.ts';

test('the app exports a Slurm script, refuses a bad option, and remembers the cluster', async () => {
  const app = await startApp();
  onTestFinished(app.close);
  const open = () => app.page.getByRole('button', { name: 'Export for a cluster' }).click();
  const dialog = app.page.getByRole('dialog');
  const field = (name: string) =>
    dialog.getByRole('textbox', { name }).or(dialog.getByRole('spinbutton', { name }));
  const save = dialog.getByRole('button', { name: 'Save script' });
  await app.goto('/new');
  await open();

  await field('Partition').fill('short; id');
  await dialog.getByText('a name of letters, digits').waitFor();
  expect(await save.isDisabled()).toBe(true);
  expect(await app.axe()).toEqual([]);

  await field('Partition').fill('short');
  await field('Time limit').fill('90');
  await field('Shards').fill('12');
  await field('Array size').fill('5');
  await dialog.getByText('12 in 3 arrays').waitFor();
  const script = (await app.download(() => save.click())).bytes.toString();
  expect(script).toContain('#SBATCH --partition=short\n#SBATCH --time=90\n');
  expect(script).toContain("shards=(\n  '12'\n)");
  expect(script).toContain('\narray_size=5\n');

  await open();
  expect(await field('Array size').inputValue()).toBe('5');
  expect([await field('Partition').inputValue(), await field('Time limit').inputValue()]).toEqual([
    'short',
    '',
  ]);
});
