import { chmodSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import Database from 'better-sqlite3';
import { describe, expect, it } from 'vitest';
import { Library } from '#main/library/library.ts';
import { MIGRATIONS } from '#main/library/migrations.ts';
import { readResult } from '#main/library/run-data.ts';
import { selectRuns } from '#main/library/runs.ts';
import { startCli } from '../../support/cli.ts';
import { openLibrary, small, store } from '../../support/runs.ts';
import { scratch } from '../../support/scratch.ts';

function closedLibrary() {
  const files = scratch();
  const library = new Library(files.path('library.sqlite'));
  const id = store(library);
  library.close();
  return { ...files, file: library.path, id };
}

const rewrite = (change) => (file) => writeFileSync(file, change(readFileSync(file)));
const execute = (sql) => (file) => new Database(file).exec(sql).close();

describe('a library that cannot be used is named, and left as it was', () => {
  it.each([
    ['a newer version', execute('PRAGMA user_version = 999'), /newer version of PhaseUp/],
    ["another program's database", execute('PRAGMA application_id = 0'), /not a PhaseUp library/],
    ['text', rewrite(() => 'notes\n'.repeat(100)), /not a PhaseUp library/],
    ['a single byte', rewrite(() => 'x'), /not a PhaseUp library/],
    ['a truncated file', rewrite((bytes) => bytes.subarray(0, 20_000)), /is damaged/],
    ['overwritten pages', rewrite((bytes) => bytes.fill(0xa5, 16_384, 32_768)), /is damaged/],
  ])('%s', (_, spoil, message) => {
    const { file } = closedLibrary();
    spoil(file);
    const before = readFileSync(file);
    expect(() => new Library(file)).toThrow(message);
    expect(() => new Library(file)).toThrow(file);
    expect(readFileSync(file).equals(before)).toBe(true);
  });

  it('a folder, or a path through a file', () => {
    const { folder, file } = closedLibrary();
    expect(() => new Library(folder)).toThrow(/is a folder/);
    expect(() => new Library(`${file}/inner.sqlite`)).toThrow(/folder cannot be made/);
  });

  it.skipIf(process.platform === 'win32')('a read-only folder', async ({ skip }) => {
    const { folder, file } = closedLibrary();
    const before = readFileSync(file);
    // Permissions do not bind root.
    const user = process.getuid() === 0 ? { uid: 65_534, gid: 65_534 } : {};
    const canStart = await Promise.resolve()
      .then(() => startCli(file, ['--version'], user).ended)
      .then(
        ({ status }) => status === 0,
        () => false,
      );
    skip(!canStart, 'no other user can read this checkout');
    chmodSync(folder, 0o555);
    const { status, stderr } = await startCli(file, ['runs', 'list'], user).ended;
    chmodSync(folder, 0o755);
    expect([status, stderr]).toEqual([1, expect.stringMatching(/library\.sqlite .* read-only/)]);
    expect(readFileSync(file).equals(before)).toBe(true);
  });

  it('a full disk', () => {
    const library = openLibrary();
    const id = store(library);
    const before = readResult(library, id);
    library.read((db) => db.pragma('max_page_count = 1'));
    expect(() => store(library, small({ samples: 200 }))).toThrow(/the disk is full/);
    expect(selectRuns(library, 'true')).toHaveLength(1);
    expect(readResult(library, id)).toEqual(before);
  });
});

describe('migration', () => {
  const addTable = 'CREATE TABLE later (x INTEGER)';
  const hasTable = (library) => library.read((db) => db.pragma('table_info(later)').length > 0);

  it('keeps the runs, and first makes a backup that the older release opens', () => {
    const { file, id } = closedLibrary();
    const migrated = new Library(file, [...MIGRATIONS, addTable]);
    const backup = openLibrary(`${file}.v${MIGRATIONS.length}.backup`);
    expect([hasTable(migrated), hasTable(backup)]).toEqual([true, false]);
    expect(readResult(backup, id)).toEqual(readResult(migrated, id));
    migrated.close();
  });

  it('rolls back all its steps if one fails', () => {
    const { file } = closedLibrary();
    const before = readFileSync(file);
    const failing = [...MIGRATIONS, addTable, 'DELETE FROM runs; DROP TABLE absent'];
    expect(() => new Library(file, failing)).toThrow(
      /could not be brought up to date \(no such table: absent\)/,
    );
    expect(readFileSync(file).equals(before)).toBe(true);
  });

  it('stops an older process that is still open from writing', () => {
    const older = openLibrary();
    new Library(older.path, [...MIGRATIONS, addTable]).close();
    expect(() => store(older)).toThrow(/newer version/);
  });

  it('makes no backup of a new library', () => {
    expect(existsSync(`${openLibrary().path}.v0.backup`)).toBe(false);
  });
});
