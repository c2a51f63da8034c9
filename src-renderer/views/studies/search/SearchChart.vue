<script setup lang="ts">
import { computed } from 'vue';
import { formatQuantity, formatUncertain } from '#core/units/quantity.ts';
import { NEAR_DB } from '#core/study/search/optimum.ts';
import type { StudyResult } from '#core/study/study-result.ts';
import {
  describeInterval,
  describeNear,
  describeRow,
  formatWindow,
  searchCaveat,
} from '#core/study/study-text.ts';
import ChartPanel from '#renderer/components/chart/ChartPanel.vue';
import { UiNotice, UiPanel, UiSelect } from '#renderer/components/ui/index.ts';
import { windowPlot } from '../page/figures.ts';

const { result } = defineProps<{ result: StudyResult }>();
defineEmits<{ compare: [ids: string[]] }>();
const selected = defineModel<number>({ required: true });

const row = computed(() => result.rows[selected.value]);
const plot = computed(() => windowPlot(result, row.value));
const rows = computed(() => result.rows.map((each, value) => ({ value, label: describeRow(result, each) })));
const facts = computed(() => {
  const { best, stderrDb, windows: [first] = [] } = row.value;
  if (!best) return [];
  const samples = Math.round(Number(((best.windowS * first.window) / first.windowS).toPrecision(3)));
  return Object.entries({
    'In samples': formatQuantity(samples),
    '95% interval': describeInterval(best),
    [`Within ${NEAR_DB} dB`]: describeNear(best, row.value.windows),
    Loss: formatUncertain(best.lossDb, stderrDb),
  });
});
</script>

<template>
  <div class="search">
    <ChartPanel :figure="plot.figure" :height="380" @pick="$emit('compare', plot.runsAt($event))" />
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
