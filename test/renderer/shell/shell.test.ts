import { readFileSync, writeFileSync } from 'node:fs';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { startApp } from '../../support/harness.ts';

let app;
let page;
beforeAll(async () => ({ page } = app = await startApp()));
afterAll(() => app.close());

const button = (name) => page.getByRole('button', { name, exact: true });
const region = (name) => page.getByRole('region', { name, exact: true });

async function expectAccessible() {
  for (const theme of ['dark', 'light']) {
    await app.theme(theme);
    expect(await app.axe()).toEqual([]);
  }
}

test("the empty library's icon is round", async () => {
  await app.goto('/library');
  const { width, height } = await page.locator('.empty-icon').boundingBox();
  expect(height).toBe(width);
  await app.goto('/');
});

test('files opened from the file manager lead to the Library, which says what came of each', async () => {
  const json = [
    { name: 'a.phaseup', report: { added: ['1', '2'], restored: [], skipped: [] } },
    { name: 'b.phaseup', error: 'it is not a file' },
  ];
  await page.route('**/api/app.importOpened', (route) => route.fulfill({ json }), { times: 1 });
  await page.evaluate(() => dispatchEvent(new Event('phaseup-opened')));
  await page.getByText('a.phaseup: Imported 2 runs.').waitFor();
  await page.getByText('b.phaseup was not imported: it is not a file').waitFor();
  expect(page.url()).toContain('#/library');
  await app.goto('/');
  await page.reload();
});

test("the first screen reproduces the paper's three figures", async () => {
  await page.getByText('No runs yet').waitFor();
  await page.getByRole('radio', { name: 'Quick look' }).check();
  await button('Reproduce the paper').click();
  await page.waitForURL(/#\/compare/);
  const runs = await app.idle();
  await page.getByText('No runs under way').waitFor();

  expect(runs.map(({ status, realizationsDone }) => [status, realizationsDone])).toEqual(
    Array(3).fill(['done', 128]),
  );
  // The means of a direct NumPy simulation. One realization scatters by up to 0.044 dB.
  const reference = {
    'No atmosphere': -0.231,
    'Atmosphere at 1 kHz': -0.233,
    'Atmosphere at 100 Hz': -0.258,
  };
  for (const { name, combiners } of runs) {
    expect(Math.abs(combiners[0].finalLossDb - reference[name])).toBeLessThan((4 * 0.044) / Math.sqrt(128));
  }

  for (const title of ['Ensemble Wiener error', 'Misalignment', 'Combining loss']) {
    await region(title).getByRole('application').press('End');
    const readout = region(title).locator('.chart-tooltip');
    for (const curve of [/none|no atmosphere/i, /1 kHz/, /100 Hz/])
      await readout.getByText(curve).first().waitFor();
  }
});

test('runs and the chosen theme are still there after a restart', async () => {
  await button('Theme').click();
  const saved = page.waitForResponse((response) => response.request().postData()?.includes('"theme"'));
  await page.getByRole('menuitem', { name: 'Dark' }).click();
  await saved;

  await app.stopServer();
  await page.getByRole('complementary', { name: 'Connection' }).getByText('does not answer').waitFor();
  await app.restart();
  await region('Recent runs').getByRole('link', { name: 'Atmosphere at 1 kHz' }).waitFor();
  expect(await region('Recent runs').locator('tbody tr').count()).toBe(3);
  expect(await page.locator('html').getAttribute('data-theme')).toBe('dark');

  await button('Theme').click();
  await page.getByRole('menuitem', { name: 'System' }).click();
  await expectAccessible();
});

test('an example runs from its card', async () => {
  await page
    .getByRole('article', { name: 'Goldstone at Ka-band' })
    .getByRole('button', { name: 'Run' })
    .click();
  await region('Combining loss').getByRole('application').waitFor();
  await page.getByText('SUMPLE every 0.1 s').first().waitFor();
  expect((await app.idle()).find(({ name }) => name === 'Goldstone at Ka-band').status).toBe('done');
});

test('the status bar shows the queue, and cancels it', async () => {
  const endless = { atmosphere: { model: 'none' }, realizations: 1e7 };
  const scenarios = [1, 2].map((seed) => ({
    ...endless,
    seed,
    name: `<i>Long ${seed}</i>`.padEnd(180, 'W'),
  }));
  await app.goto('/help');
  const ids = await app.api('runs.launch', { scenarios });
  const left = page.getByRole('contentinfo').getByText(/%, .* left/);
  expect(await left.evaluate((text) => text.scrollWidth - text.clientWidth)).toBe(0);
  await button('2 runs under way').click();
  await page.getByRole('dialog').getByRole('link', { name: '<i>Long 2</i>' }).waitFor();
  await button('Cancel all').click();
  await page.getByText('No runs under way').waitFor();
  const runs = await app.idle();
  expect(runs.filter(({ id }) => ids.includes(id)).map(({ status }) => status)).toEqual([
    'cancelled',
    'cancelled',
  ]);
});

test('a failure is announced, and passes once its view is left', async () => {
  await page.route('**/api/runs.list', async (route) => {
    const changes = await (await route.fetch()).json();
    for (const run of changes.runs)
      if (run.name === 'Doomed' && run.status === 'cancelled')
        Object.assign(run, { status: 'failed', error: 'No memory.' });
    await route.fulfill({ json: changes });
  });
  const scenarios = [{ name: 'Doomed', atmosphere: { model: 'none' }, realizations: 1e7 }];
  await app.api('runs.launch', { scenarios });
  await button('Cancel the present run').click();
  const message = page.getByText('“Doomed” failed. No memory.');
  await message.waitFor();
  await page.unrouteAll({ behavior: 'wait' });
  await app.goto('/library');
  await message.waitFor({ state: 'hidden' });
});

test('a study takes one line of the recent runs', async () => {
  const scenario = {
    atmosphere: { model: 'none' },
    layout: { kind: 'line', count: 2 },
    samples: 10,
    realizations: 2,
  };
  const vary = [{ parameter: 'signal.snrDb', values: [0, 1, 2] }];
  await app.api('studies.start', { sweep: { version: 1, name: 'Three points', scenario, vary } });
  await app.idle();
  await app.goto('/');
  const listed = region('Recent runs').getByRole('link', { name: /Three points/ });
  await listed.first().waitFor();
  expect(await listed.count()).toBe(1);
});

test('every view fits the least window, even less its frame', async () => {
  const [{ id }] = await app.idle();
  const least = page.viewportSize();
  await page.setViewportSize({ width: least.width - 16, height: least.height - 60 });
  const routes = [
    '',
    'new',
    'library',
    `compare?runs=${id}`,
    `runs/${id}`,
    'layouts',
    'atmosphere',
    'studies',
    'pass',
    'help',
  ];
  for (const route of routes) {
    await app.goto(`/${route}`);
    const faults = () =>
      page.evaluate(() => {
        const overflows = (part) =>
          part.scrollHeight > part.clientHeight + 1 || part.scrollWidth > part.clientWidth + 1;
        // Only panes within a view may scroll, and no control may lie where scrolling cannot bring it.
        const isCutOff = (control) => {
          const { bottom, right } = control.getBoundingClientRect();
          for (let part = control.parentElement; part; part = part.parentElement) {
            const { overflow } = getComputedStyle(part);
            if (/auto|scroll/.test(overflow)) return false;
            const box = part.getBoundingClientRect();
            if (overflow !== 'visible' && (bottom > box.bottom + 1 || right > box.right + 1)) return true;
          }
          return false;
        };
        return [
          ...[...document.querySelectorAll('html, .nav, main')].filter(overflows),
          ...[...document.querySelectorAll('main :is(button, select, input)')].filter(isCutOff),
        ].map((part) => part.outerHTML.slice(0, 200));
      });
    await expect.poll(faults, { message: route, timeout: 10_000 }).toEqual([]);
  }
  await page.setViewportSize(least);
});

test('a search of the manual leads to sections', async () => {
  await app.goto('/help/scenario');
  const contents = page.getByRole('navigation', { name: 'Manual' });
  await contents.getByRole('searchbox').fill('SAWTOOTH loss');
  await contents.getByRole('link', { name: '4. Choose the integration time' }).click();
  await page.getByRole('heading', { name: '4. Choose the integration time' }).waitFor();
  expect(await contents.getByRole('link', { name: '5. Compare with a typical day' }).count()).toBe(0);
});

test('the manual opens by keyboard, and its links and images resolve', async () => {
  await page.keyboard.press('Alt+1');
  await button('Reproduce the paper').waitFor();
  await page.keyboard.press('F1');
  await page.getByRole('heading', { level: 1, name: 'Tutorial' }).waitFor();
  await page.getByRole('article').getByRole('link', { name: 'scenario reference' }).click();
  await page.getByRole('cell', { name: 'outerScaleM' }).waitFor();

  const pages = page.getByRole('navigation', { name: 'Manual' }).locator('a:not(.section)');
  for (const href of await pages.evaluateAll((links) => links.map((link) => link.hash.slice(1)))) {
    await app.goto(href);
    const source = readFileSync(
      new URL(`../../../docs/${href.split('/').at(-1)}.md`, import.meta.url),
      'utf8',
    );
    await page.getByRole('heading', { level: 1, name: /^# (.*)/m.exec(source)[1].trim() }).waitFor();
    const decoded = await page
      .locator('article img')
      .evaluateAll((all) => Promise.all(all.map((one) => one.decode())));
    expect(decoded, href).toHaveLength(source.match(/!\[/g)?.length ?? 0);
  }

  await app.goto('/help/tutorial');
  await expectAccessible();
  await page.keyboard.press('?');
  await page.getByRole('dialog', { name: 'Keyboard shortcuts' }).waitFor();
  expect(await app.axe()).toEqual([]);
});

test('a library that will not open is named on every view, and left as it was', async () => {
  await app.stopServer();
  const damaged = 'This is not a database. '.repeat(100);
  writeFileSync(app.library, damaged);
  await app.restart();
  await app.goto('/new');
  await page.getByRole('complementary', { name: 'Connection' }).getByText(app.library).waitFor();
  expect(readFileSync(app.library, 'utf8')).toBe(damaged);
});
