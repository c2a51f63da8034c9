<script setup lang="ts">
import { computed } from 'vue';
import PhasingOnlyNote from '#renderer/components/budget/PhasingOnlyNote.vue';
import SeriesSwatch from '#renderer/components/chart/SeriesSwatch.vue';
import CaveatMark from '#renderer/components/runs/CaveatMark.vue';
import { NumberField, UiPanel } from '#renderer/components/ui/index.ts';
import { SUMMARY_NOTE, summaryTable } from './tables.ts';
import { useComparison } from '../use-comparison.ts';

const comparison = useComparison();
const table = computed(() => summaryTable(comparison));
const groups = computed(() =>
  comparison.runs
    .map(({ run, label }) => ({
      run,
      label,
      rows: table.value.rows.filter(({ curve }) => curve.run === run),
    }))
    .filter(({ rows }) => rows.length > 0),
);
/** A run is named once, above its combiners. */
const isNested = computed(
  () => comparison.runs.length > 1 && comparison.runs.some(({ curves }) => curves.length > 1),
);
</script>

<template>
  <UiPanel title="Summary" :subtitle="SUMMARY_NOTE" flush>
    <template #actions>
      <span class="muted small" aria-hidden="true">Time to within</span>
      <NumberField
        v-model="comparison.view.withinDb"
        class="within"
        label="Time to within"
        hide-label
        unit="dB"
        :min="0.001"
        :max="100"
      />
    </template>
    <div v-if="table.rows.length > 0" class="scroller" tabindex="0" role="group" aria-label="Summary table">
      <table class="table">
        <thead>
          <tr>
            <th scope="col">Curve</th>
            <th v-for="heading in table.head" :key="heading" scope="col" class="numeric">{{ heading }}</th>
          </tr>
        </thead>
        <tbody v-for="{ run, label, rows } in groups" :key="run.id">
          <tr v-if="isNested" class="run">
            <th scope="rowgroup" :colspan="table.head.length + 1">{{ label }}</th>
          </tr>
          <tr v-for="{ curve, cells, caveat } in rows" :key="curve.key">
            <th scope="row">
              <span class="row"
                ><SeriesSwatch :color="curve.pen.color" :dash="curve.pen.dash" />{{
                  isNested ? curve.combiner : curve.label
                }}</span
              >
            </th>
            <td v-for="(cell, k) in cells" :key="k" class="numeric">
              {{ cell }}
              <div v-if="k === 0 && caveat"><CaveatMark :caveat /></div>
            </td>
          </tr>
        </tbody>
      </table>
    </div>
    <p v-else class="muted none">The numbers appear with the first curve.</p>
    <PhasingOnlyNote :runs="groups.map(({ run }) => run.parameters)" />
  </UiPanel>
</template>

<style scoped>
.within {
  width: 84px;
}
.within:has([aria-invalid='true']) {
  width: auto;
}
.scroller {
  overflow: auto;
  outline-offset: -2px;
}
.table {
  font-size: 12.5px;
}
.table :is(th, td) {
  padding-left: 0;
}
.table tr > :first-child {
  padding-left: 12px;
}
thead th {
  white-space: normal;
}
.run {
  font-weight: 600;
}
tbody th {
  min-width: 150px;
  overflow-wrap: anywhere;
}
td {
  white-space: nowrap;
}
.none {
  padding: 12px;
}
</style>
