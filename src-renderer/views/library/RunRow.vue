<script setup lang="ts">
import { ChevronDown, ChevronRight } from '@lucide/vue';
import { computed, ref } from 'vue';
import RunMenu from '#renderer/components/runs/RunMenu.vue';
import { UiIconButton } from '#renderer/components/ui/index.ts';
import { formatCount } from '#core/units/format.ts';
import { useRunActions } from './actions.ts';
import type { Column } from './columns.ts';
import type { Row } from './rows.ts';
import RunCell from './RunCell.vue';
import { useLibraryTable } from './use-library.ts';

const { row, active } = defineProps<{ row: Row; active: boolean }>();
const emit = defineEmits<{ toggle: [extend: boolean] }>();

const table = useLibraryTable();
const { itemsFor } = useRunActions();

const name = computed(() => (row.kind === 'group' ? row.name : row.runs[0].name));
const selectedCount = computed(() => table.countSelected(row.runs));
const isSelected = computed(() => selectedCount.value === row.runs.length);
/** Tab visits the active row's controls only, so that it can leave a long table. */
const tabindex = computed(() => (active ? 0 : -1));

const pointedAt = ref(false);
const asleep = computed(() => !active && !pointedAt.value);

/** A study's row shows what all its runs share. */
function sharedText(column: Column): string {
  const [first] = row.runs;
  if (column.key === 'createdAt') return column.text(first);
  if (row.runs.every((run) => column.value(run) === column.value(first))) return column.text(first);
  const done = row.runs.filter(({ status }) => status === 'done');
  return column.key === 'status' ? `${done.length} of ${row.runs.length} done` : '';
}

function onCheck(event: MouseEvent) {
  emit('toggle', event.shiftKey);
  (event.target as HTMLInputElement).checked = isSelected.value;
}

/** The path, since a click may already have taken its target out of the page. */
function onClick(event: MouseEvent) {
  const isControl = (step: EventTarget) => step instanceof Element && step.matches('a, button, label');
  if (!event.composedPath().some(isControl)) emit('toggle', event.shiftKey);
}
</script>

<template>
  <div
    class="run-row"
    role="row"
    :tabindex
    :aria-level="row.kind === 'run' && row.nested ? 2 : 1"
    :aria-expanded="row.kind === 'group' ? row.expanded : undefined"
    :aria-selected="isSelected"
    @click="onClick"
    @pointerenter="pointedAt = true"
  >
    <div role="gridcell">
      <label class="run-check">
        <input
          type="checkbox"
          tabindex="-1"
          :aria-label="`Select ${name}`"
          :checked="isSelected"
          :indeterminate="selectedCount > 0 && !isSelected"
          @click="onCheck"
        />
      </label>
    </div>
    <template v-if="row.kind === 'run'">
      <RunCell
        v-for="column in table.columns"
        :key="column.key"
        :run="row.runs[0]"
        :column
        :nested="row.nested"
        :asleep
        :tabindex
      />
    </template>
    <template v-else>
      <div role="gridcell">
        <UiIconButton
          :icon="row.expanded ? ChevronDown : ChevronRight"
          :label="`${row.expanded ? 'Collapse' : 'Expand'} ${name}`"
          small
          tabindex="-1"
          @click="table.toggleGroup(name)"
        />
        <b class="truncate" :title="name">{{ name }}</b>
        <span class="badge">{{ formatCount(row.runs.length, 'run') }}</span>
      </div>
      <div
        v-for="column in table.columns.slice(1)"
        :key="column.key"
        role="gridcell"
        class="muted"
        :class="column.type"
      >
        <span class="truncate">{{ sharedText(column) }}</span>
      </div>
    </template>
    <div role="gridcell">
      <RunMenu :name :items="() => itemsFor(row.runs, true)" :asleep :tabindex />
    </div>
  </div>
</template>

<style scoped>
b {
  font-weight: 600;
}
</style>
