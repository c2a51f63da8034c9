// Serves the app from its sources: npm run dev [-- options of "phaseup serve"]
// Vite swaps the interface's modules in the open page. The API is the real "phaseup serve", which is built
// and started again whenever its sources change.
import { spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { realpathSync } from 'node:fs';
import { createInterface } from 'node:readline';
import vue from '@vitejs/plugin-vue';
import { createServer } from 'vite';
import { fingerprint, INPUTS } from './parts.js';
import { fromRoot } from './root.js';

/** An editor's "save all" comes as a burst of changes. */
const SETTLE_MS = 150;

/** Unfinished code, such as a migration, must not touch the user's own library. */
const LIBRARY = process.env.PHASEUP_LIBRARY ?? fromRoot('.dev/library.sqlite');

const VITE_CACHE = fromRoot('.dev/vite');

/** The API's own token changes at every restart, so the browser holds this one, which stands for it. */
const token = randomBytes(16).toString('hex');
const cookieFor = (request) => `phaseup-dev-${request.socket.localPort}=${token}`;

let api;
let builtFrom;
let proxyOptions;

async function build() {
  const child = spawn(process.execPath, [fromRoot('scripts/build.js'), 'main'], { stdio: 'inherit' });
  return (await once(child, 'close'))[0] === 0;
}

/** Undefined if it did not start, in which case it has said why. */
async function startApi() {
  const child = spawn(process.execPath, [fromRoot('dist/main/cli.js'), 'serve', ...process.argv.slice(2)], {
    env: { ...process.env, PHASEUP_LIBRARY: LIBRARY },
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  // Its own invitation is to an address that does not reload.
  createInterface(child.stderr).on('line', (line) =>
    console.error(line.replace(/^Open this address.*?\. /, '')),
  );
  const closed = once(child, 'close');
  const [line] = await Promise.race([once(createInterface(child.stdout), 'line'), closed.then(() => [''])]);
  if (!line.startsWith('http')) return undefined;
  const url = new URL(line);
  return { origin: url.origin, token: url.searchParams.get('token'), stop: () => (child.kill(), closed) };
}

/** Whether the API was started afresh. While the sources do not build, the last good one goes on. */
async function refreshApi() {
  if (fingerprint('main') === builtFrom) return false;
  builtFrom = fingerprint('main');
  if (!(await build())) return false;
  await api?.stop();
  api = await startApi();
  if (api && proxyOptions) proxyOptions.target = api.origin;
  return api !== undefined;
}

/** The API still checks each request's host and origin itself. */
function configureProxy(proxy, options) {
  proxyOptions = options;
  proxy.on('proxyReq', (outgoing, request) => {
    if (api && request.headers.cookie?.split('; ').includes(cookieFor(request)))
      outgoing.setHeader('Authorization', `Bearer ${api.token}`);
  });
}

const tokenCookie = {
  name: 'token-cookie',
  configureServer({ middlewares }) {
    middlewares.use((request, response, next) => {
      if (request.url === `/?token=${token}`)
        response.setHeader('Set-Cookie', `${cookieFor(request)}; HttpOnly; SameSite=Strict; Path=/`);
      next();
    });
  },
};

if (!(await refreshApi())) process.exit(1);

const vite = await createServer({
  configFile: false,
  root: fromRoot('src-renderer'),
  cacheDir: VITE_CACHE,
  clearScreen: false,
  plugins: [vue(), tokenCookie],
  worker: { format: 'es' },
  server: {
    host: '127.0.0.1',
    // Calls have names such as /api/runs.list, and share their prefix with the modules in src-renderer/api.
    proxy: { '^/api/(?!.*\\.ts(\\?|$))': { target: api.origin, configure: configureProxy } },
    fs: {
      allow: [...INPUTS.renderer, 'node_modules']
        .map((path) => realpathSync(fromRoot(path)))
        .concat(VITE_CACHE),
    },
  },
});

let timer;
let refreshing = Promise.resolve();
vite.watcher.add(INPUTS.main.map((path) => fromRoot(path))).on('all', () => {
  clearTimeout(timer);
  timer = setTimeout(() => {
    refreshing = refreshing.then(async () => (await refreshApi()) && vite.ws.send({ type: 'full-reload' }));
  }, SETTLE_MS);
});
process.once('exit', () => api?.stop());

await vite.listen();
console.log(`${vite.resolvedUrls.local[0]}?token=${token}`);
