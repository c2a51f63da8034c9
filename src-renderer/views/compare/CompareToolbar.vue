<script setup lang="ts">
import { Flag, SlidersHorizontal } from '@lucide/vue';
import { computed } from 'vue';
import { UiButton, UiCheckbox, UiPopover, UiSegmented, UiSelect } from '#renderer/components/ui/index.ts';
import AxisMenu from './charts/AxisMenu.vue';
import { xAxisOf } from './charts/figures.ts';
import { METRIC_KEYS, type MetricKey, METRICS } from './charts/metrics.ts';
import { useComparison } from './use-comparison.ts';
import { readView } from './view-state.ts';

const comparison = useComparison();
const view = computed(() => comparison.view);

const baselines = computed(() => [
  { value: '', label: 'No baseline' },
  ...comparison.runs.flatMap(({ run, label, curves }) => [
    ...(comparison.runs.length > 1 || curves.length === 1 ? [{ value: run.id, label }] : []),
    ...(curves.length > 1 ? curves.map((curve) => ({ value: curve.key, label: curve.label })) : []),
  ]),
]);

function showMetric(metric: MetricKey, shown?: boolean) {
  view.value.metrics = METRIC_KEYS.filter((key) =>
    key === metric ? shown : view.value.metrics.includes(key),
  );
}
</script>

<template>
  <div class="row wrap toolbar">
    <UiSegmented
      v-model="view.x"
      label="Horizontal axis"
      :options="{ sample: 'Sample', timeS: 'Time' }"
      small
    />
    <AxisMenu
      name="the horizontal axis"
      :axis="xAxisOf(view)"
      :log-key="view.x"
      :range-key="view.x"
      horizontal
    />
    <span class="rule" />
    <UiSegmented
      v-model="view.statistic"
      label="Statistic"
      :options="{ mean: 'Mean', median: 'Median' }"
      small
    />
    <UiCheckbox v-model="view.bands" label="Bands" />
    <UiCheckbox v-model="view.fitSteady" label="Fit steady state" />
    <span class="rule" />
    <Flag :size="14" class="muted" aria-hidden="true" />
    <UiSelect v-model="view.baseline" class="baseline" label="Baseline" hide-label :options="baselines" />
    <UiCheckbox v-if="comparison.baseline" v-model="view.relative" label="Differences" />
    <span class="spacer" />
    <UiPopover label="Charts and legend" :width="340">
      <template #trigger><UiButton :icon="SlidersHorizontal" small>Charts</UiButton></template>
      <UiCheckbox
        v-for="(metric, key) in METRICS"
        :key
        :model-value="view.metrics.includes(key)"
        :label="metric.title"
        :help="metric.help"
        @update:model-value="showMetric(key, $event)"
      />
      <UiSelect
        v-model="view.legend"
        label="Name curves by"
        :options="{ parameters: 'The parameters that differ', names: 'Run name' }"
      />
      <UiSelect
        v-model="view.colorBy"
        label="Colour curves by"
        :options="{ run: 'Run', combiner: 'Combiner' }"
      />
      <UiButton small @click="comparison.view = readView({})">Reset the view</UiButton>
    </UiPopover>
  </div>
</template>

<style scoped>
.toolbar {
  flex: none;
  min-height: 45px;
  padding: 6px 12px;
  border-bottom: 1px solid var(--border);
  background: var(--surface);
}
.rule {
  height: 18px;
  border-left: 1px solid var(--border);
}
.baseline {
  flex: 1000 1 90px;
  max-width: 220px;
}
</style>
