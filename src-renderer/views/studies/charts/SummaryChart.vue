<script setup lang="ts">
import { ArrowLeftRight } from '@lucide/vue';
import { computed } from 'vue';
import { summariesOf } from '#core/study/kinds.ts';
import type { StudyResult } from '#core/study/study.ts';
import ChartPanel from '#renderer/components/chart/ChartPanel.vue';
import { UiButton, UiSegmented, UiSelect } from '#renderer/components/ui/index.ts';
import { chartHeight, type PlotChoice } from './plot.ts';
import { overlayObstacle, summaryPlot } from './summary-plot.ts';

const STYLES = [
  { value: false, label: 'Lines' },
  { value: true, label: 'Heat map' },
];

const { result, overlays } = defineProps<{ result: StudyResult; overlays: StudyResult[] }>();
defineEmits<{ compare: [ids: string[]] }>();
const choice = defineModel<PlotChoice>({ required: true });

const plot = computed(() => summaryPlot(result, choice.value, overlays));
const summaries = computed(() => summariesOf(result.sweep));
const options = computed(() =>
  Object.entries(summaries.value).map(([value, { axis }]) => ({ value, label: axis.label })),
);
const leftOut = computed(() => {
  if (choice.value.heatMap) return overlays.length > 0 ? ['A heat map shows no overlaid study.'] : [];
  return overlays.flatMap((other) => {
    const obstacle = overlayObstacle(result, choice.value, other);
    return obstacle ? `“${other.name}” ${obstacle}, so it is not on this chart.` : [];
  });
});
const message = computed(() => {
  if (result.rows.every(({ runId }) => runId === null)) return 'Points appear as their runs finish.';
  const isEmpty = result.rows.every((row) => summaries.value[choice.value.summary].value(row) == null);
  return isEmpty ? 'No finished point has a value for this.' : undefined;
});
</script>

<template>
  <div class="row wrap">
    <UiSelect v-model="choice.summary" label="Summary" hide-label :options />
    <template v-if="result.axes.length > 1">
      <UiSegmented v-model="choice.heatMap" label="Kind of plot" :options="STYLES" small />
      <UiButton :icon="ArrowLeftRight" variant="ghost" small @click="choice.across = 1 - choice.across"
        >Swap parameters</UiButton
      >
    </template>
    <UiSelect
      v-if="choice.heatMap && result.combiners.length > 1"
      v-model="choice.combiner"
      label="Combiner"
      hide-label
      :options="result.combiners.map((label) => ({ value: label, label }))"
    />
    <span class="spacer" />
    <span class="muted small">Click a point to open it in Compare</span>
  </div>
  <ChartPanel
    :figure="plot.figure"
    :height="chartHeight(overlays)"
    :message
    @pick="$emit('compare', plot.runsAt($event))"
  />
  <p v-for="(text, k) in leftOut" :key="k" class="muted small" role="status">{{ text }}</p>
</template>
