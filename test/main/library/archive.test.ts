import { deflateSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { InputError } from '#core/base/errors.ts';
import { packFrames, unpackFrames } from '#main/library/archive-format.ts';
import { exportRuns, importRuns } from '#main/library/archive.ts';
import { editRuns } from '#main/library/labels.ts';
import { insertRun, readResult } from '#main/library/run-data.ts';
import { readRun, selectRuns } from '#main/library/runs.ts';
import { trashRuns } from '#main/library/trash.ts';
import { openLibrary, small, store } from '../../support/runs.ts';

function exported() {
  const source = openLibrary();
  const ids = [store(source), store(source, small({ samples: 30 }))];
  editRuns(source, ids, { tags: ['Ka'], notes: 'windy', colour: '#0072b2' });
  return { source, ids, file: Buffer.from(exportRuns(source, ids)), target: openLibrary() };
}

describe('export and import', () => {
  it('carry runs whole, and make no duplicates', () => {
    const { source, ids, file, target } = exported();
    expect(importRuns(target, file)).toEqual({ added: ids, restored: [], skipped: [] });
    expect(selectRuns(target, 'true')).toEqual(selectRuns(source, 'true'));
    expect(readResult(target, ids[1])).toEqual(readResult(source, ids[1]));
    editRuns(target, [ids[0]], { name: 'mine' });
    trashRuns(target, [ids[1]]);
    expect(importRuns(target, file)).toEqual({ added: [], restored: [ids[1]], skipped: [ids[0]] });
    expect(selectRuns(target, 'trashed_at IS NULL').map(({ name }) => name)).toEqual(['mine', small().name]);
  });

  it('complete a run that was finished elsewhere', () => {
    const { source, ids, file, target } = exported();
    insertRun(target, small(), { id: ids[0], status: 'interrupted' });
    expect(importRuns(target, file).added).toEqual(ids);
    expect(readRun(target, ids[0]).status).toBe('done');
    expect(readResult(target, ids[0])).toEqual(readResult(source, ids[0]));
  });

  const reframed = (change) => (file) => packFrames(change(unpackFrames(file)));
  const blanks = (mebibytes) => deflateSync(Buffer.alloc(mebibytes * 2 ** 20, ' '), { level: 1 });
  it.each([
    ['a swollen scenario', reframed((frames) => frames.with(1, blanks(33))), /more than the 32 MiB/],
    ['swollen sums', reframed((frames) => frames.with(3, blanks(4))), /run 1 .* unpacks to more than/],
    ['nothing', () => Buffer.alloc(0), /is empty/],
    ['a scenario', () => Buffer.from(JSON.stringify(small())), /not an export/],
    ['a cut file', (file) => file.subarray(0, -100), /cut short: it has \d+ of \d+ bytes/],
    ['a newer format', (file) => file.with(13, 3), /format 3, from a newer version/],
    ['a flipped bit', (file) => file.with(5000, file[5000] ^ 1), /checksum/],
    ['a missing part', reframed((frames) => frames.slice(0, -2)), /run 2 .* a part is missing/],
    ["another run's curves", reframed((frames) => frames.with(7, frames[2])), /run 2 .* list of 31 numbers/],
    ["another run's sums", reframed((frames) => frames.with(8, frames[3])), /run 2 .* sums do not fit/],
  ])('refuse %s, and change nothing', (_, spoil, cause) => {
    const { file, target } = exported();
    expect(() => importRuns(target, spoil(file))).toThrow(InputError);
    expect(() => importRuns(target, spoil(file))).toThrow(cause);
    expect(target.revisions()).toEqual({});
  });

  it('add none if the id of one is taken by a different run', () => {
    const { ids, file, target } = exported();
    insertRun(target, small({ seed: 9 }), { id: ids[1], status: 'failed' });
    expect(() => importRuns(target, file)).toThrow(/a different run/);
    expect(selectRuns(target, 'true')).toHaveLength(1);
  });
});
