<script setup lang="ts">
import { ArrowRight, Download, FileUp, FolderOpen } from '@lucide/vue';
import { useEventListener } from '@vueuse/core';
import { computed, ref, useTemplateRef } from 'vue';
import { useRouter } from 'vue-router';
import { LAYOUT_WRITERS } from '#core/array/export-layout.ts';
import { toPositions } from '#core/array/named-layout.ts';
import LayoutImport from '#renderer/components/array/LayoutImport.vue';
import { UiButton, UiMenu, UiView } from '#renderer/components/ui/index.ts';
import { download } from '#renderer/lib/download.ts';
import { useDraftStore } from '#renderer/stores/draft.ts';
import { useLayoutEditor } from '#renderer/stores/layout-editor.ts';
import AntennaTable from './AntennaTable.vue';
import EditorMap from './EditorMap.vue';
import LayoutReadouts from './LayoutReadouts.vue';
import OpenDialog from './OpenDialog.vue';
import SavePopover from './SavePopover.vue';

const editor = useLayoutEditor();
const router = useRouter();
const importer = useTemplateRef('importer');
const choosing = ref(false);
const dropping = ref(false);

const empty = computed(() => editor.antennas.length === 0);
const subtitle = computed(() => [editor.layout.name, editor.state].filter(Boolean).join(' · '));

function exportAs(extension: keyof typeof LAYOUT_WRITERS): void {
  download(new Blob([LAYOUT_WRITERS[extension](editor.layout)]), `${editor.layout.name}.${extension}`);
}

const EXPORTS = [
  { label: 'CSV', run: () => exportAs('csv') },
  { label: 'CASA .cfg', run: () => exportAs('cfg') },
];

function useInScenario(): void {
  useDraftStore().setLayout(toPositions(editor.layout));
  void router.push('/new');
}

const inDialog = ({ target }: Event) =>
  target instanceof Element && target.closest('[role="dialog"]') !== null;

useEventListener('keydown', (event) => {
  const key = event.key.toLowerCase();
  if (!(event.ctrlKey || event.metaKey) || event.altKey || inDialog(event) || !['z', 'y'].includes(key))
    return;
  event.preventDefault();
  if (key === 'y' || event.shiftKey) editor.redo();
  else editor.undo();
});

useEventListener('paste', (event) => {
  const text = event.clipboardData?.getData('text/plain');
  if (!text || inDialog(event)) return;
  event.preventDefault();
  void importer.value?.preview([new File([text], 'Pasted table')]);
});

useEventListener(['dragover', 'drop'], (event: DragEvent) => {
  if (!event.dataTransfer?.types.includes('Files')) return;
  event.preventDefault();
  dropping.value = event.type === 'dragover';
  if (event.type === 'drop') importer.value?.previewDropped(event.dataTransfer);
});
useEventListener('dragleave', () => (dropping.value = false));
</script>

<template>
  <UiView title="Layouts" :subtitle help="layouts" fill>
    <template #actions>
      <UiButton :icon="FolderOpen" @click="choosing = true">Open…</UiButton>
      <LayoutImport ref="importer" v-slot="{ browse }" @imported="editor.open($event)">
        <UiButton :icon="FileUp" @click="browse">Import…</UiButton>
      </LayoutImport>
      <UiMenu :items="EXPORTS"><UiButton :icon="Download" :disabled="empty">Export</UiButton></UiMenu>
      <SavePopover />
      <UiButton variant="primary" :icon="ArrowRight" :disabled="empty" @click="useInScenario"
        >Use in a run</UiButton
      >
    </template>
    <div class="panes">
      <EditorMap class="map-pane" />
      <AntennaTable class="side" />
      <LayoutReadouts />
    </div>
    <p v-if="dropping" class="drop">Drop a layout file, or an OSKAR folder</p>
    <OpenDialog v-model:open="choosing" />
  </UiView>
</template>

<style scoped>
.panes {
  display: grid;
  grid-template: minmax(0, 1fr) auto / minmax(0, 1fr) clamp(450px, 36%, 560px);
  gap: var(--gap);
  height: 100%;
  padding: var(--gap);
}
.panes:has(.with-figures) {
  grid-template-columns: minmax(0, 1fr) clamp(560px, 42%, 680px);
}
.side {
  grid-row: span 2;
}
/* In a low window the map takes the whole height, and the readouts go under the table. */
@media (height < 700px) {
  .side {
    grid-row: auto;
  }
  .map-pane {
    grid-row: span 2;
  }
}
.drop {
  position: absolute;
  inset: 8px;
  z-index: 5;
  display: grid;
  place-items: center;
  border: 2px dashed var(--accent-text);
  border-radius: var(--radius-large);
  background: color-mix(in srgb, var(--accent-soft) 90%, transparent);
  color: var(--accent-text);
  font-size: 15px;
  pointer-events: none;
}
</style>
