import Database from 'better-sqlite3';
import { expect, test, vi } from 'vitest';
import { loadAddon } from '#main/library/addon.ts';
import { LibraryError } from '#main/library/errors.ts';

vi.mock('better-sqlite3', () => ({ default: vi.fn() }));

test.each([
  ["/lib64/libm.so.6: version `GLIBC_2.29' not found", '', /newer C library.*GLIBC_2\.29.*RHEL 9/],
  ["/lib64/libstdc++.so.6: version `GLIBCXX_3.4.29' not found", '', /newer C\+\+ library.*build-release/],
  [
    "Cannot find module 'a.node'\nRequire stack:",
    'MODULE_NOT_FOUND',
    /is missing for.*Install PhaseUp again/,
  ],
  ['a.node: failed to map segment from shared object', '', /noexec/],
  ['a.node: invalid ELF header', '', /does not load \(a\.node: invalid ELF header\)\. Install/],
])('the loader\'s "%s" is explained', (message, code, explanation) => {
  vi.mocked(Database).mockImplementation(function () {
    throw Object.assign(new Error(message), { code });
  });
  expect(() => loadAddon('library.sqlite')).toThrow(explanation);
  expect(() => loadAddon('library.sqlite')).toThrow(LibraryError);
});
