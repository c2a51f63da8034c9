import { expect, test } from 'vitest';
import { safeFileName } from '#renderer/lib/download.ts';

test.each([
  ['../a/b: "c"?.csv', 'a b c.csv'],
  ['NUL.json', '_NUL.json'],
  ['???.svg', 'phaseup.svg'],
  ['line\nbreak\u202e.png', 'line break.png'],
  ['Ka 32.5 GHz.json', 'Ka 32.5 GHz.json'],
  [`${'📡'.repeat(200)}.csv`, `${'📡'.repeat(60)}.csv`],
])('saves %j under a safe name', (name, safe) => expect(safeFileName(name)).toBe(safe));
