<script setup lang="ts">
import { SquarePen } from '@lucide/vue';
import { computed, shallowRef } from 'vue';
import { useRouter } from 'vue-router';
import { describeRow, formatWindow } from '#core/study/rows.ts';
import { bestWindow, scenarioAtWindow } from '#core/study/search/best-scenario.ts';
import { NEAR_DB, type Optimum } from '#core/study/search/optimum.ts';
import type { SearchResult, SearchSweep } from '#core/study/search/search.ts';
import { describeFixed, describeInterval, describeNear, searchCaveat } from '#core/study/search/text.ts';
import { parseSweep } from '#core/study/study-file.ts';
import type { StudyResult } from '#core/study/study.ts';
import { formatQuantity, formatUncertain } from '#core/units/format.ts';
import ChartPanel from '#renderer/components/chart/ChartPanel.vue';
import { UiButton, UiNotice, UiPanel, UiSelect } from '#renderer/components/ui/index.ts';
import { useDraftStore } from '#renderer/stores/draft.ts';
import { chartHeight, type PlotChoice } from '../charts/plot.ts';
import SummaryChart from '../charts/SummaryChart.vue';
import { windowPlot } from './window-plot.ts';

const { result, overlays } = defineProps<{ result: SearchResult; overlays: StudyResult[] }>();
defineEmits<{ compare: [ids: string[]] }>();
const choice = defineModel<PlotChoice>({ required: true });

const router = useRouter();
/** The row whose search is drawn. */
const selected = shallowRef(0);
const row = computed(() => result.rows[selected.value]);
const plot = computed(() => windowPlot(result, row.value, overlays));
const rows = computed(() => result.rows.map((each, value) => ({ value, label: describeRow(result, each) })));
const facts = computed(() => {
  const { best, fixed, latencyS, stderrDb, windows } = row.value;
  if (!best || !fixed) return [];
  return Object.entries({
    'In samples': formatQuantity(bestWindow(row.value, best)),
    '95% interval': describeInterval(best),
    [`Within ${NEAR_DB} dB`]: describeNear(best, windows),
    Loss: formatUncertain(best.lossDb, stderrDb),
    'Fixed weights': describeFixed(fixed),
    Latency: latencyS ? formatWindow(latencyS) : 'None assumed',
  });
});

async function useWindow(best: Optimum) {
  const { at, combiner } = row.value;
  const sweep = parseSweep(result.sweep) as SearchSweep;
  const scenario = scenarioAtWindow(
    sweep,
    at,
    result.combiners.indexOf(combiner),
    bestWindow(row.value, best),
  );
  useDraftStore().open({ ...scenario, name: undefined });
  await router.push('/new');
}
</script>

<template>
  <SummaryChart
    v-if="result.axes.length > 0"
    v-model="choice"
    :result
    :overlays
    @compare="$emit('compare', $event)"
  />
  <div class="search">
    <ChartPanel
      :figure="plot.figure"
      :height="chartHeight(overlays)"
      @pick="$emit('compare', plot.runsAt($event))"
    />
    <UiPanel title="Best integration time">
      <UiSelect v-if="rows.length > 1" v-model="selected" label="Search" hide-label :options="rows" />
      <template v-if="row.best">
        <p class="optimum numeric">{{ formatWindow(row.best.windowS) }}</p>
        <dl class="readouts">
          <template v-for="[term, text] in facts" :key="term">
            <dt>{{ term }}</dt>
            <dd>{{ text }}</dd>
          </template>
        </dl>
        <UiButton :icon="SquarePen" @click="useWindow(row.best)">Use this window</UiButton>
        <p class="field-note">Opens a new run of this combiner, long enough to settle.</p>
        <UiNotice v-if="searchCaveat(row)" tone="warning">{{ searchCaveat(row) }}</UiNotice>
      </template>
      <p v-else class="muted">The optimum appears once every window has been tried.</p>
    </UiPanel>
  </div>
</template>

<style scoped>
.search {
  display: grid;
  grid-template-columns: minmax(0, 1fr) 280px;
  gap: var(--gap);
}
.optimum {
  font-size: 26px;
  font-weight: 600;
}
</style>
