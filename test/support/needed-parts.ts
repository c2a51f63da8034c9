import { existsSync, readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';

/** What gives away, in a test or a helper that it imports, that it runs a built part. */
const SIGNS = {
  main: /#main\/|dist\/main|bin\/phaseup/,
  renderer: /dist\/renderer|RENDERER_DIR|#main\/desktop\/main|'serve'/,
  core: /dist\/core|from 'phaseup'/,
};

/** The text of a file, and of those that it imports by relative paths, directly or not. */
function textsOf(path: string, seen: Set<string>): string[] {
  if (seen.has(path) || !existsSync(path)) return [];
  seen.add(path);
  const text = readFileSync(path, 'utf8');
  const imported = [...text.matchAll(/'(\.\.?\/[^']*\.ts)'/g)].map(([, name]) =>
    resolve(dirname(path), name),
  );
  return [text, ...imported.flatMap((name) => textsOf(name, seen))];
}

/** The parts that these test files run, as scripts/build.js names them. */
export function neededParts(testFiles: string[]): string[] {
  const seen = new Set<string>();
  const text = testFiles.flatMap((path) => textsOf(path, seen)).join('\n');
  return ['kernels', ...Object.keys(SIGNS).filter((part) => SIGNS[part].test(text))];
}
