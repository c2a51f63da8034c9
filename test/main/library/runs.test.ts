import { statSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { simulate } from '#core/engine/simulate.ts';
import { listComparisons, removeComparison, saveComparison } from '#main/library/comparisons.ts';
import { editRuns } from '#main/library/labels.ts';
import { readResult } from '#main/library/run-data.ts';
import { readEncodedPart } from '#main/library/run-parts.ts';
import { findReusable, listChanges, readRun, readScenario } from '#main/library/runs.ts';
import { scenarioHash } from '#main/library/summarize.ts';
import { emptyTrash, restoreRuns, trashRuns } from '#main/library/trash.ts';
import { openLibrary, small, store } from '../../support/runs.ts';

const AWKWARD = `"'); DROP TABLE runs; -- <b>\\\n=1+1 水 🛰`;

describe('stored runs', () => {
  it('come back with every bit, and are summarized from their result', () => {
    const library = openLibrary();
    const scenario = small({ combiners: [{ kind: 'smi' }, { kind: 'fixed', label: 'mean' }] });
    const id = store(library, scenario);
    const result = simulate(scenario);
    expect(readResult(library, id)).toEqual(result);
    const { status, parameters, combiners } = readRun(library, id);
    expect(status).toBe('done');
    expect(parameters.layout).toEqual({ count: 4, from: scenario.layout.from, hash: expect.any(String) });
    const { label, steadyState, combiningLossDb } = result.combiners[1];
    expect(combiners[1]).toEqual({ label, ...steadyState, finalLossDb: combiningLossDb.mean[20] });
  });

  it('are not shown once a byte of a curve has changed', () => {
    const library = openLibrary();
    const id = store(library);
    const bytes = readEncodedPart(library, id, 'result');
    bytes[bytes.length - 3] ^= 1;
    library.write('test', (db) =>
      db.prepare("UPDATE run_parts SET bytes = ? WHERE part = 'result'").run(bytes),
    );
    expect(() => readResult(library, id)).toThrow(`damaged in the result of run ${id}`);
  });

  it('are listed without their curves', () => {
    const library = openLibrary();
    store(library);
    const before = listChanges(library).parse().runs;
    library.write('test', (db) => db.exec('DROP TABLE run_parts'));
    expect(before).toHaveLength(1);
    expect(listChanges(library).parse().runs).toEqual(before);
  });

  it('are listed by what changed, and whole again once some are gone', () => {
    const library = openLibrary();
    const [first, second] = [store(library), store(library)];
    const { revision } = listChanges(library).parse();
    expect(listChanges(library, revision).parse().runs).toEqual([]);
    trashRuns(openLibrary(library.path), [second]);
    expect(listChanges(library, revision).parse()).toMatchObject({ complete: false, runs: [{ id: second }] });
    emptyTrash(library);
    expect(listChanges(library, revision).parse()).toMatchObject({ complete: true, runs: [{ id: first }] });
    expect(readRun(library, store(library)).colourIndex).toBe(2);
  });

  it('are edited together or not at all, and keep text as text', () => {
    const library = openLibrary();
    const ids = [store(library), store(library)];
    editRuns(library, [ids[0]], { name: AWKWARD, notes: AWKWARD, tags: ['old', AWKWARD] });
    editRuns(library, ids, { addTags: ['new', AWKWARD], removeTags: ['old'], colour: '#112233' });
    expect(() => editRuns(library, [...ids, 'absent'], { colour: null })).toThrow(/no run "absent"/);
    expect(ids.map((id) => readRun(library, id))).toMatchObject([
      { name: AWKWARD, notes: AWKWARD, tags: [AWKWARD, 'new'], colour: '#112233' },
      { name: small().name, notes: '', tags: ['new', AWKWARD], colour: '#112233' },
    ]);
    expect(readScenario(library, ids[0])).toEqual(small({ name: AWKWARD }));
  });

  it('are found by their physics, whatever their name, unless in the trash', () => {
    const library = openLibrary();
    const id = store(library);
    expect(findReusable(library, scenarioHash(small({ name: 'other' })))?.id).toBe(id);
    expect(findReusable(library, scenarioHash(small({ seed: 2 })))).toBeUndefined();
    trashRuns(library, [id]);
    expect(findReusable(library, scenarioHash(small()))).toBeUndefined();
    restoreRuns(library, [id]);
    expect(findReusable(library, scenarioHash(small()))?.id).toBe(id);
  });

  it('give their disk space back when the trash is emptied', () => {
    const library = openLibrary();
    const size = () => statSync(library.path).size + statSync(`${library.path}-wal`).size;
    const kept = store(library);
    library.shrink();
    const before = size();
    trashRuns(library, [store(library, small({ samples: 2000 }))]);
    expect(size()).toBeGreaterThan(before + 400_000);
    expect(emptyTrash(library)).toBe(1);
    expect(size()).toBe(before);
    expect(readResult(library, kept)).toEqual(simulate(small()));
  });
});

it('saves one comparison under each name', () => {
  const library = openLibrary();
  const { id } = saveComparison(library, { name: AWKWARD, runIds: ['a'], view: {} });
  saveComparison(library, { name: AWKWARD, runIds: ['b'], view: { log: true } });
  expect(listComparisons(library)).toMatchObject([{ id, name: AWKWARD, runIds: ['b'], view: { log: true } }]);
  removeComparison(library, id);
  expect(listComparisons(library)).toEqual([]);
});
