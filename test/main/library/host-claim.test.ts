import { globSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { describe, expect, it, onTestFinished } from 'vitest';
import { claimForHost } from '#main/library/host-claim.ts';
import { Library } from '#main/library/library.ts';
import { selectRuns } from '#main/library/runs.ts';
import { openLibrary, store } from '../../support/runs.ts';
import { scratch } from '../../support/scratch.ts';

const LOGIN = { name: 'login1', kernel: 'boot1', machine: 'one', isLocal: false };
const OTHER = { name: 'login2', kernel: 'boot2', machine: 'two', isLocal: false };

function hold(file, host) {
  const claim = claimForHost(file, host);
  onTestFinished(() => claim.release());
  return claim;
}

/** What a crash leaves, and how a live claim looks where locks do not reach other computers. */
function abandon(file, host) {
  const claim = claimForHost(file, host);
  claim.release();
  writeFileSync(claim.path, '');
}

describe('a second computer', () => {
  it('is refused before it touches the library or its log, and let in once the first has closed', () => {
    const { folder, path } = scratch();
    const file = path('library.sqlite');
    for (const suffix of ['', '-wal', '-shm']) writeFileSync(file + suffix, 'as the first computer left it');
    const claim = hold(file, LOGIN);
    const contents = () =>
      readdirSync(folder).map((name) => (name.includes('-host-') ? name : readFileSync(path(name), 'utf8')));
    const before = contents();
    expect(() => new Library(file)).toThrow(/is open on another computer, login1,.*Close PhaseUp there/);
    expect(contents()).toEqual(before);
    claim.release();
    hold(file, OTHER);
  });

  it.skipIf(process.platform === 'win32')('is refused through a link too', () => {
    const link = scratch().path('link.sqlite');
    symlinkSync(openLibrary().path, link);
    expect(() => hold(link, OTHER)).toThrow(/is open on another computer/);
  });

  it.each([
    ['another computer', OTHER],
    ['a node booted from the same image', { ...OTHER, machine: LOGIN.machine }],
    ['a computer of the same name', { ...OTHER, name: LOGIN.name }],
    ['the file server itself', { ...OTHER, isLocal: true }],
  ])('does not take a free lock for a crash: %s', (_, host) => {
    const file = scratch().path('library.sqlite');
    abandon(file, LOGIN);
    expect(() => hold(file, host)).toThrow(/or was left open, on another computer, login1/);
  });

  it('is refused while the lock is held, however alike the two are', () => {
    const file = scratch().path('library.sqlite');
    hold(file, LOGIN);
    expect(() => hold(file, { ...LOGIN, kernel: 'boot2' })).toThrow(/is open on another computer/);
  });

  it('gets in after a crash by doing as the message says, and finds the runs', () => {
    const file = scratch().path('library.sqlite');
    const first = new Library(file);
    store(first);
    first.close();
    abandon(file, LOGIN);
    const pattern = `${file}-host-login1+*`;
    expect(() => new Library(file)).toThrow(`after a crash, delete ${pattern} and try again`);
    for (const path of globSync(pattern)) rmSync(path);
    expect(selectRuns(openLibrary(file), 'true')).toHaveLength(1);
  });

  it.skipIf(process.platform === 'win32')('stops the first from writing, if it deletes its claim', () => {
    const library = openLibrary();
    for (const path of globSync(`${library.path}-host-*`)) rmSync(path);
    expect(() => store(library)).toThrow(/no longer reserved/);
  });
});

describe('one computer', () => {
  it('shares the library with itself under a new name, or from a container', () => {
    const { folder, path } = scratch();
    for (const host of [LOGIN, { ...LOGIN, name: 'cafe-wifi-17' }, { ...OTHER, kernel: LOGIN.kernel }])
      hold(path('library.sqlite'), host);
    expect(readdirSync(folder)).toHaveLength(3);
  });

  it.each([
    ['a killed process', LOGIN, LOGIN],
    ['a killed process and a new name', LOGIN, { ...LOGIN, name: 'renamed' }],
    ['a restart', LOGIN, { ...LOGIN, kernel: 'boot2' }],
    ['a restart under a new name, on its own disk', { ...LOGIN, isLocal: true }, { ...OTHER, isLocal: true }],
  ])('clears its own claim after %s', (_, before, after) => {
    const { folder, path } = scratch();
    abandon(path('library.sqlite'), before);
    claimForHost(path('library.sqlite'), after).release();
    expect(readdirSync(folder)).toEqual([]);
  });

  it('leaves no claim when it closes the library, or fails to open it', () => {
    const { folder, path, write } = scratch();
    new Library(path('library.sqlite')).close();
    expect(() => new Library(write('notes', 'text\n'.repeat(100)))).toThrow(/not a PhaseUp library/);
    expect(readdirSync(folder).sort()).toEqual(['library.sqlite', 'notes']);
  });
});
