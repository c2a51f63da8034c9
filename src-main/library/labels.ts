import { z } from 'zod';
import { expected } from '#core/base/show-value.ts';
import { list } from '#core/fields/fields.ts';
import { LIMITS } from '#core/scenario/limits.ts';
import { parseWith } from '#core/fields/parse-with.ts';
import { section } from '#core/fields/section.ts';
import type { Library } from './library.ts';
import { readRun } from './runs.ts';

function textOf(least: number, most: number) {
  const error = (issue: { input?: unknown }) =>
    expected(`text of ${least} to ${most} characters`, issue.input);
  const text = z.string({ error });
  return (least > 0 ? text.trim() : text).min(least, { error }).max(most, { error });
}

export const nameSchema = textOf(1, LIMITS.nameLength);
export const runIdsSchema = list(z.string().max(64), 0, 1_000_000);
const tagsSchema = list(textOf(1, 100), 0, 100);

/** What can change about a run. */
export const labelsSchema = section({
  name: nameSchema,
  tags: tagsSchema,
  notes: textOf(0, 20_000),
  colour: z
    .string()
    .regex(/^#[0-9a-f]{6}$/i, { error: (issue) => expected('a colour such as #0072b2', issue.input) })
    .nullable(),
});

export const editSchema = labelsSchema.extend({ addTags: tagsSchema, removeTags: tagsSchema }).partial();

/** Makes one edit to every run, or to none. */
export function editRuns(library: Library, ids: string[], edit: z.output<typeof editSchema>): void {
  library.write('runs', (db, revision) => {
    const update = db.prepare(
      'UPDATE runs SET name = ?, tags = ?, notes = ?, colour = ?, revision = ? WHERE id = ?',
    );
    for (const id of ids) {
      const run = readRun(library, id);
      const { name = run.name, notes = run.notes, colour = run.colour, addTags = [], removeTags = [] } = edit;
      const tags = [...new Set([...(edit.tags ?? run.tags), ...addTags])].filter(
        (tag) => !removeTags.includes(tag),
      );
      parseWith(labelsSchema, { name, tags, notes, colour });
      update.run(name, JSON.stringify(tags), notes, colour, revision, id);
    }
  });
}
