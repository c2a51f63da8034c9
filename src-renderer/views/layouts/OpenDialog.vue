<script setup lang="ts">
import { FilePlus2, Trash2 } from '@lucide/vue';
import { countAntennas, presetLabel } from '#core/array/describe-layout.ts';
import { toNamedLayout, type NamedLayout } from '#core/array/named-layout.ts';
import { PRESETS } from '#core/array/presets.ts';
import { api } from '#renderer/api/client.ts';
import { UiButton, UiDialog, UiIconButton } from '#renderer/components/ui/index.ts';
import { formatDate } from '#renderer/lib/format-date.ts';
import { toast } from '#renderer/lib/toasts.ts';
import { useLayoutEditor } from '#renderer/stores/layout-editor.ts';
import { useSavedLayouts } from '#renderer/stores/saved-layouts.ts';

const open = defineModel<boolean>('open', { required: true });

const editor = useLayoutEditor();
const saved = useSavedLayouts();

function take(layout: NamedLayout, id?: string): void {
  editor.open(layout, id);
  open.value = false;
}

const takeSaved = async (id: string) => take(await api('layouts.get', { id }), id);

/** The dialog closes so that Undo, which lies outside it, can be reached. */
async function remove(id: string, name: string): Promise<void> {
  toast(`Deleted ${name}.`, { label: 'Undo', run: await saved.remove(id) });
  open.value = false;
}
</script>

<template>
  <UiDialog
    v-model:open="open"
    title="Open a layout"
    description="Undo brings back the one that is open now."
    :width="880"
  >
    <div class="shelves">
      <section class="stack shelf" aria-label="Saved">
        <h3>Saved</h3>
        <p v-if="saved.layouts.length === 0" class="muted">
          Nothing yet. Save a layout to keep it in the library and offer it in scenarios.
        </p>
        <div v-for="{ id, name, count, updatedAt } in saved.layouts" :key="id" class="row">
          <button class="choice spacer" @click="takeSaved(id)">
            <span class="choice-name truncate">{{ name }}</span>
            <span class="field-note">{{ countAntennas(count) }}, saved {{ formatDate(updatedAt) }}</span>
          </button>
          <UiIconButton :icon="Trash2" :label="`Delete ${name}`" @click="remove(id, name)" />
        </div>
      </section>
      <section class="stack shelf" aria-label="Presets">
        <h3>Presets</h3>
        <button
          v-for="({ source }, name) in PRESETS"
          :key="name"
          class="choice"
          @click="take(toNamedLayout({ kind: 'preset', name }))"
        >
          <span class="choice-name">{{ presetLabel(name) }}</span>
          <span class="field-note">{{ source }}</span>
        </button>
      </section>
    </div>
    <template #footer>
      <UiButton :icon="FilePlus2" @click="take({ name: 'Untitled', site: null, antennas: [] })"
        >Start an empty layout</UiButton
      >
    </template>
  </UiDialog>
</template>

<style scoped>
.shelves {
  display: grid;
  grid-template-columns: 2fr 3fr;
  gap: 20px;
}
.shelf {
  gap: 4px;
}
.choice {
  display: grid;
  min-width: 0;
  padding: 4px 10px;
  border: 1px solid var(--border);
  border-radius: var(--radius);
  background: none;
  text-align: left;
  cursor: pointer;
}
.choice:hover {
  background: var(--accent-soft);
}
.choice-name {
  font-weight: 500;
}
</style>
