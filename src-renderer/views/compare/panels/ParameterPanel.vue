<script setup lang="ts">
import { computed } from 'vue';
import SeriesSwatch from '#renderer/components/chart/SeriesSwatch.vue';
import { UiCheckbox, UiPanel } from '#renderer/components/ui/index.ts';
import LayoutMaps from './LayoutMaps.vue';
import { parameterTable } from './tables.ts';
import { useComparison } from '../use-comparison.ts';

const comparison = useComparison();
const isAlone = computed(() => comparison.runs.length === 1);
const showsAll = computed(() => comparison.view.allParameters || isAlone.value);
const rows = computed(() => parameterTable(comparison.runs, showsAll.value, comparison.baseline?.of));
const subtitle = computed(() => {
  if (isAlone.value) return undefined;
  if (comparison.baseline) return 'Marked where they depart from the baseline.';
  return showsAll.value ? 'Marked where they differ.' : 'Only those that differ.';
});
</script>

<template>
  <UiPanel title="Parameters" :subtitle flush>
    <template v-if="!isAlone" #actions>
      <UiCheckbox v-model="comparison.view.allParameters" label="Show all parameters" />
    </template>
    <div v-if="rows.length > 0" class="parameters" tabindex="0" role="group" aria-label="Parameter table">
      <table class="table">
        <thead>
          <tr>
            <th scope="col">Parameter</th>
            <th v-for="{ run, label, pen } in comparison.runs" :key="run.id" scope="col">
              <span class="row"><SeriesSwatch :color="pen.color" :dash="pen.dash" />{{ label }}</span>
            </th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="{ parameter, cells } in rows" :key="parameter.key">
            <th scope="row">
              <span class="muted group">{{ parameter.group }}</span> {{ parameter.label }}
            </th>
            <td v-for="({ text, marked }, k) in cells" :key="k">
              <mark v-if="marked">{{ text }}</mark>
              <template v-else>{{ text }}</template>
            </td>
          </tr>
        </tbody>
      </table>
    </div>
    <p v-else class="muted same">These runs have the same parameters.</p>
    <LayoutMaps />
  </UiPanel>
</template>

<style scoped>
.parameters {
  overflow: auto;
  outline-offset: -2px;
}
thead th {
  min-width: 150px;
  white-space: normal;
  overflow-wrap: anywhere;
}
tr > :first-child {
  position: sticky;
  left: 0;
  z-index: 2;
  width: 240px;
  background: var(--surface);
  white-space: nowrap;
}
.group {
  display: inline-block;
  width: 84px;
}
mark {
  margin: 0 -5px;
  padding: 2px 5px;
  border-radius: 4px;
  background: var(--accent-soft);
  color: inherit;
}
.same {
  padding: 12px;
}
</style>
