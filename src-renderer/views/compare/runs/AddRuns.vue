<script setup lang="ts">
import { Plus } from '@lucide/vue';
import { computed, ref } from 'vue';
import { searchRuns } from '#renderer/components/runs/search.ts';
import { TextField, UiButton, UiCheckbox, UiPopover } from '#renderer/components/ui/index.ts';
import { formatCount } from '#core/units/format.ts';
import { formatDate } from '#renderer/lib/format-date.ts';
import { useRunsStore } from '#renderer/stores/runs.ts';
import { useComparison } from '../use-comparison.ts';

const MOST_LISTED = 50;

const comparison = useComparison();
const store = useRunsStore();
const query = ref('');
const found = computed(() => searchRuns(store.runs, query.value));

function include(id: string, included?: boolean) {
  return comparison.show(included ? [...comparison.ids, id] : comparison.ids.filter((other) => other !== id));
}
</script>

<template>
  <UiPopover label="Add runs" :width="420" align="start">
    <template #trigger><UiButton :icon="Plus" small>Add runs</UiButton></template>
    <TextField
      v-model="query"
      type="search"
      label="Search runs"
      placeholder="Search by name, tag or notes"
      hide-label
    />
    <div v-if="found.length > 0" class="found">
      <div v-for="run in found.slice(0, MOST_LISTED)" :key="run.id" class="row">
        <UiCheckbox
          class="spacer"
          :model-value="comparison.ids.includes(run.id)"
          :label="store.shownName(run)"
          @update:model-value="include(run.id, $event)"
        />
        <span class="muted small date">{{ formatDate(run.createdAt) }}</span>
      </div>
    </div>
    <p v-else class="muted">{{ query ? 'No run matches.' : 'The library has no runs yet.' }}</p>
    <p v-if="found.length > MOST_LISTED" class="field-note">
      The newest {{ MOST_LISTED }} of {{ formatCount(found.length, 'run') }}. Search to narrow them.
    </p>
  </UiPopover>
</template>

<style scoped>
.found {
  display: grid;
  gap: 2px;
  max-height: 340px;
  padding: 3px;
  overflow: auto;
  overflow-wrap: anywhere;
}
.date {
  flex: none;
}
</style>
