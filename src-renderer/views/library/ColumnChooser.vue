<script setup lang="ts">
import { Columns3 } from '@lucide/vue';
import { computed, ref } from 'vue';
import { TextField, UiButton, UiCheckbox, UiPopover } from '#renderer/components/ui/index.ts';
import { columnChoices } from './columns.ts';
import { useLibraryTable } from './use-library.ts';

const table = useLibraryTable();
const query = ref('');

const groups = computed(() => {
  const wanted = query.value.trim().toLowerCase();
  return columnChoices(table.all, table.columnKeys)
    .map(([name, columns]) => ({
      name,
      columns: columns.filter(({ label }) => `${name} ${label}`.toLowerCase().includes(wanted)),
    }))
    .filter(({ columns }) => columns.length > 0);
});

/** A new column comes first after the status, where it is in sight. */
function choose(key: string, shown?: boolean) {
  const others = table.columnKeys.filter((other) => other !== key);
  table.columnKeys = shown ? others.toSpliced(others.indexOf('status') + 1, 0, key) : others;
}
</script>

<template>
  <UiPopover label="Choose columns" :width="600">
    <template #trigger><UiButton :icon="Columns3">Columns</UiButton></template>
    <div class="row">
      <TextField
        v-model="query"
        class="spacer"
        type="search"
        label="Find a column"
        placeholder="Find a column"
        hide-label
      />
      <UiButton @click="table.resetColumns">Reset</UiButton>
    </div>
    <div class="groups">
      <fieldset v-for="{ name, columns } in groups" :key="name">
        <legend class="muted small">{{ name }}</legend>
        <UiCheckbox
          v-for="{ key, label } in columns"
          :key
          :model-value="table.columnKeys.includes(key)"
          :label
          @update:model-value="choose(key, $event)"
        />
      </fieldset>
      <p v-if="groups.length === 0" class="muted">No column matches.</p>
    </div>
  </UiPopover>
</template>

<style scoped>
.groups {
  max-height: min(60vh, 560px);
  padding: 3px;
  overflow: auto;
}
fieldset {
  display: grid;
  grid-template-columns: repeat(3, 1fr);
  margin-bottom: 8px;
}
legend {
  padding: 0;
}
</style>
