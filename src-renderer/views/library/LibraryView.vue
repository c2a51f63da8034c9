<script setup lang="ts">
import { Library, Plus, SearchX, Trash2, Upload } from '@lucide/vue';
import { useDropZone, useFileDialog } from '@vueuse/core';
import { computed, defineAsyncComponent, useTemplateRef } from 'vue';
import { UiButton, UiEmpty, UiSegmented, UiView } from '#renderer/components/ui/index.ts';
import { formatCount, formatNumber } from '#core/units/format.ts';
import { useRunsStore } from '#renderer/stores/runs.ts';
import { importFiles } from './actions.ts';
import EditDialog from './EditDialog.vue';
import EmptyTrash from './EmptyTrash.vue';
import ExtendDialog from './ExtendDialog.vue';
import LibraryToolbar from './LibraryToolbar.vue';
import RunTable from './RunTable.vue';
import SelectionBar from './SelectionBar.vue';
import { useLibraryTable } from './use-library.ts';

const ClusterDialog = defineAsyncComponent(() => import('#renderer/components/cluster/ClusterDialog.vue'));

const store = useRunsStore();
const table = useLibraryTable();
table.inTrash = false;
table.dialog = table.editing = undefined;

const chooser = useFileDialog({ reset: true });
chooser.onChange((files) => importFiles(files ?? []));
const { isOverDropZone } = useDropZone(useTemplateRef('body'), (files) => importFiles(files ?? []));

const places = computed(() => [
  { value: false, label: 'Runs' },
  { value: true, label: store.trashed.length ? `Trash (${formatNumber(store.trashed.length)})` : 'Trash' },
]);
const subtitle = computed(() => {
  const total = formatCount(table.all.length, 'run');
  return table.isNarrowed ? `${formatNumber(table.found.length)} of ${total}` : total;
});
</script>

<template>
  <UiView title="Library" :subtitle="store.loaded ? subtitle : undefined" help="compare" fill>
    <template #actions>
      <EmptyTrash v-if="table.inTrash" />
      <UiSegmented v-model="table.inTrash" label="Show" :options="places" />
      <UiButton :icon="Upload" @click="chooser.open()">Import</UiButton>
      <UiButton :icon="Plus" variant="primary" to="/new">New run</UiButton>
    </template>
    <div ref="body" class="library" :class="{ dropping: isOverDropZone }">
      <LibraryToolbar v-if="table.all.length > 0" />
      <SelectionBar v-if="table.all.length > 0" />
      <RunTable v-if="table.found.length > 0" />
      <UiEmpty
        v-else-if="table.all.length > 0"
        :icon="SearchX"
        title="No run matches"
        text="Loosen the search or the filters."
      >
        <UiButton @click="table.clearFilters">Show all runs</UiButton>
      </UiEmpty>
      <UiEmpty
        v-else-if="table.inTrash"
        :icon="Trash2"
        title="The trash is empty"
        text="Deleted runs wait here until you empty it."
      />
      <UiEmpty
        v-else-if="store.loaded"
        :icon="Library"
        title="No runs yet"
        text="Every run you launch, here or on the command line, is kept here. You can also drop an exported file."
      >
        <UiButton variant="primary" to="/new">Set up a run</UiButton>
        <UiButton to="/">Try an example</UiButton>
      </UiEmpty>
    </div>
    <EditDialog
      v-if="table.dialog?.kind === 'edit'"
      :runs="table.dialog.runs"
      @close="table.dialog = undefined"
    />
    <ExtendDialog
      v-if="table.dialog?.kind === 'extend'"
      :run="table.dialog.runs[0]"
      @close="table.dialog = undefined"
    />
    <ClusterDialog
      v-if="table.dialog?.kind === 'cluster'"
      :open="true"
      :name="table.dialog.name"
      :scenarios="table.dialog.scenarios"
      @update:open="table.dialog = undefined"
    />
  </UiView>
</template>

<style scoped>
.library {
  display: flex;
  flex-direction: column;
  height: 100%;
  background: var(--surface);
}
.dropping::after {
  position: absolute;
  z-index: 5;
  display: grid;
  place-items: center;
  border: 2px dashed var(--accent-text);
  border-radius: var(--radius-large);
  background: var(--accent-soft);
  content: 'Drop to import';
  inset: 8px;
  pointer-events: none;
}
</style>
