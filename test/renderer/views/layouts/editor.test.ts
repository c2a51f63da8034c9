import { afterAll, beforeAll, beforeEach, expect, test } from 'vitest';
import { startApp } from '../../../support/harness.ts';
import { positions, read } from '../../../core/array/support.ts';

let app;
let page;

const button = (name, within = page) => within.getByRole('button', { name, exact: true });
const dialog = () => page.getByRole('dialog');
const cell = (label) => page.getByLabel(label, { exact: true });
const map = () => page.getByRole('application', { name: 'Map editor' });
const summary = (text) => page.getByRole('region', { name: 'Summary' }).filter({ hasText: text }).waitFor();
const choose = (name, text) =>
  page.getByLabel('Layout file').setInputFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(text) });

async function exported(format = 'CSV') {
  await button('Export').click();
  return read((await app.download(() => page.getByRole('menuitem', { name: format }).click())).bytes);
}

const paste = (target, text) =>
  target.evaluate((element, data) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', data);
    element.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
  }, text);

/** Drags between offsets from the middle of the map. */
async function drag(from, to, options = {}) {
  const { x, y, width, height } = await map().boundingBox();
  await page.mouse.move(x + width / 2 + from[0], y + height / 2 + from[1]);
  await page.mouse.down(options);
  await page.mouse.move(x + width / 2 + to[0], y + height / 2 + to[1], { steps: 3 });
  await page.mouse.up(options);
}

beforeAll(async () => {
  app = await startApp();
  page = app.page;
});
afterAll(() => app.close());

/** Three antennas in a line; the middle one, at 50 m, is at the middle of the map. */
beforeEach(async () => {
  await app.goto('/layouts');
  await button('Open…').click();
  await dialog()
    .getByRole('button', { name: /3-antenna line/ })
    .click();
  await dialog().waitFor({ state: 'detached' });
});

test('the map drags, adds, selects and deletes, and each undoes in one step', async () => {
  await cell('Up, row 1').fill('7');
  await drag([0, 0], [0, -60]);
  expect(await cell('East, row 2').inputValue()).toBe('50');
  const northM = Number(await cell('North, row 2').inputValue());
  expect(northM).toBeGreaterThan(5);
  await page.keyboard.press('Control+z');
  expect(await cell('North, row 2').inputValue()).toBe('0');
  await page.keyboard.press('Control+Shift+z');

  // Zooming out by 1.5 makes those 60 pixels 40, so panning by 80 brings twice as far north to the middle.
  await button('Zoom out').click();
  await drag([0, 0], [0, 80], { button: 'right' });
  await button('Add antennas').click();
  await drag([0, 0], [0, 0]);
  expect(Number(await cell('North, row 4').inputValue())).toBeCloseTo(2 * northM, 0);

  await button('Select and move').click();
  await drag([-30, -30], [30, 60]);
  await page.keyboard.press('Delete');
  expect(positions(await exported()).map(String)).toEqual(['0,0,7', '100,0,0']);
  expect(await app.axe()).toEqual([]);
});

test('the map works by keyboard, and transforms the selection', async () => {
  await map().focus();
  for (const key of ['PageDown', 'ArrowUp', 'ArrowUp']) await page.keyboard.press(key);
  expect(Number(await cell('North, row 1').inputValue())).toBeGreaterThan(0);
  for (const key of ['Control+z', 'Control+a']) await page.keyboard.press(key);
  await button('Transform').click();
  await cell('Scale').fill('2');
  await cell('Rotate').fill('90');
  await cell('Diameter').fill('120');
  await button('Apply').click();
  expect(positions(await exported('CASA .cfg')).map(String)).toEqual(['50,100,0', '50,0,0', '50,-100,0']);
  await page.getByText('Dishes overlap').waitFor();
  await summary(/200 m.*207.8 m/);
});

test('the table takes typing and a paste, and refuses a bad cell without losing anything', async () => {
  await cell('East, row 1').fill('ten');
  await page.keyboard.press('Enter');
  await page.getByText('Row 1: East must be a number').waitFor();
  await cell('East, row 1').fill('-10');
  await page.keyboard.press('Enter');
  await paste(cell('Name, row 3'), 'X\t1\t2\nY\t3\toops\n');
  await page.getByText('Nothing was pasted: pasted row 2: North').waitFor();
  await paste(cell('Name, row 3'), '<b>=X</b>\t100,5\t20\r\n=Y\t300\t40\r\n');
  const { antennas } = await exported();
  expect(antennas.map(({ name, eastM }) => `${name} ${eastM}`)).toEqual([
    'A0 -10',
    'A1 50',
    '<b>=X</b> 100.5',
    '=Y 300',
  ]);

  await paste(cell('Name, row 1'), 'North (km)\tEast (km)\n1\t2\n');
  await button('Import', dialog()).click();
  expect(await cell('East, row 1').inputValue()).toBe('2000');
});

test('2,048 generated antennas keep a short table that scrolls to any of them', async () => {
  await button('Generate').click();
  await cell('Pattern').selectOption('Grid');
  await dialog().getByLabel('Antennas', { exact: true }).fill('2048');
  await button('New layout').click();
  await summary('2,048');
  await map().press('PageUp');
  expect(await cell('Name, row 2048').inputValue()).toBe('A2047');
  expect(await page.getByRole('row').count()).toBeLessThan(50);

  await cell('Name, row 2048').fill('Last');
  await cell('Name, row 2048').hover();
  await page.mouse.wheel(0, -5000);
  await cell('Name, row 2048').waitFor({ state: 'detached' });
  await map().press('Escape');
  await map().press('PageUp');
  expect(await cell('Name, row 2048').inputValue()).toBe('Last');
});

test('an import asks what it must, and lets columns and stations be changed', async () => {
  await app.theme('dark');
  await choose('pads.txt', 'P1 0 0 0\nP2 3 100 80\nP3 2 10 -40\n');
  await dialog().getByText('The frame is needed').waitFor();
  expect(await button('Import', dialog()).isDisabled()).toBe(true);
  await cell('Frame').selectOption('ecef-relative');
  await dialog().getByText('The site is needed').waitFor();
  await cell('Latitude').fill('0');
  await cell('Longitude').fill('0');
  await cell('Column 3').selectOption('Z');
  await dialog().getByRole('checkbox', { name: 'P1' }).uncheck();
  await dialog().getByRole('img', { name: 'Map of 2 antennas' }).waitFor();
  expect(await app.axe()).toEqual([]);
  await button('Import', dialog()).click();
  expect(positions(await exported()).map(String)).toEqual(['80,100,3', '-40,10,2']);
});

test('a dropped file with a bad row is refused by line, and the open layout stays', async () => {
  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(['east,north\n0,0\n5,x\n'], 'bad.csv'));
    return transfer;
  });
  await map().dispatchEvent('drop', { dataTransfer });
  await dialog().getByText('Line 3: north must be a number').waitFor();
  await button('Cancel').click();
  expect(await cell('East, row 3').inputValue()).toBe('100');
});

test('a saved layout outlasts a restart, serves a scenario, and can change without changing a run', async () => {
  await button('Save').click();
  await cell('Layout name').fill('Trio');
  await page.keyboard.press('Enter');
  await page.getByText('Trio · saved').waitFor();
  const [{ id }] = await app.api('layouts.list');
  const { antennas } = await app.api('layouts.get', { id });
  await expect(app.api('layouts.save', { name: 'Trio', antennas })).rejects.toThrow('is taken');
  const [run] = await app.seed([
    { layout: { kind: 'positions', antennas }, atmosphere: { model: 'none' }, samples: 5, realizations: 2 },
  ]);

  await cell('East, row 3').fill('400');
  await button('Save').click();
  await button('Save changes').click();
  await page.getByText('Trio · saved').waitFor();
  await page.reload();
  await page.getByText('Trio · saved').waitFor();
  await cell('East, row 3').fill('300');
  await page.keyboard.press('Enter');
  await page.getByText('Trio · changes not saved').waitFor();
  await cell('East, row 3').fill('400');
  await page.keyboard.press('Enter');
  await page.getByText('Trio · saved').waitFor();
  await button('Use in a run').click();
  await cell('Layout').locator('option:checked', { hasText: 'Trio' }).waitFor({ state: 'attached' });

  await app.restart();
  expect((await app.api('runs.scenario', { id: run })).layout.antennas[2].eastM).toBe(100);
  await app.goto('/new');
  await button('Reset').click();
  await cell('Layout').selectOption({ label: 'Trio' });
  await page.getByText('3 antennas at listed positions').waitFor();
  await button('Open in editor').click();
  expect(await cell('East, row 3').inputValue()).toBe('400');

  await button('Open…').click();
  await button('Delete Trio').click();
  await page.getByText('Deleted Trio').waitFor();
  expect(await app.api('layouts.list')).toEqual([]);
  await page.locator('button:not(.icon-button)', { hasText: 'Undo' }).last().click();
  await expect.poll(() => app.api('layouts.list'), { timeout: 60_000 }).toMatchObject([{ id, count: 3 }]);
});
