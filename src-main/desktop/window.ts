import { fileURLToPath } from 'node:url';
import { BrowserWindow, dialog, nativeTheme, screen, type Session } from 'electron';

const ICON = fileURLToPath(new URL('../../resources/icon.png', import.meta.url));

const USUAL_SIZE = { width: 1440, height: 900 };
/** Every view works at this size, which fits a 1080p screen at 150% with its task bar. */
const LEAST_SIZE = { width: 1100, height: 600 };

async function offerReload(window: BrowserWindow, reason: string): Promise<void> {
  await dialog.showMessageBox(window, {
    type: 'error',
    message: `The window stopped working (${reason}).`,
    detail: 'Your library is safe, and runs under way have gone on.',
    buttons: ['Reload'],
  });
  if (!window.isDestroyed()) window.webContents.reload();
}

export function createWindow(): BrowserWindow {
  const room = screen.getPrimaryDisplay().workAreaSize;
  const window = new BrowserWindow({
    name: 'main',
    windowStatePersistence: true,
    title: 'PhaseUp',
    width: Math.min(USUAL_SIZE.width, room.width),
    height: Math.min(USUAL_SIZE.height, room.height),
    minWidth: Math.min(LEAST_SIZE.width, room.width),
    minHeight: Math.min(LEAST_SIZE.height, room.height),
    // The page's own background, so that nothing flashes while it loads.
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#101318' : '#f4f5f7',
    // Windows and macOS take the icon from the executable.
    ...(process.platform === 'linux' && { icon: ICON }),
    webPreferences: { sandbox: true, contextIsolation: true, nodeIntegration: false, spellcheck: false },
  });
  window.webContents.on('render-process-gone', (_, { reason }) => {
    if (reason !== 'clean-exit') void offerReload(window, reason);
  });
  return window;
}

export function bringForward(window: BrowserWindow): void {
  if (window.isMinimized()) window.restore();
  window.focus();
}

/** Electron asks where to save each export, but says nothing when the file cannot be written. */
export function reportFailedDownloads(session: Session): void {
  session.on('will-download', (_, item) => {
    item.once('done', (_, state) => {
      if (state !== 'interrupted') return;
      void dialog.showMessageBox({
        type: 'error',
        message: `${item.getFilename()} was not saved.`,
        detail: 'The disk may be full, or the folder read-only. Export it again to another place.',
      });
    });
  });
}
