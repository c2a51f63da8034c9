// The folders of dist/, and what each is built from.
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { fromRoot } from './root.js';

const COMMON = ['package.json', 'package-lock.json', 'tsconfig.base.json', 'scripts/bundle.js', 'src-core'];

/** Files and folders. A bundle that takes in anything else fails to build, so these lists cannot fall behind. */
export const INPUTS = {
  main: [...COMMON, 'src-main'],
  renderer: [...COMMON, 'src-renderer', 'docs', 'examples', 'resources'],
  core: COMMON,
};

function filesOf(input) {
  if (!statSync(fromRoot(input)).isDirectory()) return [input];
  return readdirSync(fromRoot(input), { recursive: true }).map((name) => `${input}/${name}`);
}

/** Changes whenever anything that the part could hold does. */
export function fingerprint(part) {
  const hash = createHash('sha256');
  for (const path of INPUTS[part].flatMap(filesOf).sort()) {
    const stats = statSync(fromRoot(path), { throwIfNoEntry: false });
    if (stats?.isFile()) hash.update(`${path}\0${stats.size}\0`).update(readFileSync(fromRoot(path)));
  }
  return hash.digest('hex');
}
