<script setup lang="ts">
import { computed, shallowRef } from 'vue';
import type { PassResult } from '#core/study/pass/pass.ts';
import { describePassSweep, passNotes } from '#core/study/pass/text.ts';
import ChartPanel from '#renderer/components/chart/ChartPanel.vue';
import type { Range } from '#renderer/components/chart/figure.ts';
import type { PlotChoice } from '../charts/plot.ts';
import { linesOf, passPlots, PLOT_KEY } from './figures.ts';
import PassTotals from './PassTotals.vue';

/** Two rows of charts then fit a laptop's screen, and one fits the least window. */
const CHART_HEIGHT = 290;

const { result, overlays = [] } = defineProps<{ result: PassResult; overlays?: PassResult[] }>();
defineEmits<{ compare: [ids: string[]] }>();
// A pass shows all its charts at once, and so has nothing to choose.
defineModel<PlotChoice>();

const lines = computed(() => linesOf([result, ...overlays]));
const plots = computed(() => passPlots([result, ...overlays], lines.value));
const hasRuns = computed(() => lines.value.some(({ rows }) => rows.some(({ runId }) => runId !== null)));
const notes = computed(() => [
  hasRuns.value ? PLOT_KEY : 'All of this is predicted from theory; runs will confirm it.',
  ...(lines.value.length > 1 && plots.value.length > 4 ? ['The dashed line is the wanted margin.'] : []),
  ...passNotes(result.sweep),
]);

/** The charts against time move together. */
const zoom = shallowRef<Range>();
const cursor = shallowRef<number>();
</script>

<template>
  <div class="stack">
    <p class="muted">{{ describePassSweep(result.sweep) }}</p>
    <PassTotals :lines />
    <div class="charts" :class="{ few: plots.length <= 4 }">
      <template v-for="{ figure, runsAt } in plots" :key="figure.title">
        <ChartPanel
          v-if="figure.sky"
          :figure
          :height="CHART_HEIGHT"
          hide-legend
          @pick="$emit('compare', runsAt($event))"
        />
        <ChartPanel
          v-else
          v-model:zoom="zoom"
          v-model:cursor="cursor"
          :figure
          :height="CHART_HEIGHT"
          :hide-legend="lines.length > 1"
          :message="
            figure.series.every(({ color }) => color === 'ink')
              ? 'Theory gives no number here, so this waits for the runs.'
              : undefined
          "
          @pick="$emit('compare', runsAt($event))"
        />
      </template>
    </div>
    <p class="field-note">{{ notes.join(' ') }}</p>
  </div>
</template>

<style scoped>
/* Three across where there is room, else two, so that no row is left short. */
.charts {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(max(300px, 30%), 1fr));
  gap: var(--gap);
}
.few {
  grid-template-columns: repeat(auto-fit, minmax(max(300px, 40%), 1fr));
}
</style>
