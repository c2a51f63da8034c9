<script setup lang="ts">
import { ArrowDown, ArrowUp } from '@lucide/vue';
import { defaultRangeExtractor, type Range, useVirtualizer } from '@tanstack/vue-virtual';
import { computed, nextTick, useTemplateRef, watch } from 'vue';
import type { Column } from './columns.ts';
import ColumnResizer from './ColumnResizer.vue';
import RunRow from './RunRow.vue';
import { useLibraryTable } from './use-library.ts';
import { useRowKeys } from './use-row-keys.ts';

const ROW_HEIGHT = 32;
const CHECK_WIDTH = 40;
const MENU_WIDTH = 40;

const table = useLibraryTable();
const scroller = useTemplateRef('scroller');
const { active, activate, toggle, onKeydown } = useRowKeys(focusRow);

const virtualizer = useVirtualizer(
  computed(() => {
    const kept = active.value;
    return {
      count: table.rows.length,
      getScrollElement: () => scroller.value,
      estimateSize: () => ROW_HEIGHT,
      overscan: 3,
      paddingStart: ROW_HEIGHT,
      scrollPaddingStart: ROW_HEIGHT,
      // The active row stays in the page when it scrolls away, or the focus would be lost.
      rangeExtractor: (range: Range) =>
        [...new Set([...defaultRangeExtractor(range), kept])].sort((a, b) => a - b),
    };
  }),
);
const items = computed(() =>
  virtualizer.value.getVirtualItems().filter(({ index }) => index < table.rows.length),
);

async function focusRow(index: number) {
  virtualizer.value.scrollToIndex(index);
  await nextTick();
  scroller.value
    ?.querySelector<HTMLElement>(`[aria-rowindex="${index + 2}"]`)
    ?.focus({ preventScroll: true });
}

watch(
  () => [table.query, table.status, table.tag, table.sort, table.inTrash],
  () => scroller.value?.scrollTo({ top: 0 }),
);

// A dialog or a deletion that came from a row's menu takes with it the element that had the focus.
watch([() => table.dialog, () => table.all.length], ([dialog, count], [closed, before]) => {
  if (dialog || (!closed && count >= before)) return;
  setTimeout(() => document.activeElement === document.body && focusRow(active.value), 50);
});

const layout = computed(() => {
  const tracks = table.columns.map(({ width, grows }) =>
    grows ? `minmax(${width}px, ${2 * grows}fr)` : `${width}px`,
  );
  const menuTrack = table.columns.some(({ grows }) => grows)
    ? `${MENU_WIDTH}px`
    : `minmax(${MENU_WIDTH}px, 1fr)`;
  return {
    '--tracks': [`${CHECK_WIDTH}px`, ...tracks, menuTrack].join(' '),
    '--row-height': `${ROW_HEIGHT}px`,
    '--check-width': `${CHECK_WIDTH}px`,
    minWidth: `${table.columns.reduce((sum, { width }) => sum + width, CHECK_WIDTH + MENU_WIDTH)}px`,
    height: `${virtualizer.value.getTotalSize()}px`,
  };
});

const selectedCount = computed(() => table.countSelected(table.found));
const allSelected = computed(() => selectedCount.value === table.found.length);

const orderOf = ({ key }: Column) =>
  table.sort.key !== key ? undefined : table.sort.descending ? 'descending' : 'ascending';

function sortBy({ key, type }: Column) {
  table.sort = { key, descending: table.sort.key === key ? !table.sort.descending : type === 'date' };
}
</script>

<template>
  <div ref="scroller" class="run-scroller">
    <div
      class="run-grid"
      role="treegrid"
      aria-label="Runs"
      aria-multiselectable="true"
      :aria-rowcount="table.rows.length + 1"
      :style="layout"
    >
      <div class="run-row run-head" role="row" aria-rowindex="1">
        <div role="columnheader">
          <label class="run-check">
            <input
              type="checkbox"
              :checked="allSelected"
              :indeterminate="selectedCount > 0 && !allSelected"
              @change="table.select(table.found, !allSelected)"
            />
            <span class="sr-only">Select all</span>
          </label>
        </div>
        <div
          v-for="column in table.columns"
          :key="column.key"
          role="columnheader"
          :class="column.type"
          :aria-sort="orderOf(column)"
        >
          <button
            type="button"
            class="row"
            :title="`${column.group}: ${column.label}`"
            @click="sortBy(column)"
          >
            <span class="truncate">{{ column.heading }}</span>
            <component
              :is="table.sort.descending ? ArrowDown : ArrowUp"
              v-if="orderOf(column)"
              :size="12"
              aria-hidden="true"
            />
          </button>
          <ColumnResizer :column />
        </div>
        <div role="columnheader"><span class="sr-only">Actions</span></div>
      </div>
      <RunRow
        v-for="{ index, start } in items"
        :key="table.rows[index].key"
        :row="table.rows[index]"
        :active="index === active"
        :aria-rowindex="index + 2"
        :style="{ top: `${start}px` }"
        @focusin="activate(index)"
        @keydown="onKeydown"
        @toggle="toggle(index, $event)"
      />
    </div>
  </div>
</template>

<style src="./run-table.css"></style>
