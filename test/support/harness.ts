import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import axe from 'axe-core';
import { borrowBrowser } from './browser.ts';

export const CLI = fileURLToPath(new URL('../../dist/main/cli.js', import.meta.url));

async function serve(library: string) {
  const child = spawn(process.execPath, [CLI, 'serve', '--library', library]);
  const kill = () => child.kill();
  process.once('exit', kill);
  child.once('close', () => process.off('exit', kill));
  let messages = '';
  child.stderr.on('data', (text) => (messages += text));
  const exited = once(child, 'close');
  const [line] = await Promise.race([once(createInterface(child.stdout), 'line'), exited.then(() => [''])]);
  const address = /http\S+/.exec(line)?.[0];
  if (!address) throw new Error(`phaseup serve did not start: ${messages}`);
  const stop = async (signal: NodeJS.Signals = 'SIGTERM') => void (child.kill(signal), await exited);
  return { url: new URL(address), stop };
}

/** The built app, served by the real command line from a scratch library, and open in a real browser at the least size. */
export async function startApp({ width = 1100, height = 600 } = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'phaseup-browser-'));
  const library = join(folder, 'library.db');
  let server = await serve(library);
  const { browser, giveBack } = await borrowBrowser().catch(async (error) => {
    await server.stop();
    throw error;
  });
  const page = await browser.newPage({
    viewport: { width, height },
    reducedMotion: 'reduce',
    locale: 'en-US',
  });
  page.setDefaultTimeout(60_000);

  const problems: string[] = [];
  const origins = new Set([server.url.origin]);
  // A page may still be loading views ahead when a test stops its server.
  const stopped = new Set<string | undefined>();
  const stopServer = (signal?: NodeJS.Signals) => (stopped.add(server.url.origin), server.stop(signal));
  page.on('pageerror', (error) => problems.push(String(error.stack)));
  page.on('console', (message) => {
    // The browser logs every refused call, although the app handles them.
    const isRefusedCall = /^Failed to load/.test(message.text()) && message.location().url.includes('/api/');
    const wasCutOff =
      /net::ERR_/.test(message.text()) && stopped.has(URL.parse(message.location().url)?.origin);
    if (message.type() === 'error' && !isRefusedCall && !wasCutOff) problems.push(message.text());
  });
  await page.addInitScript(() =>
    addEventListener('securitypolicyviolation', ({ blockedURI }) =>
      console.error(`CSP blocked ${blockedURI}`),
    ),
  );
  page.on('request', (request) => {
    const url = new URL(request.url());
    if (url.protocol !== 'data:' && !origins.has(url.origin)) problems.push(`Request to ${url}`);
  });

  async function enter() {
    await page.goto(server.url.href);
    await page.locator('h1').first().waitFor();
  }
  await enter();

  const settle = () =>
    page.evaluate(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done))));

  const app = {
    page,
    /** Scratch space, removed on closing. */
    folder,
    library,

    /** Goes to a route, such as `/library`, without reloading. */
    async goto(route: string) {
      await page.evaluate((hash) => (location.hash = hash), route);
      await settle();
      await page.locator('main[aria-busy="false"] h1').first().waitFor();
    },

    /** Calls the API as the page would. */
    async api(name: string, input?: unknown) {
      const { status, output } = await page.evaluate(
        async ([name, body]) => {
          const response = await fetch(`/api/${name}`, { method: 'POST', body });
          return { status: response.status, output: await response.json() };
        },
        [name, JSON.stringify(input)],
      );
      if (status !== 200) throw new Error(`${name}: ${output.error.message}`);
      return output;
    },

    /** Waits until no run is queued or running, and returns them all. */
    async idle() {
      for (;;) {
        const { runs } = await app.api('runs.list', {});
        if (!runs.some(({ status }) => status === 'queued' || status === 'running')) return runs;
        await page.waitForTimeout(100);
      }
    },

    /** Runs scenarios to their end, and returns their ids. */
    async seed(scenarios: unknown[]): Promise<string[]> {
      const ids = await app.api('runs.launch', { scenarios });
      await app.idle();
      return ids;
    },

    /** Sets the system's theme, which the app follows by default. */
    async theme(colorScheme: 'light' | 'dark') {
      await page.emulateMedia({ colorScheme });
      await page.locator(`html[data-theme="${colorScheme}"]`).waitFor();
      await settle();
    },

    /** What axe finds on the page as it stands, one line for each element. */
    async axe(): Promise<string[]> {
      if (!(await page.evaluate('"axe" in window'))) await page.evaluate(axe.source);
      const { violations } = await page.evaluate<axe.AxeResults>('axe.run({ resultTypes: ["violations"] })');
      return violations.flatMap(({ id, nodes }) =>
        nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`),
      );
    },

    /** The file that an action downloads. */
    async download(action: () => Promise<unknown>) {
      const [file] = await Promise.all([page.waitForEvent('download'), action()]);
      const path = join(folder, file.suggestedFilename());
      await file.saveAs(path);
      return { name: file.suggestedFilename(), path, bytes: readFileSync(path) };
    },

    stopServer,

    /** Starts the server afresh on the same library, and opens its first screen. */
    async restart() {
      await stopServer();
      server = await serve(library);
      origins.add(server.url.origin);
      await enter();
    },

    /** Throws if the page ever logged an error, or asked for anything outside the app. */
    async close() {
      await page.close();
      await giveBack();
      await server.stop();
      rmSync(folder, { recursive: true, force: true });
      if (problems.length > 0) throw new Error(`The page had problems:\n${problems.join('\n')}`);
    },
  };
  return app;
}
