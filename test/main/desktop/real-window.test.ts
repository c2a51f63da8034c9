// Skipped where Electron's binary has not been downloaded. PHASEUP_PACKAGED_APP names a packaged app to start instead.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { createInterface } from 'node:readline';
import { expect, onTestFinished, test } from 'vitest';
import { findElectron, hasDisplay } from '../../../scripts/electron-binary.js';
import { fromRoot } from '../../../scripts/root.js';

const packaged = process.env.PHASEUP_PACKAGED_APP;
const binary = packaged ? resolve(packaged) : findElectron();

const SCENARIO = {
  name: 'From the real window',
  layout: { kind: 'line', count: 4 },
  atmosphere: { model: 'frozen-flow' },
  samples: 50,
  realizations: 32,
};

/** Playwright's own Electron launcher needs --inspect, which a fuse turns off; so it joins as a debugger would. */
async function launch() {
  const folder = mkdtempSync(join(tmpdir(), 'phaseup-window-'));
  const child = spawn(
    binary,
    [
      ...(packaged ? [] : [fromRoot('.')]),
      ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
      '--remote-debugging-port=0',
      `--user-data-dir=${folder}`,
      `--library=${join(folder, 'library.db')}`,
    ],
    { env: { ...process.env, ELECTRON_RUN_AS_NODE: undefined }, stdio: ['ignore', 'inherit', 'pipe'] },
  );
  const exited = once(child, 'exit');
  onTestFinished(async () => {
    child.kill('SIGKILL');
    await exited;
    rmSync(folder, { recursive: true, force: true, maxRetries: 10 });
  });

  const messages = [];
  const endpoint = await new Promise<string>((found, failed) => {
    exited.then(() => failed(new Error(`Electron ended:\n${messages.join('\n')}`)), failed);
    createInterface(child.stderr).on('line', (line) => {
      messages.push(line);
      if (line.startsWith('DevTools listening')) found(line.split(' ').at(-1));
    });
  });
  const { chromium } = await import('playwright-core');
  const [context] = (await chromium.connectOverCDP(endpoint)).contexts();
  return context.pages()[0] ?? context.waitForEvent('page');
}

test.runIf(packaged || (binary && hasDisplay()))('the real window runs a scenario and shows it', async () => {
  const page = await launch();
  await page.locator('h1').first().waitFor();
  expect(page.url()).toMatch(/^app:\/\/phaseup\//);
  expect(await page.evaluate('[typeof require, typeof process]')).toEqual(['undefined', 'undefined']);
  expect(await page.evaluate('Notification.requestPermission()')).toBe('denied');

  const api = (name: string, input: unknown) =>
    page.evaluate(
      async ([name, body]) => (await fetch(`/api/${name}`, { method: 'POST', body })).json(),
      [name, JSON.stringify(input)],
    );
  const [id] = await api('runs.launch', { scenarios: [SCENARIO] });
  await expect
    .poll(async () => (await api('runs.list', {})).runs[0].status, { timeout: 60_000 })
    .toBe('done');

  await page.evaluate((hash) => (location.hash = hash), `/compare?runs=${id}`);
  await page.getByText(SCENARIO.name).first().waitFor();
  await page.locator('main canvas').first().waitFor();
});
