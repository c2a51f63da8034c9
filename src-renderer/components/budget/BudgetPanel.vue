<script setup lang="ts">
import { Download } from '@lucide/vue';
import { computed, ref } from 'vue';
import { budgetCsv, type BudgetColumn } from '#core/budget/table.ts';
import { download } from '#renderer/lib/download.ts';
import ChartPanel from '../chart/ChartPanel.vue';
import { csvBlob } from '../chart/export.ts';
import { UiButton, UiPanel, UiSegmented } from '../ui/index.ts';
import BudgetTable from './BudgetTable.vue';
import { MOST_WATERFALLS, waterfallFigure } from './waterfall.ts';

const FORMS = { table: 'Table', waterfall: 'Waterfall' };
/** Room for a bar and its label, and for a chart's title, axis and legend. */
const ROW_PX = 19;
const FRAME_PX = 130;

const { columns, name } = defineProps<{
  columns: BudgetColumn[];
  /** For the exported file. */
  name: string;
}>();

const form = ref<keyof typeof FORMS>('table');
const figures = computed(() => columns.slice(0, MOST_WATERFALLS).map((column) => waterfallFigure(column)));
const height = computed(
  () => FRAME_PX + ROW_PX * Math.max(...figures.value.map(({ y }) => y.categories?.length ?? 0)),
);
const save = () => download(csvBlob(budgetCsv(columns)), `${name} budget.csv`);
</script>

<template>
  <UiPanel title="Link budget" subtitle="Each bold line is the sum of those above it." flush>
    <template #actions>
      <UiSegmented v-model="form" label="Show the budget as" :options="FORMS" small />
      <UiButton :icon="Download" small aria-label="Export the budget as CSV" @click="save">CSV</UiButton>
    </template>
    <div v-if="form === 'table'" class="scroller" tabindex="0" role="group" aria-label="Budget's lines">
      <BudgetTable :columns />
    </div>
    <div v-else class="waterfalls">
      <ChartPanel v-for="(figure, k) in figures" :key="k" :figure :height />
      <p v-if="columns.length > figures.length" class="field-note">
        Only the first {{ figures.length }} are drawn. The table has them all.
      </p>
    </div>
  </UiPanel>
</template>

<style scoped>
.scroller {
  overflow: auto;
  outline-offset: -2px;
}
.waterfalls {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(min(100%, 440px), 1fr));
  gap: var(--gap);
  padding: var(--gap);
}
</style>
