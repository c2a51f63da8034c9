import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, cpSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { createInterface } from 'node:readline';
import { fromRoot } from '../../scripts/root.js';
import { scratch } from '../support/scratch.ts';

/** An option that makes Node claim to be version 20. */
export const AS_NODE_20 = `--import=data:text/javascript,Object.defineProperty(process.versions, 'node', { value: '20.19.0' })`;

/** The real launcher and scripts in a scratch folder, where everything that they start is a stand-in. */
export function scratchCheckout(files: Record<string, string>) {
  const root = scratch().folder;
  for (const folder of ['bin', 'scripts']) cpSync(fromRoot(folder), join(root, folder), { recursive: true });
  for (const [name, text] of Object.entries({ 'package.json': '{"type": "module"}', ...files })) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), text);
    chmodSync(join(root, name), 0o755);
  }

  /** Starts Node in the folder, with none of this machine's environment but a PATH. */
  function start(args: string[], env = {}, options = {}) {
    const child = spawn(process.execPath, args, {
      ...options,
      cwd: root,
      env: { PATH: `${root}/path:/bin:/usr/bin`, ...env },
    });
    const output = { stdout: '', stderr: '' };
    for (const name of ['stdout', 'stderr']) child[name].on('data', (text) => (output[name] += text));
    return {
      child,
      firstLine: once(createInterface(child.stdout), 'line'),
      /** Settles only when the child's own children have let go of its output too. */
      ended: once(child, 'close').then(([code, signal]) => ({ code, signal, ...output })),
    };
  }
  return { root, start, run: (args: string[], env = {}) => start(args, env).ended };
}
