<script setup lang="ts">
import { computed } from 'vue';
import ChartPanel from '#renderer/components/chart/ChartPanel.vue';
import { isActive } from '#renderer/stores/runs.ts';
import AxisMenu from './AxisMenu.vue';
import { isRelative, metricFigure, rangeKey } from './figures.ts';
import { type MetricKey, METRICS } from './metrics.ts';
import { useComparison } from '../use-comparison.ts';

const { metric } = defineProps<{ metric: MetricKey }>();

const comparison = useComparison();
const figure = computed(() => metricFigure(metric, comparison));

const shown = computed(() => {
  const { highlighted } = comparison;
  if (!highlighted) return figure.value;
  const series = figure.value.series.map((one) =>
    highlighted.includes(one.name) ? one : { ...one, opacity: 0.15 },
  );
  return { ...figure.value, series };
});

const message = computed(() => {
  const { runs, results, loading, view } = comparison;
  if (figure.value.series.length > 0) return undefined;
  if (loading) return 'Loading…';
  if (runs.every(({ curves }) => curves.every(({ key }) => view.hidden.includes(key))))
    return 'Every curve is hidden.';
  if (runs.some(({ run }) => isActive(run) && !results.has(run.id))) return 'Computing…';
  if (results.size === 0) return 'No realization has been computed.';
  if (isRelative(comparison) && !results.has(comparison.baseline?.of.run.id ?? ''))
    return 'The baseline has no curves.';
  if (metric === 'mse' || metric === 'misalignment')
    return `Only SMI and LMS have this metric${isRelative(comparison) ? ', in the baseline too' : ''}.`;
  return runs.some(({ run }) => isActive(run)) ? 'Computing…' : 'These runs have no such curve.';
});
</script>

<template>
  <ChartPanel :figure="shown" :message height="fill" hide-legend>
    <template #actions>
      <AxisMenu
        :name="METRICS[metric].title"
        :axis="figure.y"
        :log-key="metric"
        :range-key="rangeKey(metric, comparison)"
      />
    </template>
  </ChartPanel>
</template>
