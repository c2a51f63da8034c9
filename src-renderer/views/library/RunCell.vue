<script setup lang="ts">
import { Pencil } from '@lucide/vue';
import { computed } from 'vue';
import { summaryCaveat } from '#core/analysis/steadiness.ts';
import type { RunSummary } from '#main/api/types.ts';
import { bestCombiner } from '#renderer/components/runs/best-combiner.ts';
import CaveatMark from '#renderer/components/runs/CaveatMark.vue';
import RunColor from '#renderer/components/runs/RunColor.vue';
import { splitName } from '#renderer/components/runs/run-names.ts';
import RunState from '#renderer/components/runs/RunState.vue';
import { UiIconButton, UiNotice, UiPopover } from '#renderer/components/ui/index.ts';
import { useRunsStore } from '#renderer/stores/runs.ts';
import CellEditor from './CellEditor.vue';
import type { Column } from './columns.ts';
import { nameInGroup } from './rows.ts';
import { type EditableField, useLibraryTable } from './use-library.ts';

const { run, column, nested } = defineProps<{
  run: RunSummary;
  column: Column;
  tabindex: number;
  asleep: boolean;
  nested: boolean;
}>();

const EDIT_VERBS: Record<EditableField, string> = {
  name: 'Rename',
  tags: 'Edit the tags of',
  notes: 'Edit the notes of',
};

const runs = useRunsStore();
const table = useLibraryTable();
const text = computed(() => column.text(run));
const name = computed(() =>
  run.group === null ? splitName(runs.shownName(run)) : [nested ? nameInGroup(run) : run.name],
);
const field = computed(() => (column.key in EDIT_VERBS ? (column.key as EditableField) : undefined));
</script>

<template>
  <div role="gridcell" :class="column.type">
    <template v-if="column.key === 'name'">
      <RunColor :run :asleep :tabindex />
      <a
        class="name"
        :href="`#/runs/${run.id}`"
        :title="nested ? text : name.join('')"
        :aria-label="name.join('')"
        :tabindex
        ><span class="truncate">{{ name[0] }}</span
        ><span v-if="name[1]" class="truncate ending">{{ name[1] }}</span></a
      >
      <UiPopover v-if="run.error" label="Why it failed" :width="420">
        <template #trigger>
          <button type="button" class="cause truncate small" :title="run.error" :tabindex>
            {{ run.error }}
          </button>
        </template>
        <UiNotice tone="danger">{{ run.error }}</UiNotice>
      </UiPopover>
    </template>
    <RunState v-else-if="column.key === 'status'" class="spacer" :run :tabindex />
    <span v-else-if="column.key === 'tags'" class="tags" :title="text">
      <span v-for="tag in run.tags" :key="tag" class="badge tag">{{ tag }}</span>
    </span>
    <template v-else>
      <CaveatMark
        v-if="column.key === 'lossDb'"
        :caveat="summaryCaveat(run.parameters, bestCombiner(run))"
        terse
      />
      <span class="truncate" :title="text">{{ text }}</span>
    </template>
    <template v-if="field && !asleep">
      <UiIconButton
        class="on-demand"
        :icon="Pencil"
        :label="`${EDIT_VERBS[field]} ${run.name}`"
        small
        :tabindex
        @click="table.editing = { id: run.id, field }"
      />
      <CellEditor
        v-if="table.editing?.id === run.id && table.editing.field === field"
        :run
        :field
        :initial="text"
        :label="column.label"
      />
    </template>
  </div>
</template>

<style scoped>
.name {
  display: flex;
  min-width: 24px;
  color: inherit;
  font-weight: 500;
  line-height: 24px;
  text-decoration: none;
}
/* What tells a run apart is cut short last. */
.ending {
  flex: none;
  max-width: max(11em, 100% - 3em);
  white-space: pre;
}
.name:hover {
  color: var(--accent-text);
  text-decoration: underline;
}
.tags {
  overflow: hidden;
}
.tag {
  margin-right: 3px;
  outline: 1px solid var(--border);
  outline-offset: -1px;
}
.cause {
  flex: 1;
  min-width: 70px;
  height: 24px;
  margin: 0 20px 0 4px;
  text-align: left;
  padding: 0;
  border: 0;
  background: none;
  color: var(--danger);
  text-decoration: underline dotted;
  cursor: pointer;
}
</style>
