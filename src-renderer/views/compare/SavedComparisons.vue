<script setup lang="ts">
import { Bookmark, Trash2 } from '@lucide/vue';
import { computed, onBeforeUnmount, ref, shallowRef, watchEffect } from 'vue';
import { messageOf } from '#core/base/errors.ts';
import type { SavedComparison } from '#main/api/types.ts';
import { api } from '#renderer/api/client.ts';
import { onChange } from '#renderer/api/events.ts';
import { TextField, UiButton, UiIconButton, UiPopover } from '#renderer/components/ui/index.ts';
import { formatCount } from '#core/units/format.ts';
import { toast } from '#renderer/lib/toasts.ts';
import { useComparison } from './use-comparison.ts';
import { readView } from './view-state.ts';

/** The name under which the runs on show are saved, if they are. */
const currentName = defineModel<string>('current');

const comparison = useComparison();
const saved = shallowRef<SavedComparison[]>([]);
const open = ref(false);
const name = ref('');
const error = ref<string>();

async function refresh() {
  // The shell reports a library that cannot be reached.
  saved.value = await api('comparisons.list').catch(() => saved.value);
}
void refresh();
onBeforeUnmount(onChange('comparisons', refresh));

watchEffect(() => {
  const matches = saved.value.filter(({ runIds }) => runIds.join() === comparison.ids.join());
  currentName.value = (matches.find((match) => match.name === name.value.trim()) ?? matches[0])?.name;
});
const replaces = computed(() => saved.value.some((other) => other.name === name.value.trim()));

async function save() {
  try {
    await api('comparisons.save', { name: name.value.trim(), runIds: comparison.ids, view: comparison.view });
    await refresh();
    toast(`Saved “${name.value.trim()}”.`);
    open.value = false;
    error.value = undefined;
  } catch (failure) {
    error.value = messageOf(failure);
  }
}

async function load(chosen: SavedComparison) {
  open.value = false;
  name.value = chosen.name;
  await comparison.show(chosen.runIds);
  comparison.view = readView(chosen.view);
}

async function remove({ id, name, runIds, view }: SavedComparison) {
  await api('comparisons.remove', { id });
  await refresh();
  toast(`Deleted “${name}”.`, { label: 'Undo', run: () => api('comparisons.save', { name, runIds, view }) });
}
</script>

<template>
  <UiPopover v-model:open="open" label="Saved comparisons" :width="360">
    <template #trigger><UiButton :icon="Bookmark">Save or open</UiButton></template>
    <form v-if="comparison.runs.length > 0" class="row save" @submit.prevent="save">
      <TextField
        v-model="name"
        class="spacer"
        label="Name of this comparison"
        placeholder="Name this comparison"
        hide-label
        :error
      />
      <UiButton variant="primary" type="submit" :disabled="!name.trim()">{{
        replaces ? 'Replace' : 'Save'
      }}</UiButton>
    </form>
    <ul v-if="saved.length > 0">
      <li v-for="one in saved" :key="one.id" class="row">
        <UiButton variant="ghost" class="spacer open" @click="load(one)">
          <span class="spacer truncate">{{ one.name }}</span>
          <span class="muted small">{{ formatCount(one.runIds.length, 'run') }}</span>
        </UiButton>
        <UiIconButton :icon="Trash2" :label="`Delete ${one.name}`" small @click="remove(one)" />
      </li>
    </ul>
    <p v-else class="muted">No comparison is saved yet. One keeps its runs, charts, axes and baseline.</p>
  </UiPopover>
</template>

<style scoped>
.save {
  align-items: start;
}
ul {
  max-height: 320px;
  margin: 0;
  padding: 3px;
  overflow: auto;
  list-style: none;
}
.open {
  flex: 1;
  min-width: 0;
  color: var(--text);
  text-align: left;
}
</style>
