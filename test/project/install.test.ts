import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { fromRoot } from '../../scripts/root.js';
import { AS_NODE_20, scratchCheckout } from './checkout.ts';

const lock = (version: string, others = {}) =>
  JSON.stringify({ packages: { 'node_modules/a': { version }, ...others } });
const FILES = {
  'path/npm': '#!/bin/sh\necho "npm $1"\nexit 7\n',
  'package-lock.json': lock('2.0.0', { '': {}, 'node_modules/b': { version: '1.0.0', optional: true } }),
};
const install = (files = {}) => scratchCheckout({ ...FILES, ...files }).run(['scripts/install.js']);

describe.skipIf(process.platform === 'win32')('installing before a script', () => {
  test('installs a fresh clone, and fails if npm does', async () => {
    expect(await install()).toMatchObject({ code: 7, stderr: expect.stringContaining('npm ci\n') });
  });

  test.each([
    ['an outdated', { 'node_modules/.package-lock.json': lock('1.0.0') }],
    ['an interrupted', { 'node_modules/a/package.json': '{}' }],
  ])('mends %s install', async (_, files) => {
    expect((await install(files)).stderr).toContain('npm install\n');
  });

  test('leaves a current install alone', async () => {
    const ended = await install({ 'node_modules/.package-lock.json': lock('2.0.0') });
    expect(ended).toMatchObject({ code: 0, stderr: '' });
  });

  test('on Node 20, tries for the packaged Node, and says what to do without it', async () => {
    const { run } = scratchCheckout({ ...FILES, 'node_modules/.package-lock.json': lock('2.0.0') });
    const ended = await run([AS_NODE_20, 'scripts/install.js']);
    expect(ended).toMatchObject({ code: 1, stderr: expect.stringMatching(/^npm rebuild\n.*Use Node 22/) });
  });

  test('never installs into a linked folder', async () => {
    const { root, run } = scratchCheckout({ ...FILES, 'elsewhere/.package-lock.json': lock('1.0.0') });
    symlinkSync('elsewhere', join(root, 'node_modules'));
    expect(await run(['scripts/install.js'])).toMatchObject({ code: 0, stderr: '' });
  });
});

describe('package-lock.json', () => {
  const read = (name: string) => JSON.parse(readFileSync(fromRoot(name), 'utf8'));
  const packages = Object.entries(read('package-lock.json').packages).filter(([path]) => path !== '');
  const nameOf = (path: string) => path.split('node_modules/').at(-1);

  test('pins every package by its hash, and to no registry', () => {
    expect(packages.filter(([, { integrity, resolved }]) => !integrity || resolved)).toEqual([]);
  });

  test('holds the optional packages of every platform', () => {
    const names = new Set(packages.map(([path]) => nameOf(path)));
    const wanted = packages.flatMap(([, entry]) => Object.keys(entry.optionalDependencies ?? {}));
    expect(wanted.filter((name) => !names.has(name))).toEqual([]);
  });

  test('has no install script that package.json has not ruled on', () => {
    const scripted = packages.filter(([, entry]) => entry.hasInstallScript).map(([path]) => nameOf(path));
    expect(Object.keys(read('package.json').allowScripts)).toEqual(expect.arrayContaining(scripted));
  });
});
