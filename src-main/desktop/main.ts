// The Electron host. It gives the window the same handler that `phaseup serve` gives a browser.
import { app, dialog, Menu, protocol, session, type BrowserWindow } from 'electron';
import { messageOf } from '#core/base/errors.ts';
import { Backend } from '../api/backend.ts';
import { createHandler } from '../api/handler.ts';
import { libraryPath } from '../library/location.ts';
import { RENDERER_DIR } from '../paths.ts';
import { askBeforeInterrupting } from './close-question.ts';
import { readLaunch, type Launch } from './launch.ts';
import { menuTemplate } from './menu.ts';
import { confinePage, confineSession, forOwnPages, HOME, SCHEME } from './security.ts';
import { bringForward, createWindow, reportFailedDownloads } from './window.ts';

const launch = readLaunch();

/** On macOS, files come by an event, which may be before there is a window. */
let openFiles = (files: string[]): void => void launch.files.push(...files);

function fail(error: unknown): void {
  dialog.showErrorBox('PhaseUp has to stop', messageOf(error));
  app.exit(1);
}

function refuseLibrary(window: BrowserWindow, current: string, { library, files }: Launch): void {
  void dialog.showMessageBox(window, {
    type: 'warning',
    message: 'PhaseUp is already open, with another library.',
    detail:
      `This window shows ${current}. To open ${library}, quit PhaseUp and start it again.` +
      (files.length > 0 ? ' Nothing was imported.' : ''),
  });
}

async function open(): Promise<void> {
  const backend = new Backend({ libraryPath: libraryPath(launch.library) });
  confineSession(session.defaultSession);
  reportFailedDownloads(session.defaultSession);
  protocol.handle(SCHEME, forOwnPages(createHandler(backend, RENDERER_DIR)));

  const window = createWindow();
  askBeforeInterrupting(window, () => backend.activeRuns);
  app.setAboutPanelOptions({ applicationName: app.name, applicationVersion: app.getVersion() });
  Menu.setApplicationMenu(Menu.buildFromTemplate(menuTemplate(window, backend.libraryPath)));

  // A page that is reloaded, or that crashes, cannot cancel its own calls.
  window.webContents.on('did-navigate', () => backend.calls.cancelAll());
  window.webContents.on('render-process-gone', () => backend.calls.cancelAll());

  backend.openedFiles.push(...launch.files);
  openFiles = (files) => {
    if (window.isDestroyed()) return;
    bringForward(window);
    backend.openedFiles.push(...files);
    if (files.length > 0)
      void window.webContents.executeJavaScript("dispatchEvent(new Event('phaseup-opened'))");
  };
  app.on('second-instance', (_event, _argv, _folder, data) => {
    // A release that sends nothing may be installed too.
    const second = (data ?? { files: [] }) as Launch;
    const isOther = second.library !== undefined && second.library !== backend.libraryPath;
    openFiles(isOther ? [] : second.files);
    if (isOther && !window.isDestroyed()) refuseLibrary(window, backend.libraryPath, second);
  });

  // These replace Electron's own handlers, which would ask about unfinished runs, and die unsaved at a
  // second signal. Electron installs those as it becomes ready, so these must come after.
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'])
    process.on(signal, () => window.isDestroyed() || window.destroy());
  app.on('window-all-closed', () => app.quit());
  app.on('will-quit', (event) => {
    event.preventDefault();
    backend.close().then(() => app.exit(0), fail);
  });
  // Closing the window while it loads rejects this too.
  await window.loadURL(HOME).catch((error: unknown) => window.isDestroyed() || fail(error));
}

if (app.requestSingleInstanceLock(launch)) {
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true, supportFetchAPI: true, codeCache: true } },
  ]);
  app.on('web-contents-created', (_, contents) => confinePage(contents));
  app.on('open-file', (event, path) => {
    event.preventDefault();
    openFiles([path]);
  });
  // Electron becomes ready only after this module has finished, so a top-level await would never return.
  app.whenReady().then(open).catch(fail);
} else {
  app.quit();
}
