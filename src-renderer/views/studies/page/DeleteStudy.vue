<script setup lang="ts">
import { Trash2 } from '@lucide/vue';
import { computed, shallowRef } from 'vue';
import { useRouter } from 'vue-router';
import type { StudySummary } from '#main/api/types.ts';
import { UiButton, UiCheckbox, UiDialog, UiIconButton } from '#renderer/components/ui/index.ts';
import { formatCount } from '#core/units/format.ts';
import { useRunsStore } from '#renderer/stores/runs.ts';
import { useStudiesStore } from '#renderer/stores/studies.ts';

const { study } = defineProps<{ study: StudySummary }>();
const runs = useRunsStore();
const store = useStudiesStore();
const router = useRouter();
const open = shallowRef(false);
const withRuns = shallowRef(false);

/** The runs that this study made and no other uses. */
const unshared = computed(() => {
  const shared = new Set(store.studies?.flatMap(({ id, runIds }) => (id === study.id ? [] : runIds)));
  return study.ownRunIds.filter((id) => !shared.has(id) && runs.byId.get(id)?.trashedAt === null);
});

async function remove() {
  const [id, ids] = [study.id, unshared.value];
  await (withRuns.value ? runs.trash(ids) : runs.cancel(ids));
  await router.push('/studies');
  await store.remove(id);
}
</script>

<template>
  <UiIconButton :icon="Trash2" label="Delete the study" @click="open = true" />
  <UiDialog
    v-model:open="open"
    title="Delete this study?"
    description="The runs that it made stop, and stay in the library."
  >
    <UiCheckbox
      v-model="withRuns"
      :label="`Move ${formatCount(unshared.length, 'run')} to the trash`"
      help="Runs that it only reused, or that another study uses, are left alone."
    />
    <template #footer>
      <UiButton @click="open = false">Keep it</UiButton>
      <UiButton variant="danger" @click="remove">Delete</UiButton>
    </template>
  </UiDialog>
</template>
