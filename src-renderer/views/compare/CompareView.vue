<script setup lang="ts">
import { ChartLine, Download, FileSpreadsheet, FileText, Library } from '@lucide/vue';
import { computed, shallowRef, watch } from 'vue';
import BudgetPanel from '#renderer/components/budget/BudgetPanel.vue';
import { csvBlob } from '#renderer/components/chart/export.ts';
import type { Range } from '#renderer/components/chart/figure.ts';
import { UiButton, UiEmpty, UiMenu, UiView } from '#renderer/components/ui/index.ts';
import { download } from '#renderer/lib/download.ts';
import { formatCount } from '#core/units/format.ts';
import AddRuns from './runs/AddRuns.vue';
import CompareNotices from './CompareNotices.vue';
import CompareToolbar from './CompareToolbar.vue';
import { curvesCsv } from './exports/curves-csv.ts';
import { chartedMetrics } from './charts/figures.ts';
import MetricChart from './charts/MetricChart.vue';
import { METRICS } from './charts/metrics.ts';
import { comparedBudgets } from './panels/budgets.ts';
import ParameterPanel from './panels/ParameterPanel.vue';
import { reportHtml } from './exports/report.ts';
import RunList from './runs/RunList.vue';
import SavedComparisons from './SavedComparisons.vue';
import SummaryPanel from './panels/SummaryPanel.vue';
import { provideComparison } from './use-comparison.ts';

const comparison = provideComparison();
const savedName = shallowRef<string>();
const zoom = shallowRef<Range>();
const cursor = shallowRef<number>();

watch(
  () => comparison.ids,
  () => (zoom.value = undefined),
);

const charted = computed(() => chartedMetrics(comparison));
const uncharted = computed(() =>
  comparison.view.metrics
    .filter((metric) => !charted.value.includes(metric))
    .map((metric) => METRICS[metric].title),
);
const title = computed(
  () => savedName.value ?? `Comparison of ${formatCount(comparison.runs.length, 'run')}`,
);
const budgets = computed(() => comparedBudgets(comparison));
const exports = [
  {
    label: 'All curves as CSV',
    help: 'Every metric and statistic, with every digit',
    icon: FileSpreadsheet,
    run: () => download(csvBlob(curvesCsv(comparison)), `${title.value}.csv`),
  },
  {
    label: 'Report as HTML',
    help: 'Figures, summary and parameters in one file',
    icon: FileText,
    run: () =>
      download(new Blob([reportHtml(title.value, comparison)], { type: 'text/html' }), `${title.value}.html`),
  },
];
</script>

<template>
  <UiView title="Compare" :subtitle="savedName" help="compare" fill>
    <template #actions>
      <SavedComparisons v-model:current="savedName" />
      <UiMenu :items="exports">
        <UiButton :icon="Download" :disabled="comparison.results.size === 0">Export</UiButton>
      </UiMenu>
    </template>
    <div class="panes">
      <aside class="side" aria-label="Compared runs">
        <div class="row side-head">
          <h2 class="spacer">{{ formatCount(comparison.runs.length, 'run') }}</h2>
          <AddRuns />
        </div>
        <RunList />
        <p v-if="comparison.runs.length > 0" class="field-note hint">Drag to zoom; double-click to reset.</p>
      </aside>
      <div class="work">
        <CompareToolbar v-if="comparison.runs.length > 0" />
        <div class="stack sheets">
          <CompareNotices />
          <template v-if="comparison.runs.length > 0">
            <div class="charts" :class="{ few: charted.length < 3 }">
              <MetricChart
                v-for="metric in charted"
                :key="metric"
                v-model:zoom="zoom"
                v-model:cursor="cursor"
                :metric
              />
            </div>
            <p v-if="uncharted.length > 0" class="field-note">
              Not shown, since only SMI and LMS have it: {{ uncharted.join('; ') }}.
            </p>
            <SummaryPanel />
            <BudgetPanel v-if="budgets.length > 0" :columns="budgets" :name="title" />
            <ParameterPanel />
          </template>
          <UiEmpty
            v-else-if="!comparison.loading"
            :icon="ChartLine"
            title="Nothing to compare yet"
            text="Add runs on the left, select some in the library, or open a saved comparison."
          >
            <UiButton variant="primary" :icon="Library" to="/library">Open the library</UiButton>
            <UiButton to="/new">New run</UiButton>
          </UiEmpty>
        </div>
      </div>
    </div>
  </UiView>
</template>

<style scoped>
.panes {
  display: grid;
  grid-template: 100% / clamp(236px, 19vw, 320px) minmax(0, 1fr);
  height: 100%;
}
.side,
.work {
  display: flex;
  flex-direction: column;
}
.side {
  border-right: 1px solid var(--border);
  background: var(--surface);
}
.side-head {
  flex: none;
  height: 45px;
  padding: 0 8px 0 12px;
  border-bottom: 1px solid var(--border);
}
.hint {
  padding: 8px 12px;
  border-top: 1px solid var(--border);
}
.sheets {
  position: relative;
  flex: 1;
  padding: var(--gap);
  overflow: auto;
}
.sheets > * {
  flex-shrink: 0;
}
.charts {
  display: grid;
  grid-auto-rows: max(280px, 50vh - 160px);
  grid-template-columns: repeat(2, minmax(0, 1fr));
  gap: var(--gap);
}
.charts > :last-child:nth-child(odd),
.charts.few > * {
  grid-column: 1 / -1;
}
.charts:has(> :only-child) {
  grid-auto-rows: max(340px, 100vh - 308px);
}
</style>
