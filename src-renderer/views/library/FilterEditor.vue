<script setup lang="ts">
import { ListFilter, Plus, X } from '@lucide/vue';
import { computed } from 'vue';
import { TextField, UiButton, UiIconButton, UiPopover, UiSelect } from '#renderer/components/ui/index.ts';
import { columnChoices, COLUMNS } from './columns.ts';
import { type Filter, lossFilterText, OPERATORS, testOf } from './rows.ts';
import { useLibraryTable } from './use-library.ts';

const table = useLibraryTable();
const groups = computed(() => columnChoices(table.all, ['name', ...table.filters.map(({ key }) => key)]));
const inForce = computed(() => table.filters.filter(testOf).length);

const typeOf = ({ key }: Filter) => COLUMNS.get(key)?.type ?? 'text';

function operatorsFor(filter: Filter) {
  return Object.entries(OPERATORS)
    .filter(([, { types }]) => types.includes(typeOf(filter)))
    .map(([value, { label }]) => ({ value: value as Filter['operator'], label }));
}

function restart(filter: Filter) {
  filter.operator = operatorsFor(filter)[0].value;
  filter.value = '';
}

const add = () => table.filters.push({ key: 'lossDb', operator: 'atLeast', value: '' });
</script>

<template>
  <UiPopover
    label="Filter by any column"
    :width="540"
    align="start"
    @update:open="$event && table.filters.length === 0 && add()"
  >
    <template #trigger>
      <UiButton :icon="ListFilter"
        >Filters <span v-if="inForce" class="badge info">{{ inForce }}</span></UiButton
      >
    </template>
    <div
      v-for="(filter, k) in table.filters"
      :key="k"
      class="filter"
      role="group"
      :aria-label="`Filter ${k + 1}`"
    >
      <select v-model="filter.key" class="input" aria-label="Column" @change="restart(filter)">
        <optgroup v-for="[name, columns] in groups" :key="name" :label="name">
          <option v-for="{ key, heading } in columns" :key :value="key">{{ heading }}</option>
        </optgroup>
      </select>
      <UiSelect v-model="filter.operator" label="Condition" :options="operatorsFor(filter)" hide-label />
      <input
        v-if="typeOf(filter) === 'date'"
        v-model="filter.value"
        class="input"
        type="date"
        aria-label="Value"
      />
      <TextField
        v-else
        v-model="filter.value"
        label="Value"
        hide-label
        :placeholder="COLUMNS.get(filter.key)?.unit"
        :help="lossFilterText(filter)"
        :error="filter.value.trim() && !testOf(filter) ? 'must be a number, such as 0.5 or 25G' : undefined"
      />
      <UiIconButton :icon="X" label="Remove this filter" @click="table.filters.splice(k, 1)" />
    </div>
    <div class="row">
      <UiButton :icon="Plus" small @click="add">Add a filter</UiButton>
      <span class="field-note">A run must pass them all.</span>
    </div>
  </UiPopover>
</template>

<style scoped>
.filter {
  display: grid;
  grid-template-columns: 180px 130px minmax(0, 1fr) auto;
  align-items: start;
  gap: 6px;
}
</style>
