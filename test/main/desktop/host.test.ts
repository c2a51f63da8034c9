import { expect, onTestFinished, test, vi } from 'vitest';
import { scratch } from '../../support/scratch.ts';

const ENDLESS = { layout: { kind: 'line', count: 4 }, atmosphere: { model: 'none' }, realizations: 1e7 };
const PATIENCE = { timeout: 60_000 };

/** The real host and backend, under the substitute for Electron. */
async function load(library: string, isFirstInstance = true) {
  vi.resetModules();
  vi.spyOn(process, 'argv', 'get').mockReturnValue(['electron', '.', '--no-sandbox', '--library', library]);
  const electron = await import('./fake-electron.ts');
  electron.app.isFirstInstance = isFirstInstance;
  await import('#main/desktop/main.ts');
  electron.app.becomeReady();
  return electron;
}

async function open(library = scratch().path('library.db')) {
  const electron = await load(library);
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
  const { window, allows, seen } = await open();
  const navigates = (url: string) =>
    allows(window.webContents, 'will-frame-navigate', { url, isMainFrame: true });
  expect(navigates('app://phaseup/#/library')).toBe(true);
  for (const url of ['file:///dropped.json', 'app://phaseup/assets/x.js', 'https://example.org/']) {
    expect(navigates(url)).toBe(false);
    expect(window.webContents.onOpen({ url })).toEqual({ action: 'deny' });
  }
  expect(seen.opened).toEqual(['https://example.org/', 'https://example.org/']);
});

test('a second instance quits, and brings the first forward', async () => {
  const { app, window, library } = await open();
  const second = await load(library, false);
  expect(await second.app.exited).toBe(0);
  expect(second.seen.windows).toEqual([]);

  window.minimized = true;
  app.emit('second-instance');
  expect(window).toMatchObject({ minimized: false, focused: true });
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
