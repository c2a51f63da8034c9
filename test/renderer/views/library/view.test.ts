import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { parseScenario } from '#core/planning/parse.ts';
import { Library } from '#main/library/library.ts';
import { insertRun } from '#main/library/run-data.ts';
import { CLI, startApp } from '../../../support/harness.ts';
import { choose, HOSTILE, PATIENT, small } from '../fixtures.ts';

let app, page;
const curveReads = [];

beforeAll(async () => {
  app = await startApp();
  page = app.page;
  page.on('request', (request) => request.url().endsWith('runs.result') && curveReads.push(request));
  const library = new Library(app.library);
  const store = (name, record) => insertRun(library, parseScenario(small(name)), record);
  library.write('runs', () => {
    for (let k = 1; k <= 300; k++) store(`Point ${k}`, { group: 'Wind sweep', status: 'cancelled' });
    store('Broken', { status: 'failed', error: 'The worker ran out of memory.' });
    store('Cut short', { status: 'interrupted' });
  });
  library.close();
  const windy = (name, windSpeedMps) => small(name, { atmosphere: { model: 'frozen-flow', windSpeedMps } });
  await app.seed([windy('Calm', 2), windy('Gale', 30), windy(HOSTILE, 9)]);
  await app.goto('/library');
  await row('Calm').waitFor();
});
afterAll(() => app.close());

const row = (name) => page.getByRole('row').filter({ has: page.getByRole('link', { name, exact: true }) });
const button = (name) => page.getByRole('button', { name, exact: true });
const names = () => page.getByRole('treegrid').getByRole('link').allTextContents();
const expectNames = (expected) => expect.poll(names, PATIENT).toEqual(expected);
const stored = async (name) => (await app.api('runs.list', {})).runs.find((run) => run.name === name);

async function act(name, item) {
  await row(name).hover();
  await choose(page, `Actions for ${name}`, item);
}

it('lists runs with a study as one row, shows why one failed, and resumes another', async () => {
  await expectNames([HOSTILE, 'Gale', 'Calm', 'Cut short', 'Broken']);
  await page.getByText('300 runs').waitFor();
  expect(await row('Broken').innerText()).toContain('The worker ran out of memory.');
  await button('Resume Cut short').click();
  await row('Cut short').getByText('Done').waitFor();
  expect(await app.axe()).toEqual([]);
});

it('walks a long table by keyboard, with few rows in the page', async () => {
  await row('Calm').press('End');
  for (const key of ['ArrowRight', 'End', 'Shift+ArrowUp']) await page.keyboard.press(key);
  await page.getByText('2 selected').waitFor();
  expect(await page.locator(':focus').innerText()).toMatch(/^Point 2\b/);
  expect(await page.getByRole('row').count()).toBeLessThan(40);
  for (const key of ['Escape', 'Home', 'ArrowDown', 'F2']) await page.keyboard.press(key);
  await page.getByRole('textbox', { name: 'Name' }).fill(' ');
  await page.keyboard.press('Enter');
  await page.getByRole('alert').getByText('1 to 200 characters').waitFor();
  await page.keyboard.type('Storm\n');
  await row('Storm').and(page.locator(':focus')).waitFor();
  await button('Collapse Wind sweep').click();
});

it('searches, filters and sorts on a chosen parameter', async () => {
  await page.getByRole('searchbox').fill('POINT 299');
  await expectNames(['Point 299']);
  await button('Clear filters').click();
  await button('Columns').click();
  await page.getByRole('checkbox', { name: 'Wind speed', exact: true }).check();
  await page.keyboard.press('Escape');
  await button('Wind speed').click();
  await button('Filters').click();
  await page.getByLabel('Column', { exact: true }).selectOption('atmosphere.windSpeedMps');
  await page.getByLabel('Condition').selectOption('isNot');
  await page.getByLabel('Value').fill('10');
  await expectNames(['Calm', HOSTILE, 'Storm']);
  expect(await app.axe()).toEqual([]);
  await page.keyboard.press('Escape');
});

it('edits in bulk and in place, and remembers columns and selection over a restart', async () => {
  await row('Calm').hover();
  await button('Edit the tags of Calm').click();
  await page.keyboard.type('own\n');
  await row('Calm').getByText('own').waitFor();
  await page.getByLabel('Select Calm').check();
  await page.getByLabel('Select Storm').check();
  await button('Edit…').click();
  const dialog = page.getByRole('dialog');
  await dialog.getByLabel('Name').fill('{name} {n}');
  await dialog.getByLabel('Tags', { exact: true }).fill('ka, <b>wet</b>');
  await dialog.getByLabel('Notes').fill('For the review');
  await button('Green').click();
  await button('Save').click();
  await expectNames(['Calm 1', HOSTILE, 'Storm 2']);
  const edited = { notes: 'For the review', colour: '#009e73' };
  expect(await stored('Calm 1')).toMatchObject({ ...edited, tags: ['own', 'ka', '<b>wet</b>'] });
  expect(await stored('Storm 2')).toMatchObject({ ...edited, tags: ['ka', '<b>wet</b>'] });

  const nameWidth = async () => (await page.getByRole('columnheader').nth(1).boundingBox()).width;
  const [before, grip] = [await nameWidth(), page.getByRole('separator', { name: 'Width of Name' })];
  await grip.hover();
  const { x, y, width } = await grip.boundingBox();
  await page.mouse.down();
  await page.mouse.move(x + width / 2 + 100, y);
  await page.mouse.up();
  await grip.press('ArrowLeft');
  await expect
    .poll(async () => (await app.api('settings.all'))['library.widths'], PATIENT)
    .toEqual({ name: before + 84 });

  await app.restart();
  await app.goto('/library');
  await page.getByText('2 selected').waitFor();
  expect(await row('Storm 2').innerText()).toContain('30 m/s');
  expect(await nameWidth()).toBe(before + 84);
  await grip.dblclick();
  expect(await nameWidth()).toBe(before);
  await app.theme('dark');
  expect(await app.axe()).toEqual([]);
});

it('deletes with undo, and imports an export once, refusing a damaged one', async () => {
  const file = await app.download(() => button('Export').click());
  await button('Delete').click();
  await row('Calm 1').waitFor({ state: 'detached' });
  await button('Undo').click();
  await row('Calm 1').press('Delete');
  await row(HOSTILE).and(page.locator(':focus')).waitFor();
  await page.getByRole('radio', { name: 'Trash (1)' }).check();
  await expectNames(['Calm 1']);
  await button('Empty trash').click();
  await button('Delete for good').click();
  await page.getByText('The trash is empty').waitFor();
  await page.getByRole('radio', { name: 'Runs' }).check();

  async function importFile(path) {
    const [chooser] = await Promise.all([page.waitForEvent('filechooser'), button('Import').click()]);
    await chooser.setFiles(path);
  }
  const damaged = join(app.folder, 'cut.phaseup');
  writeFileSync(damaged, file.bytes.subarray(0, file.bytes.length - 99));
  await importFile(damaged);
  await page.getByText('cut.phaseup was not imported').waitFor();
  expect(await stored('Calm 1')).toBeUndefined();
  await importFile(file.path);
  await page.getByText('Imported 1 run; 1 already in the library.').waitFor();
  await importFile(file.path);
  await page.getByText('Imported 0 runs; 2 already in the library.').waitFor();
});

it('saves a scenario that the command line repeats into the open table', async () => {
  const original = await stored(HOSTILE);
  const file = await app.download(async () => {
    await act(HOSTILE, 'Save scenario');
  });
  expect(file.name).toMatch(/^[^<>/\\|"]+\.json$/);
  execFileSync(process.execPath, [CLI, 'run', file.path, '--library', app.library], { stdio: 'pipe' });
  await row(HOSTILE).nth(1).waitFor();
  const copies = (await app.idle()).filter(({ name }) => name === HOSTILE);
  expect(copies.map(({ combiners }) => combiners)).toEqual([original.combiners, original.combiners]);
});

it('adds realizations as a new run, and clones; all without reading a curve', async () => {
  await act('Storm 2', 'Add realizations');
  await page.getByLabel('Realizations to add').fill('16');
  await button('Launch').click();
  await page.getByText('Started a run of 48 realizations').waitFor();
  await page.locator('[role="row"] :focus, [role="row"]:focus').waitFor();
  const storms = (await app.idle()).filter(({ parameters }) => parameters.atmosphere.windSpeedMps === 30);
  expect(storms.map(({ realizationsDone }) => realizationsDone).sort()).toEqual([32, 48]);
  expect(curveReads).toHaveLength(0);

  await act('Calm 1', 'Clone with a new seed');
  await expect.poll(() => page.getByLabel('Wind speed', { exact: true }).inputValue(), PATIENT).toBe('2');
  expect(await page.getByLabel('Seed', { exact: true }).inputValue()).not.toBe('1');
});
