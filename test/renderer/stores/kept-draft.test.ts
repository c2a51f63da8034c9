import { expect, test } from 'vitest';
import { toForm } from '#renderer/components/scenario/form-scenario.ts';
import { readKeptDraft } from '#renderer/stores/kept-draft.ts';

const form = toForm({ atmosphere: { model: 'none' } });

test('a kept draft comes back with its mistakes', () => {
  const kept = { form: { ...form, signal: { ...form.signal, snrDb: 'loud' } }, lineage: ['a'] };
  expect(readKeptDraft(kept)).toEqual(kept);
});

test.each([{ combiners: [{ kind: 'future' }] }, { layout: { kind: 'positions' } }, { signal: null }])(
  'one that the form cannot draw is passed over: %j',
  (change) => expect(readKeptDraft({ form: { ...form, ...change }, lineage: [] })).toBeUndefined(),
);
