import { describe, expect, test } from 'vitest';
import { AS_NODE_20, scratchCheckout } from './checkout.ts';

const OLD_LAUNCH = [AS_NODE_20, 'bin/phaseup.js'];
const PACKAGED_NODE = {
  'node_modules/node/bin/node': `#!/bin/sh\nexport PACKAGED=yes\nexec '${process.execPath}' "$@"\n`,
};
const REPORT = 'console.log(process.env.PACKAGED, process.argv.slice(2)); process.exitCode = 2;';
const WAIT = "console.log('waiting'); setTimeout(() => console.log('left running'), 60_000);";

const withCli = (cli: string) => scratchCheckout({ ...PACKAGED_NODE, 'dist/main/cli.js': cli });

describe.skipIf(process.platform === 'win32')('the launcher', () => {
  test('stays in a Node that is new enough', async () => {
    const ended = await withCli(REPORT).run(['bin/phaseup.js', 'run']);
    expect(ended).toMatchObject({ code: 2, stdout: "undefined [ 'run' ]\n", stderr: '' });
  });

  test('moves from Node 20 to the packaged Node, with its arguments and exit code', async () => {
    const ended = await withCli(REPORT).run([...OLD_LAUNCH, 'run', 'a b;$c']);
    expect(ended).toMatchObject({ code: 2, stdout: "yes [ 'run', 'a b;$c' ]\n", stderr: '' });
  });

  test('lets the command handle a signal', async () => {
    const cli = `process.on('SIGINT', () => process.exit(130)); ${WAIT}`;
    const { child, firstLine, ended } = withCli(cli).start(OLD_LAUNCH);
    await firstLine;
    child.kill('SIGINT');
    expect(await ended).toMatchObject({ code: 130, signal: null });
  });

  test.each(['SIGTERM', 'SIGKILL'] as const)('dies of %s, and so does the command', async (signal) => {
    const { child, firstLine, ended } = withCli(WAIT).start(OLD_LAUNCH);
    await firstLine;
    child.kill(signal);
    expect(await ended).toMatchObject({ signal, stdout: 'waiting\n' });
  });

  test('says what to do when Node 20 is all there is', async () => {
    const ended = await scratchCheckout({ 'dist/main/cli.js': REPORT }).run(OLD_LAUNCH);
    expect(ended).toMatchObject({
      code: 1,
      stdout: '',
      stderr: expect.stringMatching(/Use Node 22 or newer/),
    });
  });

  test('says what to do before the first build', async () => {
    expect((await scratchCheckout({}).run(['bin/phaseup.js'])).stderr).toMatch(/npm run build/);
  });
});
