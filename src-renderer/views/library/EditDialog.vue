<script setup lang="ts">
import { computed, ref } from 'vue';
import { InputError } from '#core/base/errors.ts';
import { LIMITS } from '#core/scenario/limits.ts';
import type { RunSummary } from '#main/api/types.ts';
import { api } from '#renderer/api/client.ts';
import ColorChoices from '#renderer/components/runs/ColorChoices.vue';
import { TextField } from '#renderer/components/ui/index.ts';
import { formatCount } from '#core/units/format.ts';
import { useRunsStore } from '#renderer/stores/runs.ts';
import { idsOf, splitTags } from './actions.ts';
import FormDialog from './FormDialog.vue';

const { runs } = defineProps<{ runs: RunSummary[] }>();

const store = useRunsStore();
const [first] = runs;
const isBulk = runs.length > 1;

const shared = <Key extends 'notes' | 'colour'>(key: Key) =>
  runs.every((run) => run[key] === first[key]) ? first[key] : undefined;
const sharedTags = first.tags.filter((tag) => runs.every((run) => run.tags.includes(tag)));
const before = {
  name: isBulk ? '{name}' : first.name,
  tags: sharedTags.join(', '),
  removed: '',
  notes: shared('notes'),
  colour: shared('colour'),
};
const form = ref({ ...before });

const names = computed(() =>
  runs.map((run, k) =>
    (isBulk
      ? form.value.name.replace(/\{name\}|\{n\}/g, (slot) => (slot === '{n}' ? String(k + 1) : run.name))
      : form.value.name
    ).trim(),
  ),
);

/** Only what was changed is written, so that the runs keep whatever else sets them apart. */
async function submit() {
  if (names.value.some(({ length }) => length < 1 || length > LIMITS.nameLength))
    throw new InputError(`name: must be text of 1 to ${LIMITS.nameLength} characters`);
  const { tags, removed, notes, colour } = form.value;
  const kept = tags === before.tags ? sharedTags : splitTags(tags);
  const edit = {
    addTags: kept,
    removeTags: [...sharedTags.filter((tag) => !kept.includes(tag)), ...splitTags(removed)],
    ...(notes !== before.notes && { notes }),
    ...(colour !== before.colour && { colour }),
  };
  await api('runs.edit', { ids: idsOf(runs), edit });
  for (const [k, name] of names.value.entries())
    if (name !== runs[k].name) await api('runs.edit', { ids: [runs[k].id], edit: { name } });
  await store.refresh();
}
</script>

<template>
  <FormDialog
    :title="isBulk ? `Edit ${formatCount(runs.length, 'run')}` : 'Edit the run'"
    description="A run's parameters and results never change."
    verb="Save"
    :submit
  >
    <TextField
      v-model="form.name"
      label="Name"
      :help="
        isBulk
          ? `{name} is each run's present name, and {n} counts from 1. The first becomes “${names[0]}”.`
          : undefined
      "
    />
    <TextField
      v-model="form.tags"
      label="Tags"
      :help="
        isBulk
          ? 'For all of them, separated by commas. Each run keeps its other tags.'
          : 'Separated by commas.'
      "
    />
    <TextField
      v-if="runs.some((run) => run.tags.length > sharedTags.length)"
      v-model="form.removed"
      label="Remove tags"
      help="Taken from the runs that have them."
    />
    <TextField
      v-model="form.notes"
      label="Notes"
      :rows="3"
      :placeholder="form.notes === undefined ? 'They differ. Typing here replaces them all.' : undefined"
    />
    <ColorChoices v-model="form.colour" />
  </FormDialog>
</template>
