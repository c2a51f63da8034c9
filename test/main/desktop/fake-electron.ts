// Stands in for the `electron` module, and keeps the documented rules that the host depends on.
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
export function allows(emitter, name, details = {}) {
  let allowed = true;
  emitter.emit(name, { ...details, preventDefault: () => (allowed = false) });
  return allowed;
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
  requestSingleInstanceLock: () => app.isFirstInstance,
  whenReady: () => ready.promise,
  becomeReady() {
    isReady = true;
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

/** As protocol.handle builds it: no Host, no Content-Length, and a body of bytes or a stream of them. */
export function request(url, { body, initiatorOrigin } = {}) {
  const made = new Request(url, body === undefined ? {} : { method: 'POST', body, duplex: 'half' });
  return seen.handlers.get(url.split(':')[0])(Object.assign(made, { initiatorOrigin }));
}

/** Calls the API as the page does. */
export async function call(name, input) {
  const body = Buffer.from(JSON.stringify(input) ?? '');
  return request(`app://phaseup/api/${name}`, { body, initiatorOrigin: 'app://phaseup' });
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

export const nativeTheme = { shouldUseDarkColors: false };

export const shell = {
  openExternal: async (url) => void seen.opened.push(url),
  showItemInFolder: (path) => seen.revealed.push(path),
};
