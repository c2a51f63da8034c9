import { writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test, vi } from 'vitest';
import { api as page } from '#renderer/api/client.ts';
import { small } from '../../support/runs.ts';
import { scratch } from '../../support/scratch.ts';
import { allows } from './fake-electron.ts';

const ENDLESS = { layout: { kind: 'line', count: 4 }, atmosphere: { model: 'none' }, realizations: 1e7 };
const PATIENCE = { timeout: 60_000 };

/** The real host and backend, under the substitute for Electron. `prepare` acts before the app is ready. */
async function load(args: string[], { isFirstInstance = true, prepare = undefined } = {}) {
  vi.resetModules();
  vi.spyOn(process, 'argv', 'get').mockReturnValue(['phaseup-desktop', '--no-sandbox', ...args]);
  const electron = await import('./fake-electron.ts');
  electron.app.isFirstInstance = isFirstInstance;
  for (const signal of electron.SIGNALS) {
    const before = process.listeners(signal);
    onTestFinished(() => {
      for (const listener of process.listeners(signal))
        if (!before.includes(listener)) process.off(signal, listener);
    });
  }
  await import('#main/desktop/main.ts');
  prepare?.(electron);
  electron.app.becomeReady();
  return electron;
}

/** Starts the app again, and hands the first instance what Electron would. */
async function startAgain(first, args: string[]) {
  const second = await load(args, { isFirstInstance: false });
  expect(await second.app.exited).toBe(0);
  expect(second.seen.windows).toEqual([]);
  first.emit('second-instance', {}, ['in', 'any', 'order'], '/', second.seen.additionalData);
}

async function open(library = scratch().path('library.db'), files = [], prepare?) {
  const electron = await load(['--library', library, ...files], { prepare });
  await vi.waitUntil(() => electron.seen.windows[0]?.page, PATIENCE);
  const [window] = electron.seen.windows;
  onTestFinished(async () => {
    window.destroy();
    await electron.app.exited;
  });
  const api = async (name: string, input?: unknown) => (await electron.call(name, input)).json();
  return { ...electron, window, library, api };
}

test('opens one sandboxed window on the app, under a strict policy', async () => {
  const { window, seen, request } = await open();
  expect(window.page).toContain('<title>PhaseUp</title>');
  expect(window.options).toMatchObject({ name: 'main', windowStatePersistence: true });
  expect(window.options.webPreferences).toEqual({
    sandbox: true,
    contextIsolation: true,
    nodeIntegration: false,
    spellcheck: false,
  });
  expect(seen.schemes).toEqual([
    { scheme: 'app', privileges: { standard: true, secure: true, supportFetchAPI: true, codeCache: true } },
  ]);
  expect((await request(window.url)).headers.get('Content-Security-Policy')).toContain("default-src 'none'");
});

test('takes a body that comes as a stream, from its own page only', async () => {
  const { request } = await open();
  const post = (initiatorOrigin: string, host = 'phaseup') => {
    const parts = ['{"scenario": {"atmosphere"', ': {"model": "fog"}}}'].map((text) => Buffer.from(text));
    return request(`app://${host}/api/runs.estimate`, { body: ReadableStream.from(parts), initiatorOrigin });
  };
  expect((await (await post('app://phaseup')).json()).error.message).toMatch(/^atmosphere.model: .*"fog"/);
  expect((await post('null')).status).toBe(403);
  expect((await post('app://phaseup', 'other')).status).toBe(403);
});

test('grants no permission and no network', async () => {
  const { defaultSession } = (await open()).session;
  const answer = vi.fn();
  defaultSession.onRequest({}, 'media', answer);
  defaultSession.filter.listener({ url: 'https://example.org/' }, answer);
  expect(answer.mock.calls).toEqual([[false], [{ cancel: true }]]);
  expect(defaultSession.onCheck({}, 'geolocation')).toBe(false);
  expect(defaultSession.filter.urls).toEqual(expect.arrayContaining(['http://*/*', 'https://*/*']));
  expect(defaultSession).toMatchObject({ spellChecker: false, languages: [] });
});

test('never leaves the app, and hands only web links to the browser', async () => {
  const { window, seen } = await open();
  const navigates = (url: string) =>
    allows(window.webContents, 'will-frame-navigate', { url, isMainFrame: true });
  expect(navigates('app://phaseup/#/library')).toBe(true);
  for (const url of ['file:///dropped.json', 'app://phaseup/assets/x.js', 'https://example.org/']) {
    expect(navigates(url)).toBe(false);
    expect(window.webContents.onOpen({ url })).toEqual({ action: 'deny' });
  }
  expect(seen.opened).toEqual(['https://example.org/', 'https://example.org/']);
});

test.each([
  [{ width: 2560, height: 1392 }, [1440, 900, 1100, 600]],
  [{ width: 1280, height: 672 }, [1280, 672, 1100, 600]],
  [{ width: 1093, height: 566 }, [1093, 566, 1093, 566]],
])('the window fits a work area of %o', async (workAreaSize, sizes) => {
  const { window } = await open(undefined, [], ({ screen }) => (screen.workAreaSize = workAreaSize));
  expect(['width', 'height', 'minWidth', 'minHeight'].map((name) => window.options[name])).toEqual(sizes);
});

test('a second start brings the first forward, and says if it wanted another library', async () => {
  const { app, window, library, seen, api } = await open();
  window.minimized = true;
  await startAgain(app, []);
  await startAgain(app, ['--library', library]);
  expect(window).toMatchObject({ minimized: false, focused: true });
  expect(seen.messages).toEqual([]);

  await startAgain(app, ['--library=other.db', 'runs.phaseup']);
  expect(seen.messages).toMatchObject([
    { detail: expect.stringContaining(`To open ${resolve('other.db')}, quit`) },
  ]);
  expect(await api('app.importOpened')).toEqual([]);
});

test('imports the files that each system asks it to open, and names those that it cannot', async () => {
  const files = scratch();
  const source = await open();
  const ids = await source.api('runs.launch', { scenarios: [small()] });
  await vi.waitUntil(async () => (await source.api('runs.list', {})).runs[0].status === 'done', PATIENCE);
  const path = files.path('pass #1 é.phaseup');
  writeFileSync(path, await (await source.call('runs.export', { ids })).bytes());
  files.write('cut.phaseup', 'PH');

  // Windows passes a path, Linux may pass a URL, and macOS sends an event, even before the app is ready.
  const onMac = (app) => expect(allows(app, 'open-file', {}, path)).toBe(false);
  const { app, window, api } = await open(undefined, [path, pathToFileURL(path).href], ({ app }) =>
    onMac(app),
  );
  const again = { name: 'pass #1 é.phaseup', report: { added: [], skipped: ids } };
  expect(await api('app.importOpened')).toMatchObject([{ report: { added: ids } }, again, again]);

  onMac(app);
  await startAgain(app, [files.path('gone.phaseup'), files.path('cut.phaseup'), files.folder, path]);
  expect(window.webContents.scripts).toEqual(Array(2).fill("dispatchEvent(new Event('phaseup-opened'))"));
  expect(await api('app.importOpened')).toMatchObject([
    again,
    { name: 'gone.phaseup', error: 'there is no such file or folder' },
    { name: 'cut.phaseup', error: expect.stringContaining('PhaseUp') },
    { error: 'it is not a file' },
    again,
  ]);
});

test('an abandoned call frees the task thread, although no abort reaches the handler', async () => {
  const { api, call, pageFetch, window } = await open();
  vi.stubGlobal('fetch', pageFetch);
  onTestFinished(() => void vi.unstubAllGlobals());
  const [long, short] = await api('runs.launch', {
    scenarios: [small({ samples: 1e10, realizations: 2 }), small()],
  });
  await api('runs.cancel', { ids: [long, short] });
  const choice = (id) => ({ id, realization: 0, combiner: 0 });
  const isFree = async () => expect(await page('runs.replay', choice(short))).toHaveProperty('instants');

  const request = new AbortController();
  const abandoned = page('runs.replay', choice(long), request.signal);
  await sleep(50);
  request.abort();
  await expect(abandoned).rejects.toThrow('aborted');
  await isFree();

  await api('calls.cancel', { call: 'overtaken' });
  expect((await api('runs.replay?call=overtaken', choice(long))).error.kind).toBe('cancelled');

  for (const event of ['did-navigate', 'render-process-gone']) {
    const orphan = call('runs.replay?call=orphan', choice(long));
    await sleep(50);
    window.webContents.emit(event, {}, { reason: 'crashed' });
    expect((await orphan).status).toBe(499);
  }
  await isFree();
});

test('repeated signals save the runs and quit, with no question', async () => {
  const { app, seen, api, library, sendSignal } = await open();
  const [id] = await api('runs.launch', { scenarios: [ENDLESS] });
  await vi.waitUntil(async () => (await api('events.wait', {})).progress[id]?.realizations > 0, PATIENCE);
  const { realizations } = (await api('events.wait', {})).progress[id];
  sendSignal('SIGINT');
  sendSignal('SIGINT');
  expect([await app.exited, seen.messages]).toEqual([0, []]);
  const [run] = (await (await open(library)).api('runs.list', {})).runs;
  expect(run.status).toBe('interrupted');
  expect(run.realizationsDone).toBeGreaterThanOrEqual(realizations);
});

test('the menu reaches the page and the library', async () => {
  const { seen, window, library } = await open();
  const items = seen.menu.flatMap(({ submenu }) => submenu ?? []);
  for (const name of ['New Run', 'Show Library File']) items.find(({ label }) => label === name).click();
  expect(window.webContents.scripts).toEqual(['location.hash = "/new"']);
  expect(seen.revealed).toEqual([library]);
  expect(items.map(({ role }) => role)).not.toContain('toggleDevTools');
});

test('says when an export could not be written, but not when it was cancelled', async () => {
  const { session, seen } = await open();
  for (const state of ['completed', 'cancelled', 'interrupted']) {
    const item = { getFilename: () => `${state}.csv`, once: (_, listener) => listener({}, state) };
    session.defaultSession.emit('will-download', {}, item);
  }
  expect(seen.messages.map(({ message }) => message)).toEqual(['interrupted.csv was not saved.']);
});

test('reloads a page that has crashed', async () => {
  const { window, seen } = await open();
  window.webContents.emit('render-process-gone', {}, { reason: 'oom' });
  seen.messages[0].press('Reload');
  await vi.waitUntil(() => window.webContents.reloads === 1, PATIENCE);
  expect(seen.messages[0].message).toContain('oom');
});

test('closes at once when nothing is running', async () => {
  const { window, app, seen } = await open();
  window.close();
  expect(await app.exited).toBe(0);
  expect(seen.messages).toEqual([]);
});

test('asks before closing during a run, and keeps what was computed', async () => {
  const { window, app, seen, api, library } = await open();
  const [id] = await api('runs.launch', { scenarios: [ENDLESS] });
  await vi.waitUntil(async () => (await api('events.wait', {})).progress[id]?.realizations > 0, PATIENCE);

  window.close();
  window.close();
  expect(seen.messages).toHaveLength(1);
  seen.messages[0].press('Keep running');
  expect((await api('runs.list', {})).runs).toMatchObject([{ status: 'running' }]);
  expect(window.isDestroyed()).toBe(false);

  app.quit();
  seen.messages[1].press('Quit');
  expect(await app.exited).toBe(0);

  const [run] = (await (await open(library)).api('runs.list', {})).runs;
  expect(run.status).toBe('interrupted');
  expect(run.realizationsDone).toBeGreaterThan(0);
});
