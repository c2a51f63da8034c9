// The Electron host. It gives the window the same handler that `phaseup serve` gives a browser.
import { parseArgs } from 'node:util';
import { app, dialog, Menu, protocol, session } from 'electron';
import { messageOf } from '#core/base/errors.ts';
import { Backend } from '../api/backend.ts';
import { createHandler } from '../api/handler.ts';
import { libraryPath } from '../library/location.ts';
import { RENDERER_DIR } from '../paths.ts';
import { askBeforeInterrupting } from './close-question.ts';
import { menuTemplate } from './menu.ts';
import { confinePage, confineSession, forOwnPages, HOME, SCHEME } from './security.ts';
import { createWindow, reportFailedDownloads } from './window.ts';

function chosenLibrary(): string | undefined {
  const { library } = parseArgs({
    args: process.argv.slice(1),
    options: { library: { type: 'string' } },
    strict: false,
  }).values;
  return typeof library === 'string' ? library : undefined;
}

function fail(error: unknown): void {
  dialog.showErrorBox('PhaseUp has to stop', messageOf(error));
  app.exit(1);
}

async function open(): Promise<void> {
  const backend = new Backend({ libraryPath: libraryPath(chosenLibrary()) });
  confineSession(session.defaultSession);
  reportFailedDownloads(session.defaultSession);
  protocol.handle(SCHEME, forOwnPages(createHandler(backend, RENDERER_DIR)));

  const window = createWindow();
  askBeforeInterrupting(window, () => backend.activeRuns);
  app.setAboutPanelOptions({ applicationName: app.name, applicationVersion: app.getVersion() });
  Menu.setApplicationMenu(Menu.buildFromTemplate(menuTemplate(window, backend.libraryPath)));

  app.on('second-instance', () => {
    if (window.isDestroyed()) return;
    if (window.isMinimized()) window.restore();
    window.focus();
  });
  app.on('window-all-closed', () => app.quit());
  app.on('will-quit', (event) => {
    event.preventDefault();
    backend.close().then(() => app.exit(0), fail);
  });
  // Closing the window while it loads rejects this too.
  await window.loadURL(HOME).catch((error: unknown) => window.isDestroyed() || fail(error));
}

if (app.requestSingleInstanceLock()) {
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true, supportFetchAPI: true, codeCache: true } },
  ]);
  app.on('web-contents-created', (_, contents) => confinePage(contents));
  // Electron becomes ready only after this module has finished, so a top-level await would never return.
  app.whenReady().then(open).catch(fail);
} else {
  app.quit();
}
