import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { ESLint } from 'eslint';
import { expect, test } from 'vitest';
import { fromRoot } from '../../scripts/root.js';

const eslint = new ESLint({ cwd: fromRoot('.') });

test.each([
  ['link/new.ts', "import '../array/gains.ts';", undefined],
  ['link/inner/new.ts', "import '../channel.ts';", undefined],
  ['link/new.ts', "import '../atmosphere/screen.ts';", /below it, and atmosphere is not/],
  ['link/inner/new.ts', "export type * from '../../engine/engine.ts';", /engine is not/],
  ['link/new.ts', "await import('#core/study/axis.ts');", /study is not/],
  ['link/new.ts', "import '../index.ts';", /top of the core/],
  ['unlisted/new.ts', 'export {};', /is in no layer/],
  ['link/new.ts', 'export const sine = Math.sin(1);', /numerics\/math/],
  ['link/new.ts', 'export const root = 3 ** 0.2;', /numerics\/math/],
  ['link/new.ts', 'export const kept = new Workspace();', /leaks a workspace/],
  ['units/new.ts', 'export const kept = new Workspace();', /leaks a workspace/],
  ['study/new.ts', 'export const run = (scenario) => new Simulation(scenario);', /leaks a workspace/],
  ['study/new.ts', 'export const run = (scenario, lent) => new Simulation(scenario, lent);', undefined],
  ['../src-main/new.ts', 'export const run = (scenario) => assemble(scenario, 1);', /leaks a workspace/],
])('ESLint judges src-core/%s with %s', async (path, code, complaint) => {
  const [{ messages }] = await eslint.lintText(code, { filePath: fromRoot(`src-core/${path}`) });
  expect(messages.map(({ message }) => message)).toEqual(complaint ? [expect.stringMatching(complaint)] : []);
});

/** The files that a source file imports, types and dynamic imports included. */
function importsOf(file) {
  const text = readFileSync(fromRoot(file), 'utf8');
  return Array.from(text.matchAll(/(?:from |import ?\(?)'([.#][^']*)'/g), ([, path]) =>
    path.startsWith('#') ? `src-${path.slice(1)}` : posix.join(posix.dirname(file), path),
  );
}

function findCircles(imports) {
  const circles = [];
  const finished = new Set();
  function visit(file, trail) {
    if (trail.includes(file)) circles.push([...trail.slice(trail.indexOf(file)), file].join(' → '));
    else if (!finished.has(file)) {
      for (const next of imports.get(file) ?? []) visit(next, [...trail, file]);
      finished.add(file);
    }
  }
  for (const file of imports.keys()) visit(file, []);
  return circles;
}

test('no source files import each other in a circle', () => {
  const files = ['src-core', 'src-main', 'src-renderer']
    .flatMap((top) => readdirSync(fromRoot(top), { recursive: true }).map((name) => `${top}/${name}`))
    .filter((file) => /\.(ts|vue)$/.test(file))
    .map((file) => file.replaceAll('\\', '/'));
  const imports = new Map(files.map((file) => [file, importsOf(file)]));
  expect(findCircles(imports)).toEqual([]);

  imports.set('src-core/base/errors.ts', ['src-main/cli/main.ts']);
  expect(findCircles(imports)).not.toEqual([]);
});
