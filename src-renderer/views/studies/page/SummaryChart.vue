<script setup lang="ts">
import { ArrowLeftRight } from '@lucide/vue';
import { computed } from 'vue';
import type { StudyResult } from '#core/study/study-result.ts';
import ChartPanel from '#renderer/components/chart/ChartPanel.vue';
import { UiButton, UiSegmented, UiSelect } from '#renderer/components/ui/index.ts';
import { summaryPlot, type PlotChoice } from './figures.ts';
import { SUMMARIES, summariesOf } from './summaries.ts';

const STYLES = [
  { value: false, label: 'Lines' },
  { value: true, label: 'Heat map' },
];

const { result } = defineProps<{ result: StudyResult }>();
defineEmits<{ compare: [ids: string[]] }>();
const choice = defineModel<PlotChoice>({ required: true });

const plot = computed(() => summaryPlot(result, choice.value));
const summaries = computed(() =>
  summariesOf(result).map((value) => ({ value, label: SUMMARIES[value].axis.label })),
);
const message = computed(() => {
  if (result.rows.every(({ runId }) => runId === null)) return 'Points appear as their runs finish.';
  const isEmpty = result.rows.every((row) => SUMMARIES[choice.value.summary].value(row) == null);
  return isEmpty ? 'No finished point has a value for this.' : undefined;
});
</script>

<template>
  <div class="row wrap">
    <UiSelect v-model="choice.summary" label="Summary" hide-label :options="summaries" />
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
  <ChartPanel :figure="plot.figure" :height="380" :message @pick="$emit('compare', plot.runsAt($event))" />
</template>
