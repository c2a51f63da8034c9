// Opens the desktop app or, where it cannot open, serves the same app to a browser.
import { endLike, handOver } from '../bin/hand-over.js';
import { downloadElectron, findElectron, hasDisplay } from './electron-binary.js';
import { fromRoot } from './root.js';

/** A failure this early is Electron's own: a missing system library, or a sandbox that the system forbids. */
const START_UP_MS = 10_000;

const args = process.argv.slice(2);

function serve(reason) {
  console.error(`${reason}, so PhaseUp is served to your browser instead.`);
  return handOver(process.execPath, [fromRoot('bin/phaseup.js'), 'serve', ...args], { tether: true });
}

async function start() {
  if (!hasDisplay()) return serve('There is no display');
  const electron = findElectron() ?? downloadElectron();
  if (!electron) return serve('There is no Electron binary');

  // Terminals inside Electron editors may pass this on, and it would turn the app into plain Node.
  delete process.env.ELECTRON_RUN_AS_NODE;
  const started = performance.now();
  // A signal to the whole job would also end Electron's helper processes, before the last save.
  const outcome = await handOver(electron, [fromRoot('.'), ...args], { signalOnce: true });
  const neverOpened = outcome.code !== 0 && !outcome.interrupted && performance.now() - started < START_UP_MS;
  return neverOpened ? serve('Electron could not start') : outcome;
}

endLike(await start());
