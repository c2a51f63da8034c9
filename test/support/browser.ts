import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { brotliDecompressSync } from 'node:zlib';
import { chromium } from 'playwright-core';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const WINDOWS_ROOTS = [process.env.PROGRAMFILES, process.env['PROGRAMFILES(X86)'], process.env.LOCALAPPDATA];

function installedBrowser() {
  const onPath = (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((dir) => NAMES.map((name) => join(dir, name)));
  const onWindows = ['Google/Chrome/Application/chrome.exe', 'Microsoft/Edge/Application/msedge.exe'].flatMap(
    (path) => WINDOWS_ROOTS.flatMap((root) => (root ? [join(root, path)] : [])),
  );
  const onMac = ['Google Chrome', 'Chromium'].map(
    (name) => `/Applications/${name}.app/Contents/MacOS/${name}`,
  );
  return [...onPath, ...onMac, ...onWindows].find((path) => existsSync(path));
}

/**
 * Unpacks the browser in @sparticuz/chromium, with the libraries that a bare system lacks. Test files run
 * side by side, so each unpacks into a folder of its own, and the first to finish moves it into place.
 */
async function packagedBrowser() {
  if (process.platform !== 'linux' || process.arch !== 'x64') {
    throw new Error(
      'The browser tests need Chrome or Chromium: install one, or name it in PHASEUP_TEST_BROWSER.',
    );
  }
  const home = fileURLToPath(new URL('../../node_modules/.cache/phaseup-browser', import.meta.url));
  if (!existsSync(home)) {
    mkdirSync(dirname(home), { recursive: true });
    const scratch = mkdtempSync(`${home}-`);
    const archives = new URL('../../node_modules/@sparticuz/chromium/bin/', import.meta.url);
    const inflate = (name: string) => brotliDecompressSync(readFileSync(new URL(`${name}.br`, archives)));
    writeFileSync(join(scratch, 'chromium'), inflate('chromium'), { mode: 0o755 });
    for (const name of ['swiftshader.tar', 'al2023.tar', 'fonts.tar']) {
      execFileSync('tar', ['-x', '-C', scratch], { input: inflate(name) });
    }
    try {
      renameSync(scratch, home);
    } catch (error) {
      rmSync(scratch, { recursive: true });
      if (!existsSync(home)) throw error;
    }
  }
  return {
    executablePath: join(home, 'chromium'),
    env: { ...process.env, LD_LIBRARY_PATH: join(home, 'lib') },
  };
}

/** An installed Chrome or Chromium, else the packaged one. PHASEUP_TEST_BROWSER gives a path, or `packaged`. */
export async function launchBrowser() {
  const chosen = process.env.PHASEUP_TEST_BROWSER ?? installedBrowser() ?? 'packaged';
  const where = chosen === 'packaged' ? await packagedBrowser() : { executablePath: chosen };
  return chromium.launch({ ...where, args: ['--disable-gpu', '--disable-quic', '--disable-sync'] });
}

let shared: ReturnType<typeof launchBrowser> | undefined;

/**
 * Test files that share a process share its browser, in which each new page has storage of its own. It ends
 * with the process. A script gets its own and closes it, since an open one would keep the script running.
 */
export async function borrowBrowser() {
  if (process.env.VITEST) return { browser: await (shared ??= launchBrowser()), giveBack: async () => {} };
  const browser = await launchBrowser();
  return { browser, giveBack: () => browser.close() };
}
