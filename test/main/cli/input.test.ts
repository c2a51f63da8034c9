import { truncateSync } from 'node:fs';
import { describe, expect, it, vi } from 'vitest';
import { parseScenario } from '#core/planning/parse.ts';
import { loadScenario } from '#main/cli/input/scenario-input.ts';
import { scratch } from '../../support/scratch.ts';

const TEXT = '{\r\n\t"name": "Cañón",\r\n\t"atmosphere": {"model": "none"}\r\n}';

describe('a scenario file', () => {
  it.each([
    ['UTF-8 with a mark', Buffer.from(`\uFEFF${TEXT}`), 0],
    ['UTF-16', Buffer.from(`\uFEFF${TEXT}`, 'utf16le'), 0],
    ['Windows-1252', Buffer.from(TEXT, 'latin1'), 1],
  ])('is read in %s', async (_, bytes, warnings) => {
    const warn = vi.spyOn(console, 'error').mockReset().mockReturnValue();
    expect(await loadScenario(scratch().write('s.json', bytes))).toEqual(parseScenario(JSON.parse(TEXT)));
    expect(warn).toHaveBeenCalledTimes(warnings);
  });

  it.each([
    [' \n', 's.json: the file is empty'],
    ['{\n"seed": 1,5\n}', /line 2, column 11: .* decimal point/],
    ['{\n"seed": 1\n"samples": 2}', /line 3, column 1: .*"samples": a comma is missing/],
    ['{\n"seed": 1 # mine\n}', /line 2, column 11: .* a comment begins with \/\//],
    ['{“seed”: 1}', /line 1, column 2: .* straight double quotes/],
    ['{"name": "C:\\data"}', /line 1, .* backslash/],
    ['{"seed": 1,\n"seed": 2}', /line 2, column 1: the key "seed" is given twice/],
    ['['.repeat(1000), /nested more than 64 deep/],
    [
      '{"atmosphere": {"model": "none"}, "sample": 5}',
      /s\.json: unknown key "sample"; did you mean "samples"/,
    ],
  ])('is refused with its place and cause (%#)', async (text, message) => {
    await expect(loadScenario(scratch().write('s.json', text))).rejects.toThrow(message);
  });

  it('is refused by its size, unread', async () => {
    const path = scratch().write('s.json', '');
    truncateSync(path, 17 * 2 ** 20);
    await expect(loadScenario(path)).rejects.toThrow(/limit of 16 MiB/);
  });
});
