import { renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { startApp } from '../../support/harness.ts';
import { cli } from '../../support/cli.ts';
import { lasting, small } from '../../support/runs.ts';

let app;
beforeAll(async () => void (app = await startApp()));
afterAll(() => app.close());

it('keeps the page current after a reload without the token', async () => {
  await app.page.goto(`${new URL(app.page.url()).origin}/#/library`);
  await app.page.locator('h1').waitFor();
  const file = join(app.folder, 'scenario.json');
  writeFileSync(file, JSON.stringify(small({ name: 'From a terminal' })));
  expect((await cli(app.library, 'run', file, '--workers', '1')).status).toBe(0);
  await app.page.getByRole('link', { name: 'From a terminal' }).waitFor();
});

it('keeps seven windows current over one waiting connection', async () => {
  const windows = [];
  for (let k = 0; k < 6; k++) {
    const [opened] = await Promise.all([
      app.page.waitForEvent('popup'),
      app.page.evaluate(() => void open('/#/nowhere', '', 'noopener')),
    ]);
    await opened.getByText('No runs under way').waitFor();
    windows.push(opened);
  }
  const waitingTurn = async () => (await app.page.evaluate(() => navigator.locks.query())).pending.length;
  await expect.poll(waitingTurn, { timeout: 60_000 }).toBe(6);
  const ids = await app.api('runs.launch', { scenarios: [lasting(1000)] });
  for (const each of [app.page, ...windows]) await each.getByText('1 run under way').waitFor();
  await app.api('runs.trash', { ids });
  for (const each of windows) await each.close();
  await app.page.getByText('No runs under way').waitFor();
});

it('shows a run as interrupted after the server is killed', async () => {
  await app.api('runs.launch', { scenarios: [lasting(1000)] });
  await app.stopServer('SIGKILL');
  await app.page.getByText('PhaseUp does not answer').first().waitFor();
  await app.restart();
  await app.goto('/library');
  await expect
    .poll(() => app.page.getByRole('row').filter({ hasText: 'Interrupted' }).count(), { timeout: 60_000 })
    .toBe(1);
});

it('says why the library will not open, and recovers when it is put back', async () => {
  await app.stopServer();
  renameSync(app.library, `${app.library}.sound`);
  writeFileSync(app.library, 'not a database');
  await app.restart();
  const notice = app.page.getByText('not a PhaseUp library').first();
  expect(await notice.textContent()).toContain('library.db');
  renameSync(`${app.library}.sound`, app.library);
  await notice.waitFor({ state: 'hidden' });
  await app.page.getByText('From a terminal').waitFor();
});
