<script setup lang="ts">
import { ChevronDown } from '@lucide/vue';
import { computed } from 'vue';
import { UiButton, UiMenu } from '#renderer/components/ui/index.ts';
import { formatNumber } from '#core/units/format.ts';
import { useRunActions } from './actions.ts';
import { useLibraryTable } from './use-library.ts';

const table = useLibraryTable();
const { itemsFor, rarerItemsFor } = useRunActions();
const outOfSight = computed(() => table.selected.length - table.countSelected(table.found));
</script>

<template>
  <div class="row bar" role="group" aria-label="Selected runs">
    <template v-if="table.selected.length > 0">
      <p role="status">
        <b>{{ formatNumber(table.selected.length) }} selected</b>
        <span v-if="outOfSight" class="muted"> ({{ formatNumber(outOfSight) }} filtered out)</span>
      </p>
      <UiButton
        v-for="({ label, icon, run, danger }, k) in itemsFor(table.selected)"
        :key="label"
        :icon
        :variant="k === 0 ? 'primary' : danger ? 'danger' : undefined"
        @click="run()"
      >
        {{ label }}
      </UiButton>
      <UiMenu
        v-if="!table.inTrash"
        :items="rarerItemsFor(table.selected).map((item) => ({ ...item, separated: false }))"
      >
        <UiButton :icon="ChevronDown">More</UiButton>
      </UiMenu>
      <UiButton variant="ghost" @click="table.select(table.selected, false)">Clear selection</UiButton>
    </template>
    <p v-else class="muted small">
      Select runs to compare, edit or export them. <kbd>↑</kbd> <kbd>↓</kbd> move, <kbd>Space</kbd> selects,
      <kbd>Enter</kbd> opens, <kbd>C</kbd> compares, <kbd>F2</kbd> renames, <kbd>Delete</kbd> deletes.
    </p>
  </div>
</template>

<style scoped>
.bar {
  flex: none;
  height: 42px;
  padding: 0 12px 0 16px;
  border-bottom: 1px solid var(--border);
  background: var(--bg);
}
b {
  font-weight: 600;
}
[role='status'] {
  min-width: 84px;
}
</style>
