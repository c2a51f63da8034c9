// The real packaging rules around a stand-in for Electron's binary. What comes out is a fixture, not a release.
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { extractAll } from '@electron/asar';
import { FuseV1Options, getCurrentFuseWire } from '@electron/fuses';
import { getConfig } from 'app-builder-lib/out/util/config/config.js';
import { beforeAll, expect, test } from 'vitest';
import { fromRoot } from '../../scripts/root.js';
import { run, scratchFolder, SMALL_SCENARIO } from './commands.ts';

/** Electron's marker, the wire's version and length, and nine fuses in a state that no setting leaves. */
const FUSE_WIRE = `dL7pKGdnNz796PbbjQWNKmHXBZaB9tsX\x01\x09${'-'.repeat(9)}`;
const ADDON = `node_modules/better-sqlite3/prebuilds/linux-${process.arch}.node`;

const folder = scratchFolder();
const contents = join(folder, 'contents');
let app: string;

const filesIn = (root: string) =>
  readdirSync(root, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => relative(root, join(entry.parentPath, entry.name)));

/** Packages for a system without making an installer, and gives the app's folder. */
async function pack(system: string, binary: string, ...options: string[]) {
  const [electron, release] = [join(folder, `electron-${system}`), join(folder, `release-${system}`)];
  mkdirSync(electron);
  writeFileSync(join(electron, binary), FUSE_WIRE);
  const places = [`-c.electronDist=${electron}`, `-c.directories.output=${release}`];
  await run(fromRoot('.'), ['npm', 'run', 'dist', '--', `--${system}`, 'dir', ...places, ...options]);
  return join(
    release,
    readdirSync(release).find((name) => name.endsWith('-unpacked')),
  );
}

beforeAll(async () => {
  app = await pack('linux', 'electron');
  extractAll(join(app, 'resources/app.asar'), contents);
});

test('the archive holds the bundles, the SQLite addon, and nothing else', () => {
  const needed = [
    /^(package\.json|LICENSE|resources\/icon\.png)$/,
    /^dist\/main\/(?!cli)[\w.-]+\.(js|md)$/,
    /^dist\/renderer\/(index\.html|third-party-licences\.md|assets\/[\w.-]+)$/,
    /^node_modules\/better-sqlite3\/(package\.json|LICENSE|lib\/.+\.js)$/,
  ];
  expect(filesIn(contents).filter((path) => !needed.some((form) => form.test(path)))).toEqual([ADDON]);
  expect(filesIn(join(app, 'resources/app.asar.unpacked'))).toContain(ADDON);
});

test('a build for Windows on ARM, made here, differs only in its addon', async () => {
  // The stand-in is no real executable, so nothing can be written into it.
  const unedited = ['-c.win.signAndEditExecutable=false', '-c.disableAsarIntegrity=true'];
  const other = await pack('win', 'electron.exe', '--arm64', ...unedited);
  extractAll(join(other, 'resources/app.asar'), join(folder, 'windows'));
  const expected = filesIn(contents).map((path) => path.replace(/[\w-]+\.node$/, 'win32-arm64.node'));
  expect(filesIn(join(folder, 'windows')).sort()).toEqual(expected.sort());
});

test("the Mac's rule differs only in its addon, and the installers register the file type", async () => {
  const { linux, mac, fileAssociations, toolsets } = await getConfig(fromRoot('.'), null, null);
  expect(mac.files).toEqual(linux.files.map((pattern) => pattern.replace('linux', 'darwin')));
  // Linux registers only a type that has a MIME name. Toolset 0.0.0 is the runtime that needs libfuse2.
  expect(fileAssociations).toMatchObject([{ ext: 'phaseup', mimeType: 'application/x-phaseup' }]);
  expect(toolsets.appimage).toMatch(/^[1-9]/);
});

test("the manual states the least versions that Electron and SQLite's addon ask for", () => {
  const read = (path: string) => readFileSync(fromRoot(path), 'latin1');
  const [manual, electron] = [read('docs/install.md'), read('node_modules/electron/README.md')];
  const glibc = Math.max(...[...read(ADDON).matchAll(/GLIBC_2\.(\d+)/g)].map(([, minor]) => Number(minor)));
  expect(manual).toContain(`glibc 2.${glibc} `);
  expect(manual).toContain(`(${/macOS \((\w+) and up/.exec(electron)[1]})`);
  expect(manual).toContain(`| Windows | ${/Windows (\d+) and up/.exec(electron)[1]},`);
});

test('the fuses are hardened', async () => {
  const wire = await getCurrentFuseWire(join(app, 'phaseup-desktop'));
  const state = (name: string) => String.fromCharCode(wire[FuseV1Options[name]]);
  const off = [
    'RunAsNode',
    'EnableNodeOptionsEnvironmentVariable',
    'EnableNodeCliInspectArguments',
    'GrantFileProtocolExtraPrivileges',
  ];
  expect(off.map(state)).toEqual(['0', '0', '0', '0']);
  expect(['EnableEmbeddedAsarIntegrityValidation', 'OnlyLoadAppFromAsar'].map(state)).toEqual(['1', '1']);
});

test('its unpacked contents run a scenario, store it and serve the whole interface', async () => {
  const { main } = JSON.parse(readFileSync(join(contents, 'package.json'), 'utf8'));
  const paths = filesIn(fromRoot('dist/renderer')).filter((path) => path !== '.inputs');
  const env = { PHASEUP_LIBRARY: join(folder, 'library.db') };
  const driver = [process.execPath, fromRoot('test/system/drive-desktop.ts'), join(contents, main)];
  const seen = JSON.parse(
    (await run(folder, [...driver, JSON.stringify(SMALL_SCENARIO), ...paths], env)).stdout,
  );

  expect(seen.page).toContain('<title>PhaseUp</title>');
  expect(seen.statuses).toEqual(Object.fromEntries(paths.map((path) => [path, 200])));
  expect(existsSync(seen.icon)).toBe(true);
  expect(seen.run).toMatchObject({ status: 'done', realizationsDone: SMALL_SCENARIO.realizations });

  writeFileSync(join(folder, 'scenario.json'), JSON.stringify(SMALL_SCENARIO));
  const cli = [process.execPath, fromRoot('dist/main/cli.js')];
  await run(folder, [...cli, 'run', 'scenario.json', '--no-save', '--out', 'result.json']);
  const { combiners } = JSON.parse(readFileSync(join(folder, 'result.json'), 'utf8'));
  expect(seen.run.combiners[0]).toMatchObject(combiners[0].steadyState);
});
