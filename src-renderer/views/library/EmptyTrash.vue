<script setup lang="ts">
import { ref } from 'vue';
import { UiButton, UiDialog } from '#renderer/components/ui/index.ts';
import { formatCount } from '#core/units/format.ts';
import { useRunsStore } from '#renderer/stores/runs.ts';

const store = useRunsStore();
const asking = ref(false);
const busy = ref(false);

async function empty() {
  busy.value = true;
  await store.emptyTrash().finally(() => (busy.value = asking.value = false));
}
</script>

<template>
  <UiButton variant="danger" :disabled="store.trashed.length === 0" @click="asking = true"
    >Empty trash</UiButton
  >
  <UiDialog
    v-model:open="asking"
    title="Empty the trash?"
    :description="`This deletes ${formatCount(store.trashed.length, 'run')} for good, and frees the disk space.`"
  >
    <template #footer>
      <UiButton @click="asking = false">Keep</UiButton>
      <UiButton variant="danger" :busy @click="empty">Delete for good</UiButton>
    </template>
  </UiDialog>
</template>
