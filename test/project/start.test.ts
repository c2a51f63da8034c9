import { once } from 'node:events';
import { describe, expect, test } from 'vitest';
import { scratchCheckout } from './checkout.ts';

const DISPLAY = { DISPLAY: ':0' };
const OPENS = '#!/bin/sh\necho "window$ELECTRON_RUN_AS_NODE $2"\n';
const DOWNLOADS = `
  const fs = require('fs');
  fs.mkdirSync(__dirname + '/dist');
  fs.writeFileSync(__dirname + '/dist/electron', ${JSON.stringify(OPENS)}, { mode: 0o755 });`;

function start(electronFiles: Record<string, string>, env = {}) {
  const files = Object.entries(electronFiles).map(([name, text]) => [`node_modules/electron/${name}`, text]);
  const cli = "console.log(process.argv.slice(2).join(' '));";
  const checkout = scratchCheckout({ 'dist/main/cli.js': cli, ...Object.fromEntries(files) });
  return checkout.run(['scripts/start.js', '--library=x.db'], env);
}

const served = (messages: string) => ({
  code: 0,
  stdout: 'serve --library=x.db\n',
  stderr: `${messages}, so PhaseUp is served to your browser instead.\n`,
});

describe.skipIf(process.platform !== 'linux')('npm start', () => {
  test('opens the window where it can', async () => {
    const ended = await start({ 'dist/electron': OPENS }, { ...DISPLAY, ELECTRON_RUN_AS_NODE: '1' });
    expect(ended).toMatchObject({ code: 0, stdout: 'window --library=x.db\n', stderr: '' });
  });

  test('Ctrl-C, which the terminal and npm both pass on, reaches Electron once', async () => {
    const counts = `#!${process.execPath}
      let signals = 0;
      process.on('SIGINT', () => console.log(++signals));
      process.on('SIGUSR2', () => setTimeout(() => process.exit(), 100));
      setTimeout(() => undefined, 60_000);
      console.log(process.pid);`;
    const checkout = scratchCheckout({ 'node_modules/electron/dist/electron': counts });
    const { child, firstLine, ended } = checkout.start(['scripts/start.js'], DISPLAY, { detached: true });
    const [pid] = await firstLine;
    process.kill(-child.pid, 'SIGINT');
    await once(child.stdout, 'data');
    child.kill('SIGINT');
    process.kill(Number(pid), 'SIGUSR2');
    expect(await ended).toMatchObject({ code: 0, stdout: `${pid}\n1\n` });
  });

  test('fetches the binary first if need be', async () => {
    expect((await start({ 'install.js': DOWNLOADS }, DISPLAY)).stdout).toBe('window --library=x.db\n');
  });

  test('with no display, says so in one line, downloads nothing and serves', async () => {
    expect(await start({ 'install.js': DOWNLOADS })).toMatchObject(served('There is no display'));
  });

  test('serves when the download fails', async () => {
    const ended = await start({ 'install.js': "throw new Error('offline')" }, DISPLAY);
    expect(ended).toMatchObject(served('Downloading Electron (once)…\nThere is no Electron binary'));
  });

  test('serves when told not to download', async () => {
    const ended = await start(
      { 'install.js': DOWNLOADS },
      { ...DISPLAY, ELECTRON_SKIP_BINARY_DOWNLOAD: '1' },
    );
    expect(ended).toMatchObject(served('There is no Electron binary'));
  });

  test('serves when Electron fails as it starts', async () => {
    const ended = await start({ 'dist/electron': '#!/bin/sh\nexit 127\n' }, DISPLAY);
    expect(ended).toMatchObject(served('Electron could not start'));
  });
});
