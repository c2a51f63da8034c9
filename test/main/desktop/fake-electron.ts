// Stands in for the `electron` module, and keeps the rules that the host depends on, the unkind ones too.
import { EventEmitter } from 'node:events';

export const seen = {
  schemes: [],
  handlers: new Map(),
  windows: [],
  menu: [],
  messages: [],
  errors: [],
  opened: [],
  revealed: [],
};

/** Emits a cancellable event, and says whether it went ahead. */
export function allows(emitter, name, details = {}, ...args) {
  let allowed = true;
  emitter.emit(name, { ...details, preventDefault: () => (allowed = false) }, ...args);
  return allowed;
}

export const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'];

/** A listener that came after the app was ready gets every signal. Else Electron quits, and at a repeat dies. */
export function sendSignal(signal) {
  const listeners = process.listeners(signal).filter((listener) => !seen.silenced.includes(listener));
  if (listeners.length > 0) listeners.forEach((listener) => listener(signal));
  else if (seen.signalled) app.exit(signal);
  else app.quit();
  seen.signalled = true;
}

let isReady = false;
const ready = Promise.withResolvers();
const exited = Promise.withResolvers();

function needsReady(what) {
  if (!isReady) throw new Error(`${what} was used before the app was ready`);
}

export const app = Object.assign(new EventEmitter(), {
  name: 'PhaseUp',
  isPackaged: true,
  isFirstInstance: true,
  exited: exited.promise,
  getVersion: () => '1.0.0',
  setAboutPanelOptions() {},
  requestSingleInstanceLock(additionalData) {
    seen.additionalData = JSON.parse(JSON.stringify(additionalData ?? null));
    return app.isFirstInstance;
  },
  whenReady: () => ready.promise,
  becomeReady() {
    isReady = true;
    // Electron takes these signals over just before, and so silences whatever listened until then.
    seen.silenced = SIGNALS.flatMap((signal) => process.listeners(signal));
    ready.resolve();
  },
  quit() {
    const open = seen.windows.filter((window) => !window.isDestroyed());
    if (open.length > 0) open.forEach((window) => window.close());
    else if (allows(app, 'will-quit')) app.exit(0);
  },
  exit: exited.resolve,
});

export class BrowserWindow extends EventEmitter {
  destroyed = false;
  minimized = false;
  focused = false;
  webContents = Object.assign(new EventEmitter(), {
    scripts: [],
    reloads: 0,
    setWindowOpenHandler: (handler) => (this.webContents.onOpen = handler),
    executeJavaScript: async (script) => this.webContents.scripts.push(script),
    reload: () => this.webContents.reloads++,
  });

  constructor(options) {
    super();
    needsReady('BrowserWindow');
    this.options = options;
    seen.windows.push(this);
    app.emit('web-contents-created', {}, this.webContents);
  }

  isDestroyed = () => this.destroyed;
  isMinimized = () => this.minimized;
  restore = () => (this.minimized = false);
  focus = () => (this.focused = true);

  async loadURL(url) {
    this.url = url;
    this.page = await (await request(url)).text();
  }

  close() {
    if (allows(this, 'close')) this.destroy();
  }

  destroy() {
    this.destroyed = true;
    app.emit('window-all-closed');
  }
}

export const protocol = {
  registerSchemesAsPrivileged(schemes) {
    if (isReady) throw new Error('Schemes must be registered before the app is ready');
    seen.schemes = schemes;
  },
  handle(scheme, handler) {
    needsReady('protocol.handle');
    seen.handlers.set(scheme, handler);
  },
};

/**
 * As protocol.handle builds it: no Host, no Content-Length, a body of bytes or a stream of them, and no
 * abort signal.
 */
export function request(url, { body, initiatorOrigin } = {}) {
  const made = new Request(url, body === undefined ? {} : { method: 'POST', body, duplex: 'half' });
  return seen.handlers.get(url.split(':')[0])(Object.assign(made, { initiatorOrigin }));
}

/** The page's `fetch`. An abort rejects it at once, and the handler never hears of that. */
export function pageFetch(path, { body, signal }) {
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    signal?.addEventListener('abort', () => reject(signal.reason));
    const bytes = Buffer.from(body ?? '');
    request(`app://phaseup${path}`, { body: bytes, initiatorOrigin: 'app://phaseup' }).then(resolve, reject);
  });
}

/** Calls the API as the page does. */
export function call(name, input) {
  return pageFetch(`/api/${name}`, { body: JSON.stringify(input) });
}

const defaultSession = Object.assign(new EventEmitter(), {
  setPermissionRequestHandler: (handler) => (defaultSession.onRequest = handler),
  setPermissionCheckHandler: (handler) => (defaultSession.onCheck = handler),
  setSpellCheckerEnabled: (enabled) => (defaultSession.spellChecker = enabled),
  setSpellCheckerLanguages: (languages) => (defaultSession.languages = languages),
  webRequest: { onBeforeRequest: ({ urls }, listener) => (defaultSession.filter = { urls, listener }) },
});

export const session = {
  get defaultSession() {
    needsReady('session');
    return defaultSession;
  },
};

export const dialog = {
  showErrorBox: (_title, content) => seen.errors.push(content),
  showMessageBox: (...args) =>
    new Promise((resolve) => {
      const options = args.at(-1);
      const press = (label) => resolve({ response: options.buttons.indexOf(label) });
      seen.messages.push({ ...options, press });
    }),
};

export const Menu = {
  buildFromTemplate: (template) => template,
  setApplicationMenu: (menu) => (seen.menu = menu),
};

export const screen = {
  workAreaSize: { width: 1920, height: 1032 },
  getPrimaryDisplay() {
    needsReady('screen');
    return { workAreaSize: screen.workAreaSize };
  },
};

export const nativeTheme = { shouldUseDarkColors: false };

export const shell = {
  openExternal: async (url) => void seen.opened.push(url),
  showItemInFolder: (path) => seen.revealed.push(path),
};
